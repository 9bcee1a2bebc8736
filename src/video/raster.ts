/** Dots in rows from the top, as red, green, blue and alpha. */
export interface Raster {
  width: number;
  height: number;
  rgba: Uint8Array;
}
