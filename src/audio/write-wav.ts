import { asciiBytes } from '../support/bytes.ts';
import { ACR_BYTES_PER_SECOND, Modulator } from './modulate.ts';
import { checkDuration } from './sound.ts';

const HEADER_BYTES = 44;
const PCM = 1;

/** A mono PCM file, with its header filled in and room for its samples. */
export function blankWav(length: number, sampleHz: number, sampleBytes: number): { file: Uint8Array; data: DataView } {
  const dataBytes = length * sampleBytes;
  const file = new Uint8Array(HEADER_BYTES + dataBytes + (dataBytes & 1));
  const header = new DataView(file.buffer);
  file.set(asciiBytes('RIFF....WAVEfmt ....................data'));
  header.setUint32(4, file.length - 8, true);
  header.setUint32(16, 16, true);
  header.setUint16(20, PCM, true);
  header.setUint16(22, 1, true);
  header.setUint32(24, sampleHz, true);
  header.setUint32(28, sampleHz * sampleBytes, true);
  header.setUint16(32, sampleBytes, true);
  header.setUint16(34, sampleBytes * 8, true);
  header.setUint32(40, dataBytes, true);
  return { file, data: new DataView(file.buffer, HEADER_BYTES) };
}

/** As much steady tone as MITS asks for, which is time to start the bootstrap. */
export const LEAD_IN_SECONDS = 15;
const LEAD_OUT_SECONDS = 2;
const SAMPLE_HZ = 22_050;
const PEAK = 100;
/** A tone that starts or stops at once clicks, and a modem may take the click for a byte. */
const FADE_SAMPLES = SAMPLE_HZ / 50;
const SLICE_BYTES = 1024;

/** A tape's bytes as an 88-ACR would record them, in 8-bit mono. */
export function writeCassetteWav(bytes: Uint8Array): Uint8Array {
  const seconds = LEAD_IN_SECONDS + bytes.length / ACR_BYTES_PER_SECOND + LEAD_OUT_SECONDS;
  checkDuration(seconds);
  const length = Math.round(seconds * SAMPLE_HZ);
  const { file, data } = blankWav(length, SAMPLE_HZ, 1);
  const modulator = new Modulator(SAMPLE_HZ);
  let written = 0;
  const append = (samples: Float32Array): void => {
    for (let index = 0, at = written; index < samples.length; index++, at++) {
      const fade = Math.min(at, length - 1 - at, FADE_SAMPLES) / FADE_SAMPLES;
      data.setUint8(at, 128.5 + PEAK * fade * samples[index]);
    }
    written += samples.length;
  };
  append(modulator.idle(LEAD_IN_SECONDS));
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) append(modulator.bytes(bytes.subarray(at, at + SLICE_BYTES)));
  append(modulator.idle(LEAD_OUT_SECONDS));
  return file;
}
