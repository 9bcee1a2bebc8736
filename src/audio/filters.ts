/** The mean of the `width` samples around each one. The width need not be whole, and nothing is delayed. */
export function smooth(samples: Float32Array, width: number): Float32Array {
  const { length } = samples;
  const reach = Math.max(0, Math.floor((width - 1) / 2));
  const edgeShare = Math.max(0, (width - 1) / 2 - reach);
  const scale = 1 / Math.max(1, width);
  const means = new Float32Array(length);
  let sum = 0;
  for (let at = 0; at < reach && at < length; at++) sum += samples[at];
  for (let at = 0; at < length; at++) {
    if (at + reach < length) sum += samples[at + reach];
    const before = at > reach ? samples[at - reach - 1] : 0;
    const after = at + reach + 1 < length ? samples[at + reach + 1] : 0;
    sum -= before;
    means[at] = (sum + edgeShare * (before + after)) * scale;
  }
  return means;
}

/** The value between two samples, and 0 outside them all. */
export function valueAt(samples: Float32Array, at: number): number {
  if (!(at >= 0 && at < samples.length - 1)) return 0;
  const whole = at | 0;
  return samples[whole] + (samples[whole + 1] - samples[whole]) * (at - whole);
}

export const withinOne = (value: number): number => Math.max(-1, Math.min(1, value));

export function squares(samples: Float32Array): Float32Array {
  const squared = new Float32Array(samples.length);
  for (let at = 0; at < samples.length; at++) squared[at] = samples[at] * samples[at];
  return squared;
}

/** The amplitude of one tone in the `width` samples around every `hop`th: a sliding Fourier transform. */
export function toneLevels(samples: Float32Array, cyclesPerSample: number, width: number, hop: number): Float32Array {
  const { length } = samples;
  const turn = 2 * Math.PI * cyclesPerSample;
  const [cos, sin, oldCos, oldSin] = [Math.cos(turn), Math.sin(turn), Math.cos(turn * width), Math.sin(turn * width)];
  const levels = new Float32Array(Math.floor(length / hop));
  let [real, imaginary] = [0, 0];
  for (let at = 0, out = 0; out < levels.length; out++) {
    for (const end = out * hop + (width >> 1); at <= end; at++) {
      const entering = at < length ? samples[at] : 0;
      const leaving = at >= width ? samples[at - width] : 0;
      const turned = real * cos - imaginary * sin + (entering - leaving * oldCos);
      imaginary = real * sin + imaginary * cos - leaving * oldSin;
      real = turned;
    }
    levels[out] = (2 * Math.sqrt(real * real + imaginary * imaginary)) / width;
  }
  return levels;
}
