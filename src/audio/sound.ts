import { InputError } from '../support/input-error.ts';

/** A recording that is read a slice at a time, so that a long one is never all in memory. */
export interface Sound {
  sampleHz: number;
  channels: number;
  /** In samples of one channel. */
  length: number;
  /** Each channel's samples, at a full scale of 1. They need last only until the next read. */
  read(from: number, count: number): Float32Array[];
}

export const LONGEST_SOUND_MINUTES = 90;

/** Such as `2:07.4`. */
export function clockText(seconds: number): string {
  const tenths = Math.max(0, Math.floor(seconds * 10));
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}

export function checkDuration(seconds: number, longestMinutes = LONGEST_SOUND_MINUTES): void {
  if (seconds > longestMinutes * 60) {
    const minutes = Math.ceil(seconds / 60).toLocaleString('en-US');
    throw new InputError(`at ${minutes} minutes of sound it is over the limit of ${longestMinutes}`);
  }
}

export function soundOf(channels: Float32Array[], sampleHz: number): Sound {
  const read: Sound['read'] = (from, count) => channels.map((samples) => samples.subarray(from, from + count));
  return { sampleHz, channels: channels.length, length: channels[0].length, read };
}
