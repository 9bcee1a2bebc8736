/** The serial line that a recording stands for. Each value speaks for the one bit's time around it. */
export interface Line {
  /** Near 1 for a clear mark, -1 for a clear space, and 0 for neither. */
  state: Float32Array;
  /** The share of the sound that is one of the two tones: near 1 on a good tape, and 0.1 in hiss. */
  clarity: Float32Array;
  /** The mean square of the sound. */
  power: Float32Array;
  valuesPerBit: number;
  valuesPerSecond: number;
}

/** Under this, there is no signal. */
export const FAINTEST_CLARITY = 0.3;

/** Quieter than the last bit of 24, and louder than the rounding in a running sum. */
export const SILENT_POWER = 1e-13;
