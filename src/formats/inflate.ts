import CRC32 from 'crc-32';
import { Gunzip, Inflate } from 'fflate';
import { concatBytes } from '../support/bytes.ts';

/** Small enough that no one piece can unpack to more than a few megabytes before the limit is checked. */
const PIECE_BYTES = 4096;
const GZIP_TRAILER_BYTES = 8;

export type Inflated = Uint8Array | 'too large' | 'damaged';

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;

function inflateWith(Stream: typeof Gunzip | typeof Inflate, packed: Uint8Array, largestBytes: number): Inflated {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Stream((piece: Uint8Array) => {
    size += piece.length;
    pieces.push(piece);
  });
  try {
    for (let offset = 0; offset < packed.length && size <= largestBytes; offset += PIECE_BYTES)
      stream.push(packed.subarray(offset, offset + PIECE_BYTES), offset + PIECE_BYTES >= packed.length);
  } catch {
    return 'damaged';
  }
  return size > largestBytes ? 'too large' : concatBytes(pieces);
}

export const inflateUpTo = (packed: Uint8Array, largestBytes: number): Inflated =>
  inflateWith(Inflate, packed, largestBytes);

export function gunzipUpTo(packed: Uint8Array, largestBytes: number): Inflated | 'wrong checksum' {
  const bytes = packed.length > GZIP_TRAILER_BYTES ? inflateWith(Gunzip, packed, largestBytes) : 'damaged';
  if (typeof bytes === 'string') return bytes;
  const checksum = new DataView(packed.buffer, packed.byteOffset).getInt32(packed.length - GZIP_TRAILER_BYTES, true);
  return checksum === CRC32.buf(bytes) ? bytes : 'wrong checksum';
}
