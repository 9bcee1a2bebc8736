// A UART that corrects its clock at every edge, and looks ahead to get back into step after damage.

import { valueAt } from './filters.ts';
import { FAINTEST_CLARITY, type Line } from './line.ts';
import { FRAME_BITS } from './modulations.ts';

/** One byte as it was heard. Times are in seconds from the start of the recording. */
export interface Frame {
  byte: number;
  at: number;
  /** The middle of its stop bit, where the hunt for the next begins. */
  until: number;
  /** The length of a bit, as this byte and those before it have shown it. */
  bitSeconds: number;
  /** How plain its bits were, up to 1. */
  quality: number;
  power: number;
  /** Its stop bit was there, and no bit was a toss-up. */
  isSound: boolean;
  /** When the signal was first lost since the byte before, if it was. */
  lostAt?: number;
}

export interface Reception {
  frames: Frame[];
  /** When the signal was first lost after the last of them. */
  lostAt?: number;
}

/** The last sound byte that followed another, and the time between the two. */
export interface Rhythm {
  frame: Frame;
  period: number;
}

export function rhythmAfter(frame: Frame, last: Frame | undefined, rhythm: Rhythm | undefined): Rhythm | undefined {
  if (!frame.isSound || !last?.isSound || frame.lostAt !== undefined) return rhythm;
  const period = frame.at - last.at;
  const isSteady = rhythm && Math.abs(period - rhythm.period) < frame.bitSeconds / 2;
  return { frame, period: isSteady ? rhythm.period + (period - rhythm.period) / 4 : period };
}

const FAINTEST_START = 0.15;
/** How much of an edge's lateness goes to correct the clock's phase, and the length of a bit. */
const PHASE_GAIN = 0.4;
const RATE_GAIN = 0.015;
const MOST_STRETCH = 0.1;
/** A bit this much weaker than the rest of its byte could be either. */
const TOSS_UP = 0.12;
const LONGEST_STREAK = 64;
/** Both are in sound bytes: the cost of being a whole byte off the beat, and of passing over the first start bit. */
const OFF_BEAT_COST = 20;
const DELAY_COST = 1.5;

export class Receiver {
  /** In the line's values. It follows the tape's wow and drift. */
  private bit: number;

  /** `origin` is the time of the line's first value. */
  constructor(
    private readonly line: Line,
    private readonly origin: number,
  ) {
    this.bit = line.valuesPerBit;
  }

  /** The bytes that start between two times. */
  receive(from: number, to: number, rhythm?: Rhythm): Reception {
    const frames: Frame[] = [];
    let [at, isInStep] = [from, true];
    if (rhythm) this.keepTimeWith(rhythm.frame);
    for (let frame = this.next(at, to); frame; frame = this.next(at, to)) {
      const lostAt = this.lossBetween(at, frame.at);
      if (!isInStep || lostAt !== undefined) frame = this.regainStep(frame, rhythm);
      frame.lostAt = lostAt;
      rhythm = rhythmAfter(frame, frames.at(-1), rhythm);
      if (frame.isSound) this.keepTimeWith(frame);
      frames.push(frame);
      [at, isInStep] = [frame.until, frame.isSound];
    }
    return { frames, lostAt: this.lossBetween(at, to) };
  }

  private keepTimeWith({ bitSeconds }: Frame): void {
    const bit = bitSeconds * this.line.valuesPerSecond;
    if (Math.abs(bit / this.line.valuesPerBit - 1) < MOST_STRETCH) this.bit = bit;
  }

  private indexOf(seconds: number): number {
    return (seconds - this.origin) * this.line.valuesPerSecond;
  }

  private timeOf(index: number): number {
    return this.origin + index / this.line.valuesPerSecond;
  }

  /** Between bytes the line should hold a steady mark. */
  private lossBetween(from: number, to: number): number | undefined {
    const { bit, line } = this;
    const last = Math.min(line.state.length, this.indexOf(to)) - 1.5 * bit;
    for (let at = this.indexOf(from); at < last; at += bit / 2)
      if (valueAt(line.state, at) + valueAt(line.state, at + bit) < FAINTEST_CLARITY) return this.timeOf(at);
    return undefined;
  }

  /** The first byte whose start bit begins between two times. */
  private next(from: number, to: number): Frame | undefined {
    const { bit } = this;
    const { state, power } = this.line;
    const last = Math.min(this.indexOf(to), state.length - FRAME_BITS * bit);
    for (let at = Math.max(1, Math.ceil(this.indexOf(from))); at < last; at++) {
      if (state[at] >= -FAINTEST_START || state[at - 1] < -FAINTEST_START) continue;
      const followsSilence = valueAt(power, at - 1.5 * bit) < valueAt(power, at + bit) / 10;
      // Out of silence, a tone is heard as soon as it enters the filter.
      const start = followsSilence ? at + 0.1 * bit : this.edgeBetween(at - 0.7 * bit, at, 1);
      const frame = valueAt(state, start + bit / 2) < -FAINTEST_START ? this.frameAt(start) : undefined;
      if (frame) return frame;
    }
    return undefined;
  }

  /** Where the line stops having `sign`. Adding up the time for which it has it is not misled by a wobble. */
  private edgeBetween(from: number, to: number, sign: number): number {
    const { state } = this.line;
    let edge = from;
    for (let at = from, here = sign * valueAt(state, at); at < to; at++) {
      const next = sign * valueAt(state, at + 1);
      edge += (Math.max(0, here) + Math.max(0, next)) / (Math.abs(here) + Math.abs(next) || 1);
      here = next;
    }
    return edge;
  }

  private frameAt(start: number): Frame | undefined {
    const { line } = this;
    let { bit } = this;
    let middle = start + bit / 2;
    const first = valueAt(line.state, middle);
    let [bits, quality, weakest, clarity, power] = [0, 0, 1, 0, 0];
    for (let place = 0, state = first; ; place++) {
      if (state > 0) bits |= 1 << place;
      quality += Math.abs(state) / FRAME_BITS;
      weakest = Math.min(weakest, Math.abs(state));
      clarity += valueAt(line.clarity, middle) / FRAME_BITS;
      power += valueAt(line.power, middle) / FRAME_BITS;
      if (place === FRAME_BITS - 1) break;
      if (valueAt(line.state, middle + bit) * state < 0) {
        const edge = this.edgeBetween(middle, middle + bit, Math.sign(state));
        middle += PHASE_GAIN * (edge - (middle + bit / 2));
        // Only a fall is timed against the start bit's, since the louder tone's bits seem the longer.
        if (state > 0) bit += RATE_GAIN * (edge - start - (place + 1) * bit);
      }
      middle += bit;
      state = valueAt(line.state, middle);
    }
    if (clarity < FAINTEST_CLARITY || first > -quality / 4) return undefined;
    return {
      byte: (bits >> 1) & 0xff,
      at: this.timeOf(start),
      until: this.timeOf(middle),
      bitSeconds: bit / line.valuesPerSecond,
      quality,
      power,
      isSound: bits >> (FRAME_BITS - 1) === 1 && weakest > TOSS_UP * quality,
      lostAt: undefined,
    };
  }

  /** How many sound bytes come in a row from this one. */
  private streakFrom(first: Frame): number {
    const reach = 3 * FRAME_BITS * first.bitSeconds;
    let count = 0;
    for (let frame: Frame | undefined = first; frame?.isSound && count < LONGEST_STREAK; count++)
      frame = this.next(frame.until, frame.until + reach);
    return count;
  }

  /**
   * After damage, any fall within a byte's time may be the start bit. The right one leads to the longest run of sound
   * bytes. In a leader, where all the bytes are alike, every one does, and only the old rhythm tells them apart.
   */
  private regainStep(first: Frame, rhythm?: Rhythm): Frame {
    const offBeat = ({ at }: Frame): number => {
      const beats = rhythm ? (at - rhythm.frame.at) / rhythm.period : 0;
      return beats < LONGEST_STREAK ? Math.abs(beats - Math.round(beats)) : 0;
    };
    let [best, bestScore] = [first, Number.NEGATIVE_INFINITY];
    for (let frame: Frame | undefined = first; frame; frame = this.next(frame.at + first.bitSeconds, first.until)) {
      const score = this.streakFrom(frame) - OFF_BEAT_COST * offBeat(frame) - (frame === first ? 0 : DELAY_COST);
      if (score > bestScore) [best, bestScore] = [frame, score];
    }
    return best;
  }
}
