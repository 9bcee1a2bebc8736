import { InputError } from '../support/input-error.ts';
import { counted, hex } from '../support/numbers.ts';
import type { Sound } from './sound.ts';

/** A file that is read a slice at a time. */
export interface ByteSource {
  size: number;
  /** Fewer, at the end of the file. They need last only until the next read. */
  read(offset: number, length: number): Uint8Array;
}

export const sourceOf = (bytes: Uint8Array): ByteSource => ({
  size: bytes.length,
  read: (offset, length) => bytes.subarray(offset, offset + length),
});

/** The file is sound, but packed in a way that we do not unpack. */
export class CompressedSound extends InputError {
  constructor(what: string) {
    super(`this is ${what}; open it in the page, or convert it to a plain WAV first`);
  }
}

const ENCODING = { pcm: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe };
const [LOWEST_HZ, HIGHEST_HZ] = [8000, 384_000];
const MOST_CHANNELS = 8;
const MOST_CHUNKS = 1000;
const FORMAT_BYTES = 16;
const EXTENSIBLE_ENCODING_AT = 24;
/** Some editors write floats at the scale of integers. Anything beyond those is not a sample. */
const LOUDEST_FLOAT = 2 ** 32;

type SampleReader = (data: DataView, at: number, little: boolean) => number;

const sane = (value: number): number => (Math.abs(value) <= LOUDEST_FLOAT ? value : 0);

/** The telephone's logarithmic bytes: a sign, three bits of exponent and four of mantissa. */
function expand(byte: number, hasLinearFoot: boolean): number {
  const [exponent, mantissa] = [(byte >> 4) & 7, 2 * (byte & 15) + 1];
  const aLaw = exponent === 0 ? 2 * mantissa : (mantissa + 32) << exponent;
  return (hasLinearFoot ? aLaw : ((mantissa + 32) << exponent) - 33) / (byte & 0x80 ? 8192 : -8192);
}

/** By encoding and bytes to a sample. */
const SAMPLE_READERS: Record<string, SampleReader | undefined> = {
  [`${ENCODING.pcm} 1`]: (data, at) => data.getUint8(at) / 128 - 1,
  [`${ENCODING.pcm} 2`]: (data, at, little) => data.getInt16(at, little) / 2 ** 15,
  [`${ENCODING.pcm} 3`]: (data, at, little) =>
    (data.getInt16(little ? at + 1 : at, little) * 256 + data.getUint8(little ? at : at + 2)) / 2 ** 23,
  [`${ENCODING.pcm} 4`]: (data, at, little) => data.getInt32(at, little) / 2 ** 31,
  [`${ENCODING.float} 4`]: (data, at, little) => sane(data.getFloat32(at, little)),
  [`${ENCODING.float} 8`]: (data, at, little) => sane(data.getFloat64(at, little)),
  [`${ENCODING.aLaw} 1`]: (data, at) => expand(data.getUint8(at) ^ 0x55, true),
  [`${ENCODING.muLaw} 1`]: (data, at) => expand(data.getUint8(at) ^ 0x7f, false),
};

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

interface Chunk {
  offset: number;
  length: number;
}

function findChunks(source: ByteSource, little: boolean): { format: Chunk; data: Chunk } {
  let format: Chunk | undefined;
  let data: Chunk | undefined;
  for (let at = 12, count = 0; count < MOST_CHUNKS; count++) {
    const head = source.read(at, 8);
    if (head.length < 8) break;
    const name = String.fromCharCode(...head.subarray(0, 4));
    const [offset, stated] = [at + 8, viewOf(head).getUint32(4, little)];
    // A recorder that was interrupted, or wrote to a pipe, leaves the length at 0 or far too high.
    const length = name === 'data' && stated === 0 ? source.size - offset : Math.min(stated, source.size - offset);
    if (name === 'fmt ') format ??= { offset, length };
    if (name === 'data') data ??= { offset, length };
    if (format && data) return { format, data };
    // Some writers forget the byte that pads an odd chunk.
    at = offset + length + (length & 1 && source.read(offset + length, 1)[0] === 0 ? 1 : 0);
  }
  throw new InputError(`this WAV file is damaged or cut short: it has no "${format ? 'data' : 'fmt'}" chunk`);
}

function readFormat(format: DataView, little: boolean): Pick<Sound, 'sampleHz' | 'channels'> & SampleFormat {
  if (format.byteLength < FORMAT_BYTES) throw new InputError('this WAV file is damaged: its "fmt" chunk is cut short');
  const [stated, channels, blockBytes, bits] = [0, 2, 12, 14].map((at) => format.getUint16(at, little));
  const isExtensible = stated === ENCODING.extensible && format.byteLength >= EXTENSIBLE_ENCODING_AT + 2;
  const encoding = isExtensible ? format.getUint16(EXTENSIBLE_ENCODING_AT, little) : stated;
  const sampleHz = format.getUint32(4, little);
  if (!Object.values(ENCODING).includes(encoding))
    throw new CompressedSound(`a compressed WAV (encoding ${hex(encoding, 4)})`);
  if (channels < 1 || channels > MOST_CHANNELS)
    throw new InputError(`it has ${counted(channels, 'channel')}, and a recording may have 1 to ${MOST_CHANNELS}`);
  if (sampleHz < LOWEST_HZ || sampleHz > HIGHEST_HZ) {
    const range = `${LOWEST_HZ / 1000} to ${HIGHEST_HZ / 1000} kHz`;
    throw new InputError(`it is sampled at ${sampleHz.toLocaleString('en-US')} Hz, and a recording needs ${range}`);
  }
  // 24 bits may lie in four bytes.
  const sampleBytes = bits === 24 && blockBytes === 4 * channels ? 4 : Math.ceil(bits / 8);
  const readSample = SAMPLE_READERS[`${encoding} ${sampleBytes}`];
  if (!readSample) throw new InputError(`this WAV file is damaged: it claims samples of ${counted(bits, 'bit')}`);
  return { sampleHz, channels, sampleBytes, readSample };
}

interface SampleFormat {
  sampleBytes: number;
  readSample: SampleReader;
}

/** Reads only the header. The samples are fetched as they are asked for. */
export function readWav(source: ByteSource): Sound {
  const little = String.fromCharCode(...source.read(0, 4)) !== 'RIFX';
  const { format, data } = findChunks(source, little);
  const formatBytes = source.read(format.offset, Math.min(format.length, EXTENSIBLE_ENCODING_AT + 2));
  const { sampleHz, channels, sampleBytes, readSample } = readFormat(viewOf(formatBytes), little);
  const stride = sampleBytes * channels;
  const length = Math.floor(data.length / stride);
  let room = new Float32Array(0);
  const read: Sound['read'] = (from, count) => {
    const slice = viewOf(source.read(data.offset + from * stride, Math.min(count, length - from) * stride));
    const got = Math.floor(slice.byteLength / stride);
    if (room.length < got * channels) room = new Float32Array(got * channels);
    return Array.from({ length: channels }, (_, channel) => {
      const samples = room.subarray(channel * got, (channel + 1) * got);
      for (let index = 0, at = channel * sampleBytes; index < samples.length; index++, at += stride)
        samples[index] = readSample(slice, at, little);
      return samples;
    });
  };
  return { sampleHz, channels, length, read };
}
