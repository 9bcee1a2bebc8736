import { blankWav } from '../../audio/write-wav.ts';

const BYTES_PER_SAMPLE = 2;
const PEAK = 0.9 * 0x7fff;

/** Encodes 16-bit mono PCM, scaled so that the loudest sample is just short of clipping. */
export function encodeWav(samples: Float64Array, sampleRate: number): Uint8Array {
  const { file, data } = blankWav(samples.length, sampleRate, BYTES_PER_SAMPLE);
  const loudest = samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  samples.forEach((sample, index) => {
    data.setInt16(index * BYTES_PER_SAMPLE, Math.round((sample / loudest) * PEAK), true);
  });
  return file;
}
