// Finds a recording's modulation, speed and better channel, by trying them and seeing which gives sound bytes.

import { demodulate } from './demodulate.ts';
import { FAINTEST_CLARITY } from './line.ts';
import { FRAME_BITS, isReadByEdges, MODULATIONS, type Modulation } from './modulations.ts';
import type { Playback } from './playback.ts';
import { type Frame, Receiver } from './receiver.ts';

export interface Tuning {
  modulation: Modulation;
  speed: number;
  channel: number;
}

export const TRIAL_SECONDS = 2;

const SPEEDS = Array.from({ length: 11 }, (_, step) => 0.85 + 0.03 * step);
/** Enough to tell that there is nothing to find, which is so for most of many a side. */
const ROUGH_SPEEDS = [0.9, 0.97, 1.03, 1.1];
const FINER_STEPS = [0.015, 0.007, 0.003];
/** Trying everything on whole seconds would be slow, so a few short sips of the sound make a short list. */
const SIPS = 3;
const SIP_SECONDS = 0.02;
const SIP_SPACING_SECONDS = 0.5;
/** The filters need this much sound on each side of a byte. */
const MARGIN_SECONDS = 0.06;
/** Hiss has edges too, and they score more than its tones do. */
const FAINTEST_EDGES = 0.52;
const SHORT_LIST_SHARE = 0.7;
const AS_GOOD = 0.97;
const FAINTEST_POWER = 0.05;
const UNSOUND_COST = 2;
/** Speech and music give the odd byte, but do not keep it up. */
const LEAST_SOUND_SHARE = 0.7;
/** So does wow on a steady tone, heard at the wrong speed, but such a byte is never plain. */
const [FEW_BYTES, QUALITY_OF_FEW] = [6, 0.8];

function receiverOf(samples: Float32Array, sampleHz: number, from: number, { modulation, speed }: Tuning): Receiver {
  return new Receiver(demodulate(samples, sampleHz, modulation, speed), from - MARGIN_SECONDS);
}

const excerptOf = (playback: Playback, channel: number, from: number, seconds: number): Float32Array =>
  playback.excerpt(channel, from - MARGIN_SECONDS, seconds + 2 * MARGIN_SECONDS);

export function receiverFor(playback: Playback, tuning: Tuning, from: number, seconds: number): Receiver {
  return receiverOf(excerptOf(playback, tuning.channel, from, seconds), playback.sampleHz, from, tuning);
}

/** Those that count in a trial: not what the hiss around a file gives, nor bytes that the tone does not lead up to. */
function evidenceAmong(frames: Frame[]): Frame[] {
  const loudest = Math.max(...frames.map(({ power }) => power));
  const loud = frames.filter(({ power }) => power > FAINTEST_POWER * loudest);
  return loud.filter(({ lostAt }, at) => lostAt === undefined || at === 0);
}

/** The seconds that sound bytes fill, marked down for faint bits and for bytes that are not sound. */
export function meritOf(frames: Frame[], { modulation }: Tuning): number {
  let merit = 0;
  for (const { quality, isSound } of evidenceAmong(frames)) merit += quality * (isSound ? 1 : -UNSOUND_COST);
  // Their own lengths would favour a clock that runs slow.
  return (merit * FRAME_BITS) / modulation.baud;
}

/** How well a modulation's tones stand out at one speed, in whichever sips they do. */
function scoreOf(sips: Float32Array, sampleHz: number, modulation: Modulation, speed: number): number {
  const { clarity } = demodulate(sips, sampleHz, modulation, speed);
  const length = Math.floor(clarity.length / SIPS);
  let score = 0;
  for (let sip = 0; sip < SIPS; sip++) {
    let sum = 0;
    for (let at = sip * length; at < (sip + 1) * length; at++) sum += clarity[at];
    score += Math.max(0, sum / length - (isReadByEdges(modulation) ? FAINTEST_EDGES : FAINTEST_CLARITY));
  }
  return score;
}

function likelySpeeds(sips: Float32Array, sampleHz: number, modulation: Modulation): number[] {
  const scoreAt = (speed: number): number => scoreOf(sips, sampleHz, modulation, speed);
  if (!ROUGH_SPEEDS.some((speed) => scoreAt(speed) > 0)) return [];
  const scores = SPEEDS.map(scoreAt);
  return SPEEDS.filter((_, at) => scores[at] > SHORT_LIST_SHARE * Math.max(...scores));
}

/** Following a steady tone's edges at the wrong speed slips now and then. That makes a 0, but never two together. */
const hasTwoZeros = ({ byte }: Frame): boolean => (byte | (byte << 1)) % 256 !== 0xff;

function isBelievable(sound: Frame[], heard: number, { modulation }: Tuning): boolean {
  if (isReadByEdges(modulation) && sound.filter(hasTwoZeros).length <= sound.length / 4) return false;
  if (sound.length < FEW_BYTES && sound.some(({ quality }) => quality < QUALITY_OF_FEW)) return false;
  return sound.length >= LEAST_SOUND_SHARE * heard;
}

interface Trial {
  tuning: Tuning;
  merit: number;
  /** The speed as the bits' length shows it. */
  timedSpeed: number;
}

function trialsOn(playback: Playback, channel: number, from: number): Trial[] {
  const { sampleHz } = playback;
  const sipLength = Math.round(SIP_SECONDS * sampleHz);
  const sips = new Float32Array(SIPS * sipLength);
  for (let sip = 0; sip < SIPS; sip++)
    sips.set(playback.excerpt(channel, from + sip * SIP_SPACING_SECONDS, SIP_SECONDS), sip * sipLength);
  if (sips.every((sample) => sample === 0)) return [];
  let samples: Float32Array | undefined;
  const attempt = (tuning: Tuning): Trial => {
    samples ??= excerptOf(playback, channel, from, TRIAL_SECONDS);
    const { frames } = receiverOf(samples, sampleHz, from, tuning).receive(from, from + TRIAL_SECONDS);
    const evidence = evidenceAmong(frames);
    const sound = evidence.filter(({ isSound }) => isSound);
    const merit = isBelievable(sound, evidence.length, tuning) ? meritOf(frames, tuning) : 0;
    const bitSeconds = sound.reduce((sum, frame) => sum + frame.bitSeconds, 0) / sound.length;
    return { tuning, merit, timedSpeed: 1 / bitSeconds / tuning.modulation.baud };
  };
  const refine = (trial: Trial, step: number): Trial =>
    bestOf([trial, ...[step, -step].map((by) => attempt({ ...trial.tuning, speed: trial.tuning.speed + by }))]);
  const rough = MODULATIONS.flatMap((modulation) =>
    likelySpeeds(sips, sampleHz, modulation).map((speed) => attempt({ modulation, speed, channel })),
  ).filter(({ merit }) => merit > 0);
  if (rough.length === 0) return [];
  const refined = FINER_STEPS.reduce(refine, bestOf(rough));
  // Where a range of speeds do equally well, the true one leaves the most room for wow.
  const timed = attempt({ ...refined.tuning, speed: refined.timedSpeed });
  return [timed.merit > AS_GOOD * refined.merit ? timed : refined];
}

const bestOf = (trials: Trial[]): Trial => trials.reduce((best, trial) => (trial.merit > best.merit ? trial : best));

/** The best way to hear the seconds after `from`. Nothing, if there are no bytes in them. */
export function findTuning(playback: Playback, from: number): Trial | undefined {
  const trials = Array.from({ length: playback.channels }, (_, channel) => trialsOn(playback, channel, from)).flat();
  return trials.length > 0 ? bestOf(trials) : undefined;
}
