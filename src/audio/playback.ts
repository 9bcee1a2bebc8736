import { smooth } from './filters.ts';
import type { Sound } from './sound.ts';

/** The highest tone, played fast, is under 3 kHz. */
const LOWEST_WORKING_HZ = 11_000;
const BLOCK_SAMPLES = 1 << 14;
const KEPT_BLOCKS = 12;
/** Taking away the mean over this long leaves every tone, and little of hum, rumble or an offset. */
const HUM_SECONDS = 1 / 300;

function thin(samples: Float32Array, factor: number): Float32Array {
  const means = new Float32Array(Math.floor(samples.length / factor));
  for (let out = 0, at = 0; out < means.length; out++) {
    let sum = 0;
    for (const end = at + factor; at < end; at++) sum += samples[at];
    means[out] = sum / factor;
  }
  return means;
}

/** A recording as the decoder wants it: at a low rate, without hum, and only a few seconds of it in memory. */
export class Playback {
  readonly sampleHz: number;
  readonly seconds: number;
  readonly channels: number;
  private readonly factor: number;
  private readonly blocks = new Map<number, Float32Array[]>();

  constructor(private readonly sound: Sound) {
    this.factor = Math.max(1, Math.floor(sound.sampleHz / LOWEST_WORKING_HZ));
    this.sampleHz = sound.sampleHz / this.factor;
    this.seconds = sound.length / sound.sampleHz;
    this.channels = sound.channels;
  }

  /** There is silence before and after the recording. */
  excerpt(channel: number, from: number, seconds: number): Float32Array {
    const first = Math.round(from * this.sampleHz);
    const samples = new Float32Array(Math.round(seconds * this.sampleHz));
    const end = Math.min(first + samples.length, Math.floor(this.sound.length / this.factor));
    for (let block = Math.floor(Math.max(0, first) / BLOCK_SAMPLES); block * BLOCK_SAMPLES < end; block++) {
      const start = block * BLOCK_SAMPLES;
      const part = this.block(block)[channel].subarray(Math.max(0, first - start), end - start);
      samples.set(part, Math.max(0, start - first));
    }
    const hum = smooth(samples, HUM_SECONDS * this.sampleHz);
    for (let at = 0; at < samples.length; at++) samples[at] -= hum[at];
    return samples;
  }

  private block(number: number): Float32Array[] {
    const { blocks, factor, sound } = this;
    const size = BLOCK_SAMPLES * factor;
    const block = blocks.get(number) ?? sound.read(number * size, size).map((samples) => thin(samples, factor));
    blocks.set(number, block);
    if (blocks.size > KEPT_BLOCKS) blocks.delete(Math.min(...blocks.keys()));
    return block;
  }
}
