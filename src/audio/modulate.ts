import { ACR, FRAME_BITS, frameBit } from './modulations.ts';

/** Both of the 88-ACR's tones are multiples of this, so one table of sines serves them exactly. */
const COMMON_HZ = 50;

export const ACR_BYTES_PER_SECOND = ACR.baud / FRAME_BITS;

/** The 88-ACR's modem. Its phase runs on across bits, and from one call to the next. */
export class Modulator {
  private readonly sines: Float32Array;
  private phase = 0;
  private bitsSent = 0;

  /** `sampleHz` is a multiple of 50. */
  constructor(private readonly sampleHz: number) {
    const length = sampleHz / COMMON_HZ;
    this.sines = Float32Array.from({ length }, (_, at) => Math.sin((2 * Math.PI * at) / length));
  }

  /** The steady tone of an idle line. */
  idle(seconds: number): Float32Array {
    return this.send(Math.round(seconds * ACR.baud), () => 1);
  }

  bytes(bytes: Uint8Array): Float32Array {
    return this.send(bytes.length * FRAME_BITS, (at) => frameBit(bytes[Math.floor(at / FRAME_BITS)], at % FRAME_BITS));
  }

  private send(count: number, bitAt: (at: number) => number): Float32Array {
    const { sines, sampleHz, bitsSent } = this;
    const endOf = (bits: number): number => Math.round(((bitsSent + bits) * sampleHz) / ACR.baud);
    const first = endOf(0);
    const samples = new Float32Array(endOf(count) - first);
    let { phase } = this;
    for (let bit = 0, at = 0; bit < count; bit++) {
      const step = (bitAt(bit) ? ACR.markHz : ACR.spaceHz) / COMMON_HZ;
      for (const end = endOf(bit + 1) - first; at < end; at++) {
        samples[at] = sines[phase];
        phase += phase + step < sines.length ? step : step - sines.length;
      }
    }
    this.phase = phase;
    this.bitsSent += count;
    return samples;
  }
}
