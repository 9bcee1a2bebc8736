// The two ways in which MITS software lays 128 bytes out in a sector of 137.
import { SECTOR_BYTES } from '../machine/disk.ts';
import { sumOf } from '../support/bytes.ts';

export const DATA_BYTES = 128;
/** The first tracks have the simpler layout, which the boot PROM reads. */
export const BOOT_LAYOUT = { data: 3, endMark: 131, checksum: 132 };
/** Its file number, count of bytes used and link are for Disk BASIC and DOS. */
export const FILE_LAYOUT = {
  sector: 1,
  file: 2,
  used: 3,
  checksum: 4,
  nextTrack: 5,
  nextSector: 6,
  data: 7,
  endMark: 135,
};
export type SectorLayout = typeof BOOT_LAYOUT;

const END_MARK = 0xff;

export const dataIn = (sector: Uint8Array, { data }: SectorLayout): Uint8Array =>
  sector.subarray(data, data + DATA_BYTES);

function checksumOf(sector: Uint8Array, layout: SectorLayout): number {
  const { file, used, nextTrack, nextSector } = FILE_LAYOUT;
  const extras = layout === FILE_LAYOUT ? [file, used, nextTrack, nextSector].map((at) => sector[at]) : [];
  return sumOf([sumOf(dataIn(sector, layout)), ...extras]);
}

export const isSound = (sector: Uint8Array, layout: SectorLayout): boolean =>
  sector[layout.endMark] === END_MARK && sector[layout.checksum] === checksumOf(sector, layout);

/** Turns a sector's number in the file layout into its place on the track, and back. */
export const interleave = (sector: number, sectors: number): number => (sector * 17) % sectors;

/** `number` is the sector's own, before interleaving. */
export function makeSector(layout: SectorLayout, track: number, number: number, data: Uint8Array): Uint8Array {
  const sector = new Uint8Array(SECTOR_BYTES);
  sector[0] = track | 0x80;
  if (layout === FILE_LAYOUT) sector[FILE_LAYOUT.sector] = number;
  sector.set(data, layout.data);
  sector[layout.endMark] = END_MARK;
  sector[layout.checksum] = checksumOf(sector, layout);
  return sector;
}
