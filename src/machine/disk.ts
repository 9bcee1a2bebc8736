import * as v from 'valibot';
import { bytesSchema, flag, label } from '../support/schemas.ts';
export const SECTOR_BYTES = 137;
export const MOST_TRACKS = 2048;

const geometry = (tracks: number, sectors: number): Geometry => ({
  tracks,
  sectors,
  trackBytes: sectors * SECTOR_BYTES,
});

export type DiskKind = '8-inch disk' | 'minidisk';

export interface Geometry {
  /** An 8-inch image may have more. */
  tracks: number;
  sectors: number;
  trackBytes: number;
}

export const DISK_KINDS: Record<DiskKind, Geometry> = { '8-inch disk': geometry(77, 32), minidisk: geometry(35, 16) };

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

export function kindOf({ tracks }: Pick<Disk, 'tracks'>): DiskKind {
  return tracks[0]?.length === DISK_KINDS.minidisk.trackBytes ? 'minidisk' : '8-inch disk';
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
  tracks: v.pipe(
    v.array(bytesSchema),
    v.minLength(1),
    v.maxLength(MOST_TRACKS),
    v.check(
      (tracks) => tracks.every(({ length }) => length === DISK_KINDS[kindOf({ tracks })].trackBytes),
      "they are neither an 8-inch disk's nor a minidisk's",
    ),
    v.check(
      (tracks) => kindOf({ tracks }) !== 'minidisk' || tracks.length === DISK_KINDS.minidisk.tracks,
      `a minidisk has ${DISK_KINDS.minidisk.tracks}`,
    ),
  ),
  padding: bytesSchema,
  writeProtected: flag,
  changed: flag,
});
