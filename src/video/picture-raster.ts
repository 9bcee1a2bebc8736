import type { Picture, VdmPicture } from '../machine/picture.ts';
import { dazzlerRaster } from './dazzler-raster.ts';
import type { Raster } from './raster.ts';
import { CURSOR_BIT, VDM_COLUMNS, VDM_ROWS, vdmCells } from './vdm-cells.ts';
import { GLYPH, VDM_FONT } from './vdm-font.ts';

export const VDM_CELL = { width: 9, height: 13 };

/** As one word each, whichever way round the host keeps its bytes. */
const [DARK, LIGHT] = new Uint32Array(Uint8Array.of(0, 0, 0, 0xff, 0xff, 0xff, 0xff, 0xff).buffer);

function vdmRaster(picture: VdmPicture, blinkOn: boolean): Raster {
  const [width, height] = [VDM_COLUMNS * VDM_CELL.width, VDM_ROWS * VDM_CELL.height];
  const dots = new Uint32Array(width * height);
  const cursorShows = blinkOn || picture.cursor !== 'blinking';
  for (const [row, cells] of vdmCells(picture).entries()) {
    for (const [column, cell] of cells.entries()) {
      const { rows, drop } = VDM_FONT[cell & ~CURSOR_BIT];
      const inverted = (cursorShows && (cell & CURSOR_BIT) !== 0) !== (picture.contrast === 'reversed');
      for (let line = 0; line < VDM_CELL.height; line++) {
        // A glyph has one blank line above it, and one blank dot on each side.
        const glyphRow = line - 1 - drop;
        const lit = (glyphRow >= 0 && glyphRow < GLYPH.height ? rows[glyphRow] << 1 : 0) ^ (inverted ? -1 : 0);
        let at = (row * VDM_CELL.height + line) * width + column * VDM_CELL.width;
        for (let bit = VDM_CELL.width - 1; bit >= 0; bit--) dots[at++] = (lit >> bit) & 1 ? LIGHT : DARK;
      }
    }
  }
  return { width, height, rgba: new Uint8Array(dots.buffer) };
}

/** One dot to a pixel. `blinkOn` is the phase of the VDM-1's cursor, where it is switched to blink. */
export function rasterOf(picture: Picture, blinkOn = true): Raster {
  return picture.board === 'dazzler' ? dazzlerRaster(picture) : vdmRaster(picture, blinkOn);
}
