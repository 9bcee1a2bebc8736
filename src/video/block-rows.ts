// A picture as rows of text for a real terminal: half blocks in colour for the Dazzler, and characters for the VDM-1.
import type { DazzlerPicture, Picture, VdmPicture } from '../machine/picture.ts';
import { dazzlerRaster } from './dazzler-raster.ts';
import { CURSOR_BIT, vdmCells } from './vdm-cells.ts';

const PLAIN = '\x1b[0m';
/** The nearest that Unicode has to the VDM-1's pictures for codes 00 to 1F, each one column wide. */
const CONTROL_PICTURES = '□⌈⊥⌋⌁⊠✓⍾↰→≡↓↡←⊗⊙⊟◷◶◵◴⍻⎍⊣⧖⍿⸮⊖◰◱◲◳';
const HATCHING = '▒';

export interface Room {
  columns: number;
  rows: number;
}

/** Joins cells, saying each style only where it changes. */
function styled(cells: [style: string, text: string][]): string {
  return cells.map(([style, text], at) => (style === cells[at - 1]?.[0] ? text : style + text)).join('') + PLAIN;
}

function vdmRows(picture: VdmPicture, { columns, rows }: Room): string[] {
  const cellOf = (cell: number): [string, string] => {
    const code = cell & ~CURSOR_BIT;
    const inverse = (cell !== code) !== (picture.contrast === 'reversed');
    const glyph = code === 0x7f ? HATCHING : (CONTROL_PICTURES[code] ?? String.fromCharCode(code));
    return [inverse ? '\x1b[7m' : '\x1b[27m', glyph];
  };
  return vdmCells(picture)
    .slice(0, rows)
    .map((row) => styled(Array.from(row.subarray(0, columns), cellOf)));
}

function dazzlerRows(picture: DazzlerPicture, { columns, rows }: Room): string[] {
  const { width, rgba } = dazzlerRaster(picture);
  const room = Math.min(columns, 2 * rows);
  const side = room < width ? room & ~1 : width * Math.floor(room / width);
  const firstDot = (place: number): number => Math.floor((place * width) / side);
  // Where dots must share a block the brightest shows, so that a lone star or missile is not lost.
  const colourAt = (x: number, y: number): string => {
    let brightest = [0, 0, 0];
    for (let row = firstDot(y); row < Math.max(firstDot(y) + 1, firstDot(y + 1)); row++) {
      for (let column = firstDot(x); column < Math.max(firstDot(x) + 1, firstDot(x + 1)); column++) {
        const [red, green, blue] = rgba.subarray((row * width + column) * 4, (row * width + column) * 4 + 3);
        if (red + green + blue > brightest[0] + brightest[1] + brightest[2]) brightest = [red, green, blue];
      }
    }
    return brightest.join(';');
  };
  return Array.from({ length: side / 2 }, (_, row) =>
    styled(
      Array.from({ length: side }, (__, x) => [
        `\x1b[38;2;${colourAt(x, 2 * row)};48;2;${colourAt(x, 2 * row + 1)}m`,
        '▀',
      ]),
    ),
  );
}

export function blockRows(picture: Picture, room: Room): string[] {
  return picture.board === 'vdm' ? vdmRows(picture, room) : dazzlerRows(picture, room);
}
