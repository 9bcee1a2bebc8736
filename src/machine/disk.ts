import * as v from 'valibot';
import { bytesOfLength, bytesSchema, flag, label } from '../support/schemas.ts';
export const SECTOR_BYTES = 137;
export const SECTORS = 32;
export const TRACK_BYTES: number = SECTORS * SECTOR_BYTES;

export const MOST_TRACKS = 2048;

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

export const diskSchema: v.GenericSchema<Disk> = v.object({
  name: label,
  tracks: v.pipe(v.array(bytesOfLength(TRACK_BYTES)), v.minLength(1), v.maxLength(MOST_TRACKS)),
  padding: bytesSchema,
  writeProtected: flag,
  changed: flag,
});
