// Where CP/M keeps its records on each kind of disk.
import { layoutOn } from '../formats/disk-image.ts';
import {
  BOOT_LAYOUT,
  dataIn,
  FILE_LAYOUT,
  interleave,
  isSound,
  makeSector,
  type SectorLayout,
} from '../formats/mits-sector.ts';
import { DISK_KINDS, type DiskKind, kindOf, MOST_TRACKS, SECTOR_BYTES } from '../machine/disk.ts';
import { RECORD_BYTES } from '../support/cpm-files.ts';
import { InputError } from '../support/input-error.ts';

export type Tracks = readonly Uint8Array[];

export interface CpmFormat {
  /** An IBM 3740 image has only the data of each sector. */
  medium: DiskKind | 'IBM 3740';
  /** The sector for each record of a track. */
  skew: readonly number[];
  systemTracks: number;
  blockBytes: number;
  blocks: number;
  /** Never given to a new file. The directory may not fill them, and then some systems do use the rest. */
  reservedBlocks: number;
  entries: number;
  /** How many extents of 16K an entry stands for. */
  extentsPerEntry: number;
}

const evensThenOdds = (evens: number[]): number[] => [...evens, ...evens.map((sector) => sector + 1)];

const EIGHT_INCH: CpmFormat = {
  medium: '8-inch disk',
  skew: evensThenOdds([0, 8, 16, 24, 2, 10, 18, 26, 4, 12, 20, 28, 6, 14, 22, 30]),
  systemTracks: 2,
  blockBytes: 2048,
  blocks: 150,
  reservedBlocks: 2,
  entries: 64,
  // Half of an entry's block numbers go unused, as they did in CP/M 1.4.
  extentsPerEntry: 1,
};
const EIGHT_MB: CpmFormat = {
  ...EIGHT_INCH,
  blockBytes: 4096,
  blocks: 2046,
  reservedBlocks: 4,
  entries: 512,
  extentsPerEntry: 2,
};
const MINIDISK: CpmFormat = {
  medium: 'minidisk',
  skew: evensThenOdds([0, 2, 4, 6, 8, 10, 12, 14]),
  systemTracks: 4,
  blockBytes: 1024,
  blocks: 62,
  reservedBlocks: 1,
  entries: 32,
  extentsPerEntry: 1,
};
const IBM_3740: CpmFormat = {
  ...EIGHT_INCH,
  medium: 'IBM 3740',
  skew: evensThenOdds([0, 6, 12, 18, 24, 4, 10, 16, 22, 2, 8, 14, 20]),
  blockBytes: 1024,
  blocks: 243,
};

export const IBM_TRACKS = 77;
export const IBM_TRACK_BYTES: number = IBM_3740.skew.length * RECORD_BYTES;

/** Those that a disk of this shape may have, the likeliest first. */
export function formatsFor(tracks: Tracks): CpmFormat[] {
  if (tracks[0].length === IBM_TRACK_BYTES) return [IBM_3740];
  if (kindOf({ tracks: [tracks[0]] }) === 'minidisk') return [MINIDISK];
  if (tracks.length === MOST_TRACKS) return [EIGHT_MB, EIGHT_INCH];
  return tracks.length > DISK_KINDS['8-inch disk'].tracks ? [EIGHT_INCH, EIGHT_MB] : [EIGHT_INCH];
}

interface Place {
  track: number;
  /** As CP/M numbers it, and where it lies on the track. */
  sector: number;
  position: number;
  layout?: SectorLayout;
}

/** Records count from the start of the directory. */
function placeOf({ medium, skew, systemTracks }: CpmFormat, record: number): Place {
  const track = systemTracks + Math.floor(record / skew.length);
  const sector = skew[record % skew.length];
  const layout = medium === 'IBM 3740' ? undefined : layoutOn(medium, track);
  return { track, sector, layout, position: layout === FILE_LAYOUT ? interleave(sector, skew.length) : sector };
}

export function readRecord(tracks: Tracks, format: CpmFormat, record: number): Uint8Array {
  const { track, position, layout } = placeOf(format, record);
  const length = layout ? SECTOR_BYTES : RECORD_BYTES;
  const bytes = tracks[track]?.subarray(position * length, (position + 1) * length);
  if (bytes?.length !== length) throw new InputError(`the image ends before sector ${position} of track ${track}`);
  if (layout && !isSound(bytes, layout)) throw new InputError(`sector ${position} of track ${track} is damaged`);
  return layout ? dataIn(bytes, layout) : bytes;
}

/** Some systems keep to the boot layout throughout, and their directories lie elsewhere. */
export function hasForeignLayout(tracks: Tracks, { medium }: CpmFormat): boolean {
  const first = medium === 'IBM 3740' ? undefined : tracks.find((_, track) => layoutOn(medium, track) === FILE_LAYOUT);
  return first !== undefined && isSound(first, BOOT_LAYOUT) && !isSound(first, FILE_LAYOUT);
}

/** Gives new tracks, which share with the old whatever has not changed. */
export function writeRecords(tracks: Tracks, format: CpmFormat, records: Map<number, Uint8Array>): Uint8Array[] {
  const written = [...tracks];
  for (const [record, data] of records) {
    const { track, sector, position, layout } = placeOf(format, record);
    const bytes = layout ? makeSector(layout, track, sector, data) : data;
    if (written[track] === tracks[track]) written[track] = tracks[track].slice();
    written[track].set(bytes, position * bytes.length);
  }
  return written;
}
