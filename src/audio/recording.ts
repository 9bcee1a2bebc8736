// Sorts what was heard into the tape's bytes, noise that only sounded like bytes, and damage.

import { isReadByEdges } from './modulations.ts';
import type { Frame } from './receiver.ts';
import type { Tuning } from './tuning.ts';

export interface Heard extends Frame {
  tuning: Tuning;
}

export interface Damage {
  kind: 'dropout' | 'garble';
  /** In seconds. */
  from: number;
  to: number;
  /** Of the first byte that may be wrong. */
  offset: number;
}

/** A stretch of bytes in one modulation, such as one file of several on a side. */
export interface Passage {
  modulation: string;
  speed: number;
  from: number;
  offset: number;
  length: number;
}

export interface Recording {
  bytes: Uint8Array;
  /** When each byte begins, in seconds. */
  times: Float32Array;
  seconds: number;
  passages: Passage[];
  damage: Damage[];
}

const PAUSE_SECONDS = 2;
const LONGEST_DROPOUT_SECONDS = 10;
const TONE_AFTER_SECONDS = 0.1;
const SAME_SPOT_SECONDS = 0.5;
/** Chance does not give this many sound bytes without a break in the tone. */
const CONVINCING_BYTES = 6;
const PLAIN_QUALITY = 0.7;
/** A passage with faults in it is believed if it also has this many sound bytes in a row. */
const [PLAIN_STREAK, FAINT_STREAK] = [24, 64];
/** Print-through from the next turn of tape, and the other side's track, are fainter than this. */
const GHOST_POWER = 0.1 ** 2;
const LONGEST_GHOST_SECONDS = 3;

function splitBefore<Item>(items: Item[], isBreak: (item: Item, last: Item) => boolean): Item[][] {
  const groups: Item[][] = [];
  for (const [index, item] of items.entries()) {
    if (index === 0 || isBreak(item, items[index - 1])) groups.push([]);
    groups[groups.length - 1].push(item);
  }
  return groups;
}

function medianOf(frames: Heard[], measure: (frame: Heard) => number): number {
  return Float64Array.from(frames, measure).sort()[frames.length >> 1];
}

const isApart = (frame: Heard, last: Heard): boolean => frame.at - last.until > PAUSE_SECONDS;

function withoutNoise(heard: Heard[]): Heard[] {
  const runs = splitBefore(heard, (frame) => frame.lostAt !== undefined);
  const soundIn = (run: Heard[]): Heard[] => run.filter(({ isSound }) => isSound);
  const isLong = (run: Heard[]): boolean => soundIn(run).length >= Math.max(CONVINCING_BYTES, run.length / 2);
  const usualPower = medianOf(runs.filter(isLong).flat(), ({ power }) => power) ?? 0;
  const isGhost = (run: Heard[]): boolean =>
    medianOf(run, ({ power }) => power) < GHOST_POWER * usualPower &&
    run[run.length - 1].at - run[0].at < LONGEST_GHOST_SECONDS;
  // A few bytes are believed if they are plain, and the steady tone goes on after them.
  const isSetInTone = (run: Heard[], next?: Heard[]): boolean =>
    run.every(({ isSound, quality }) => isSound && quality > PLAIN_QUALITY) &&
    (next?.[0].lostAt ?? Number.POSITIVE_INFINITY) - run[run.length - 1].until > TONE_AFTER_SECONDS;
  const isSure = runs.map((run, index) => !isGhost(run) && (isLong(run) || isSetInTone(run, runs[index + 1])));
  return runs.filter((_, index) => isSure[index]).flatMap(trimmed);
}

/** Where edges are timed, a splice or a click in the steady tone is heard as a start bit with nothing after it. */
function isClick(frame: Heard, at: number, run: Heard[]): boolean {
  const isFar = (other?: Heard): boolean => !other || Math.abs(frame.at - other.at) > TONE_AFTER_SECONDS;
  const isExposed = isReadByEdges(frame.tuning.modulation) || at === 0 || at === run.length - 1;
  return frame.byte === 0xff && isExposed && isFar(run[at - 1]) && isFar(run[at + 1]);
}

/** The moment at which a tone starts or stops often passes for a broken byte. */
function trimmed(run: Heard[]): Heard[] {
  const kept = run.filter((frame, at) => !isClick(frame, at, run));
  const isSound = (frame: Heard): boolean => frame.isSound;
  const [first, ...rest] = kept.slice(Math.max(0, kept.findIndex(isSound)), kept.findLastIndex(isSound) + 1);
  return first ? [{ ...first, lostAt: run[0].lostAt }, ...rest] : [];
}

/** Between files the tone goes on for a while after the last byte, and the pause is long. */
function isDropoutBefore(frame: Heard, last: Heard): boolean {
  if (frame.lostAt === undefined) return false;
  const wasCutOff = frame.lostAt - last.until < TONE_AFTER_SECONDS;
  return wasCutOff ? frame.at - last.until < LONGEST_DROPOUT_SECONDS : !isApart(frame, last);
}

function damageIn(frames: Heard[]): Damage[] {
  const damage: Damage[] = [];
  for (const [offset, frame] of frames.entries()) {
    const before = frames[offset - 1];
    const isDropout = before && isDropoutBefore(frame, before);
    if (frame.isSound && !isDropout) continue;
    const from = isDropout ? before.until : frame.at;
    const last = damage.at(-1);
    if (last && from - last.to < SAME_SPOT_SECONDS) last.to = frame.until;
    else damage.push({ kind: isDropout ? 'dropout' : 'garble', from, to: frame.until, offset });
  }
  return damage;
}

const beginsPassage = (frame: Heard, last: Heard): boolean =>
  isApart(frame, last) || frame.tuning.modulation !== last.tuning.modulation;

/** A voice or a tune can pass for bytes, but not for plain and even ones, and not for long. */
function isData(passage: Heard[]): boolean {
  const streaks = splitBefore(passage, ({ isSound, lostAt }) => !isSound || lostAt !== undefined);
  const isPlain = (streak: Heard[]): boolean => medianOf(streak, ({ quality }) => quality) > PLAIN_QUALITY;
  if (streaks.length === 1 && isPlain(passage)) return true;
  return streaks.some((streak) => streak.length >= (isPlain(streak) ? PLAIN_STREAK : FAINT_STREAK));
}

function passagesIn(frames: Heard[]): Passage[] {
  let offset = 0;
  return splitBefore(frames, beginsPassage).map((passage) => {
    const { length, 0: first } = passage;
    const speed = 1 / medianOf(passage, ({ bitSeconds }) => bitSeconds) / first.tuning.modulation.baud;
    offset += length;
    return { modulation: first.tuning.modulation.name, speed, from: first.at, offset: offset - length, length };
  });
}

export function recordingOf(heard: Heard[], seconds: number): Recording {
  const frames = splitBefore(withoutNoise(heard), beginsPassage).filter(isData).flat();
  return {
    bytes: Uint8Array.from(frames, ({ byte }) => byte),
    times: Float32Array.from(frames, ({ at }) => at),
    seconds,
    passages: passagesIn(frames),
    damage: damageIn(frames),
  };
}
