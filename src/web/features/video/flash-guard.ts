import type { Raster } from '../../../video/raster.ts';

/** A flash is two changes, so this allows one a second. */
const CALM_MS = 500;
/** The share of the screen's whole range of light that makes a change a large one. */
const LARGE_CHANGE = 0.08;

/** No raster is a dark screen. */
function changeBetween(one: Raster | undefined, other: Raster | undefined): number {
  const length = Math.max(one?.rgba.length ?? 0, other?.rgba.length ?? 0);
  if (one && other && one.width !== other.width) return 1;
  let sum = 0;
  for (let at = 0; at < length; at += 4) {
    let most = 0;
    for (let channel = at; channel < at + 3; channel++)
      most = Math.max(most, Math.abs((one?.rgba[channel] ?? 0) - (other?.rgba[channel] ?? 0)));
    sum += most;
  }
  return length && sum / 0xff / (length / 4);
}

/** For reduced motion: lets small changes through, and makes large ones wait their turn. */
export class FlashGuard {
  private shown?: Raster;
  private calmAtMs = 0;

  allows(raster: Raster | undefined, nowMs: number): boolean {
    if (changeBetween(this.shown, raster) >= LARGE_CHANGE) {
      if (nowMs < this.calmAtMs) return false;
      this.calmAtMs = nowMs + CALM_MS;
    }
    this.shown = raster;
    return true;
  }
}
