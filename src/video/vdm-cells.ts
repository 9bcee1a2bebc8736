import type { VdmPicture } from '../machine/picture.ts';

export const VDM_ROWS = 16;
export const VDM_COLUMNS = 64;
export const CURSOR_BIT = 0x80;

const SPACE = 0x20;
const BLANKS_ROW = 0x0d;
const BLANKS_SCREEN = 0x0b;

/** The rows as they are shown: scrolled, and with spaces for whatever the switches blank. */
export function vdmCells({ bytes, scroll, cursor, controls }: VdmPicture): Uint8Array[] {
  const [blackRows, firstRow] = [scroll >> 4, scroll & 0x0f];
  let screenEnded = false;
  return Array.from({ length: VDM_ROWS }, (_, row) => {
    if (row < blackRows) return new Uint8Array(VDM_COLUMNS).fill(SPACE);
    const start = ((firstRow + row - blackRows) % VDM_ROWS) * VDM_COLUMNS;
    let rowEnded = false;
    return bytes.subarray(start, start + VDM_COLUMNS).map((byte) => {
      if (rowEnded || screenEnded) return SPACE;
      const code = byte & ~CURSOR_BIT;
      rowEnded = controls !== 'shown' && code === BLANKS_ROW;
      screenEnded = controls !== 'shown' && code === BLANKS_SCREEN;
      const shown = controls === 'hidden' && code < SPACE ? SPACE : code;
      return cursor === 'none' ? shown : shown | (byte & CURSOR_BIT);
    });
  });
}

/** Without bit 7, and with spaces for the control pictures. */
export function vdmText(picture: VdmPicture): string[] {
  return vdmCells(picture).map((row) => String.fromCharCode(...row.map((cell) => Math.max(SPACE, cell & ~CURSOR_BIT))));
}
