import { seededNoise } from '../../support/noise.ts';

export const SAMPLE_RATE = 22_050;

/** One way in which a struck object rings. */
export type Mode = readonly [hertz: number, level: number, decaySeconds: number];

export interface Strike {
  atSeconds: number;
  level: number;
  /** The level of the burst of noise at the moment of contact. */
  snap: number;
  modes: readonly Mode[];
}

const SNAP_DECAY_SECONDS = 0.0016;
const TAIL_FADE_SECONDS = 0.02;

export const silence = (seconds: number): Float64Array => new Float64Array(Math.round(seconds * SAMPLE_RATE));

export const sine = (hertz: number, seconds: number): number => Math.sin(2 * Math.PI * hertz * seconds);

/** Mixes a series of impacts, and fades the end so that it does not click. */
export function ring(seconds: number, seed: number, strikes: readonly Strike[]): Float64Array {
  const noise = seededNoise(seed);
  return silence(seconds).map((_, index) => {
    const now = index / SAMPLE_RATE;
    let sample = 0;
    for (const { atSeconds, level, snap, modes } of strikes) {
      const age = now - atSeconds;
      if (age < 0) continue;
      sample += level * snap * noise() * Math.exp(-age / SNAP_DECAY_SECONDS);
      for (const [hertz, modeLevel, decay] of modes) {
        sample += level * modeLevel * sine(hertz, age) * Math.exp(-age / decay);
      }
    }
    return sample * Math.min(1, (seconds - now) / TAIL_FADE_SECONDS);
  });
}

/** A one-pole filter that goes round twice, so that its state at the end carries into the start of the loop. */
export function lowPassLoop(samples: Float64Array, cutoffHertz: number): Float64Array {
  const share = 1 - Math.exp((-2 * Math.PI * cutoffHertz) / SAMPLE_RATE);
  let level = 0;
  const follow = (sample: number): number => {
    level += (sample - level) * share;
    return level;
  };
  samples.forEach(follow);
  return samples.map(follow);
}
