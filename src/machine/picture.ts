// What a video board has on show, as the bytes and settings that it is made from.

export interface DazzlerPicture {
  board: 'dazzler';
  /** The byte last sent to port 0F. */
  format: number;
  /** 512 or 2,048 of them. */
  bytes: Uint8Array;
}

/** The VDM-1's six switches. */
export interface VdmSwitches {
  contrast: 'normal' | 'reversed';
  /** What bit 7 does to a cell. */
  cursor: 'steady' | 'blinking' | 'none';
  /** `obeyed` has 0D blank the rest of its row and 0B the rest of the screen. `hidden` blanks 00 to 1F as well. */
  controls: 'shown' | 'obeyed' | 'hidden';
}

export interface VdmPicture extends VdmSwitches {
  board: 'vdm';
  /** The byte last sent to port C8. */
  scroll: number;
  /** 16 rows of 64, as they lie in memory. */
  bytes: Uint8Array;
}

export type Picture = DazzlerPicture | VdmPicture;
