// Plays a recording through from end to end, and tunes afresh wherever it stops making sense.

import { InputError } from '../support/input-error.ts';
import { Playback } from './playback.ts';
import { type Frame, type Reception, type Rhythm, rhythmAfter } from './receiver.ts';
import { type Heard, type Recording, recordingOf } from './recording.ts';
import { checkDuration, clockText, type Sound } from './sound.ts';
import { findTuning, meritOf, receiverFor, TRIAL_SECONDS, type Tuning } from './tuning.ts';

const STRIDE_SECONDS = 4;
/** Less than a trial, so that bytes which begin late in it are still tuned on a second of their own. */
const CAREFUL_SECONDS = 1;
/** Below this share of their usual quality, bytes may be out of tune. */
const FADED = 0.85;
const WORTHWHILE_GAIN = 1.02;

const meanQuality = (frames: Frame[]): number => frames.reduce((sum, { quality }) => sum + quality, 0) / frames.length;

class Listener {
  readonly heard: Heard[] = [];
  /** Where the hunt for the next byte begins. The first start bit may come with the very first sample. */
  at = -0.005;
  private tuning?: Tuning;
  private usualQuality = 0;
  /** When the signal was first lost since the last byte. */
  private lostAt?: number;
  private rhythm?: Rhythm;

  constructor(private readonly playback: Playback) {}

  /** Takes bytes for as long as all is well. False if it was stopped short. */
  stride(): boolean {
    const { tuning, at } = this;
    if (!tuning || this.lostAt !== undefined) return false;
    const end = at + STRIDE_SECONDS;
    const { frames, lostAt } = receiverFor(this.playback, tuning, at, STRIDE_SECONDS).receive(at, end, this.rhythm);
    const trouble = frames.findIndex(
      (frame, index) =>
        !frame.isSound ||
        frame.lostAt !== undefined ||
        (frame.quality < FADED * this.usualQuality &&
          meanQuality(frames.slice(index, index + 16)) < FADED * this.usualQuality),
    );
    const isClear = trouble < 0 && lostAt === undefined;
    this.keep(trouble < 0 ? frames : frames.slice(0, trouble), tuning, isClear ? end : at);
    return isClear;
  }

  /** Takes a second's bytes however they come, with whichever tuning suits best. */
  pickThrough(): void {
    const end = this.at + CAREFUL_SECONDS;
    const reception = this.tuneIn();
    if (!reception || !this.tuning) {
      [this.at, this.lostAt] = [end, this.lostAt ?? this.at];
      return;
    }
    const frames = reception.frames.filter(({ at }) => at < end);
    const { lostAt = end } = reception.frames[frames.length] ?? reception;
    this.keep(frames, this.tuning, end);
    if (lostAt < end) this.lostAt ??= lostAt;
  }

  /** What comes next, after a search for a better tuning unless the present one is still as good as it was. */
  private tuneIn(): Reception | undefined {
    const { playback, at } = this;
    const hear = (tuning: Tuning, rhythm?: Rhythm): Reception =>
      receiverFor(playback, tuning, at, TRIAL_SECONDS).receive(at, at + TRIAL_SECONDS, rhythm);
    const present = this.tuning && hear(this.tuning, this.rhythm);
    const merit = this.tuning && present ? meritOf(present.frames, this.tuning) : 0;
    const isBusy = merit > (this.usualQuality * TRIAL_SECONDS) / 2;
    if (present && isBusy && meanQuality(present.frames) >= FADED * this.usualQuality) return present;
    const found = findTuning(playback, at);
    if (!found) return present;
    const isBetter = found.merit > merit * WORTHWHILE_GAIN;
    if (isBetter) this.tuning = found.tuning;
    const reception = present && !isBetter ? present : hear(found.tuning);
    this.usualQuality = meanQuality(reception.frames);
    return reception;
  }

  private keep(frames: Frame[], tuning: Tuning, until: number): void {
    for (const frame of frames) {
      frame.lostAt = this.lostAt ?? frame.lostAt;
      this.lostAt = undefined;
      this.rhythm = rhythmAfter(frame, this.heard.at(-1), this.rhythm);
      this.heard.push(Object.assign(frame, { tuning }));
    }
    // A little short of it, so that a start bit which lies across the join is not missed.
    this.at = Math.max(this.at, until - 1 / tuning.modulation.baud, frames.at(-1)?.until ?? 0);
  }
}

/** `onProgress` is told what share has been heard. */
export function decodeSound(sound: Sound, onProgress?: (share: number) => void): Recording {
  const playback = new Playback(sound);
  checkDuration(playback.seconds);
  const listener = new Listener(playback);
  while (listener.at < playback.seconds) {
    if (!listener.stride()) listener.pickThrough();
    onProgress?.(Math.min(1, listener.at / playback.seconds));
  }
  const recording = recordingOf(listener.heard, playback.seconds);
  if (recording.bytes.length === 0) {
    const formats = '88-ACR, Kansas City or CUTS';
    throw new InputError(`no bytes can be heard in its ${clockText(playback.seconds)} of sound, as ${formats}`);
  }
  return recording;
}
