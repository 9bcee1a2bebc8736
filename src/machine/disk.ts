export const SECTOR_BYTES = 137;
export const SECTORS = 32;
export const TRACK_BYTES: number = SECTORS * SECTOR_BYTES;

export interface Disk {
  name: string;
  /** A write replaces its track, so snapshots share all the others. */
  tracks: Uint8Array[];
  /** What the image file had after its last track, to be put back when it is saved. */
  padding: Uint8Array;
  writeProtected: boolean;
  /** Written to since it was put in or last saved. */
  changed: boolean;
}

export function writeSector(disk: Disk, track: number, sector: number, bytes: Uint8Array): void {
  const old = disk.tracks[track];
  if (!old || disk.writeProtected) return;
  disk.tracks[track] = old.slice();
  disk.tracks[track].set(bytes, sector * SECTOR_BYTES);
  disk.changed = true;
}
