import { DAZZLER_FORMAT } from '../machine/boards/dazzler.ts';
import type { DazzlerPicture } from '../machine/picture.ts';
import type { Raster } from './raster.ts';

const BLOCK_BYTES = 512;
const ROW_BYTES = 16;
const BRIGHT = 8;
/** The bit for each of a byte's eight fine dots: two rows of four. */
const FINE_BITS = [0, 1, 4, 5, 2, 3, 6, 7];

function colourOf(nibble: number, inColour: boolean): number[] {
  const level = nibble & BRIGHT ? 0xff : 0x80;
  const channels = [1, 2, 4].map((bit) => (inColour ? (nibble & bit ? level : 0) : nibble * 0x11));
  return [...channels, 0xff];
}

/** One dot to a pixel, so 32, 64 or 128 square. */
export function dazzlerRaster({ format, bytes }: DazzlerPicture): Raster {
  const fine = (format & DAZZLER_FORMAT.fine) !== 0;
  const blockSide = fine ? 64 : 32;
  const side = format & DAZZLER_FORMAT.large ? 2 * blockSide : blockSide;
  const [across, down] = fine ? [4, 2] : [2, 1];
  const palette = Array.from({ length: 16 }, (_, nibble) => colourOf(nibble, (format & DAZZLER_FORMAT.colour) !== 0));
  const rgba = new Uint8Array(side * side * 4);
  for (const [offset, byte] of bytes.entries()) {
    const block = Math.floor(offset / BLOCK_BYTES);
    const left = (block & 1) * blockSide + (offset % ROW_BYTES) * across;
    const top = (block >> 1) * blockSide + Math.floor((offset % BLOCK_BYTES) / ROW_BYTES) * down;
    for (let dot = 0; dot < across * down; dot++) {
      const nibble = fine ? ((byte >> FINE_BITS[dot]) & 1) * (format & DAZZLER_FORMAT.ink) : (byte >> (4 * dot)) & 0x0f;
      rgba.set(palette[nibble], ((top + Math.floor(dot / across)) * side + left + (dot % across)) * 4);
    }
  }
  return { width: side, height: side, rgba };
}
