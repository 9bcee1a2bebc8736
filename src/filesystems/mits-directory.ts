// Reads the directory that Disk BASIC, Timesharing BASIC and Altair DOS share, and the files that it names.
import { DATA_BYTES, dataIn, FILE_LAYOUT, interleave, isSound } from '../formats/mits-sector.ts';
import { DISK_KINDS, type DiskKind, kindOf, SECTOR_BYTES } from '../machine/disk.ts';
import { asciiText, concatBytes } from '../support/bytes.ts';
import { InputError } from '../support/input-error.ts';
import type { Tracks } from './cpm-formats.ts';
import { type Directory, type FileOnDisk, inNameOrder } from './directory.ts';

const DIRECTORY_TRACK: Record<DiskKind, number> = { '8-inch disk': 70, minidisk: 34 };
const ENTRY_BYTES = 16;
const ENTRY = { track: 8, sector: 9, type: 10 };
const DELETED = 0x00;
const END_OF_DIRECTORY = 0xff;
const SEQUENTIAL = 2;
const RANDOM = 4;
/** Space is given out in groups of this many sectors. */
const GROUP_SECTORS = 8;
/** A random file starts with the list of its groups, whose tracks count from here. */
const LIST_SECTORS = 2;
const FIRST_LISTED_TRACK = 6;
/** The first byte of a program that BASIC has saved in its own short form. */
const TOKENISED = 0xff;

class MitsDisk {
  readonly kind: DiskKind;
  readonly sectors: number;

  constructor(private readonly tracks: Tracks) {
    this.kind = kindOf({ tracks: [tracks[0]] });
    this.sectors = DISK_KINDS[this.kind].sectors;
  }

  /** Nothing, if it is damaged or not on the disk. */
  sectorAt(track: number, number: number): Uint8Array | undefined {
    const start = interleave(number, this.sectors) * SECTOR_BYTES;
    const sector = this.tracks[track]?.subarray(start, start + SECTOR_BYTES);
    return number < this.sectors && sector && isSound(sector, FILE_LAYOUT) ? sector : undefined;
  }

  /** `file` is its place in the directory, from 1, with which its sectors are marked. */
  sectorOf(file: number | undefined, track: number, number: number): Uint8Array {
    const sector = this.sectorAt(track, number);
    if (!sector) throw new InputError(`sector ${number} of track ${track} is damaged or missing`);
    if (file !== undefined && sector[FILE_LAYOUT.file] !== file)
      throw new InputError(`it leads to sector ${number} of track ${track}, which is not its own`);
    return sector;
  }

  *sequential(file: number, firstTrack: number, firstSector: number): Generator<Uint8Array> {
    const seen = new Set<number>();
    let [track, number] = [firstTrack, firstSector];
    do {
      if (seen.has(track * 256 + number))
        throw new InputError(`it goes round in a circle at sector ${number} of track ${track}`);
      seen.add(track * 256 + number);
      const sector = this.sectorOf(file, track, number);
      yield dataIn(sector, FILE_LAYOUT).subarray(0, sector[FILE_LAYOUT.used]);
      [track, number] = [sector[FILE_LAYOUT.nextTrack], sector[FILE_LAYOUT.nextSector]];
    } while (track !== 0 || number !== 0);
  }

  *random(file: number, track: number, number: number): Generator<Uint8Array> {
    const head = [this.sectorOf(file, track, number), this.sectorOf(undefined, track, number + 1)];
    const groups = concatBytes(head.map((sector) => dataIn(sector, FILE_LAYOUT))).subarray(
      0,
      head[0][FILE_LAYOUT.used],
    );
    for (const [index, group] of groups.entries()) {
      for (let sector = index === 0 ? LIST_SECTORS : 0; sector < GROUP_SECTORS; sector++) {
        const place = [FIRST_LISTED_TRACK + (group % 64), (group >> 6) * GROUP_SECTORS + sector] as const;
        yield dataIn(this.sectorOf(sector === 0 ? file : undefined, ...place), FILE_LAYOUT);
      }
    }
  }

  /** There is no map: a group is in use if its first sector has a file's number. */
  get freeBytes(): number {
    let groups = 0;
    for (let track = 0; track < DISK_KINDS[this.kind].tracks; track++) {
      const isForFiles =
        track !== DIRECTORY_TRACK[this.kind] && (this.kind === 'minidisk' || track >= FIRST_LISTED_TRACK);
      for (let number = 0; isForFiles && number < this.sectors; number += GROUP_SECTORS)
        if (this.sectorAt(track, number)?.[FILE_LAYOUT.file] === 0) groups++;
    }
    return groups * GROUP_SECTORS * DATA_BYTES;
  }
}

function fileFrom(disk: MitsDisk, entry: Uint8Array, number: number): FileOnDisk | undefined {
  const label = asciiText(entry.subarray(0, ENTRY.track));
  const type = entry[ENTRY.type];
  if (![SEQUENTIAL, RANDOM].includes(type) || entry[ENTRY.sector] >= disk.sectors) return undefined;
  const name = label.replace(/[^ -~]/g, '?').trimEnd() || '?';
  const parts: Uint8Array[] = [];
  let damage: string | undefined;
  try {
    for (const part of disk[type === RANDOM ? 'random' : 'sequential'](number, entry[ENTRY.track], entry[ENTRY.sector]))
      parts.push(part);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    damage = error.message;
  }
  const form = type === RANDOM ? 'random' : parts[0]?.[0] === TOKENISED && 'tokenised';
  return {
    name,
    user: 0,
    size: parts.reduce((size, { length }) => size + length, 0),
    notes: [form, damage && 'damaged'].flatMap((note) => note || []),
    read(): Uint8Array {
      if (damage) throw new InputError(`${name}: ${damage}`);
      return concatBytes(parts);
    },
  };
}

/** Nothing, if the disk has no such directory. */
export function readMitsDirectory(tracks: Tracks): Directory | undefined {
  const disk = new MitsDisk(tracks);
  const track = DIRECTORY_TRACK[disk.kind];
  const perSector = DATA_BYTES / ENTRY_BYTES;
  const files: FileOnDisk[] = [];
  const faults: string[] = [];
  let hasEnd = false;
  for (let slot = 0; slot < disk.sectors * perSector && !hasEnd; slot++) {
    const number = Math.floor(slot / perSector);
    const sector = disk.sectorAt(track, number);
    if (!sector) {
      if (slot % perSector === 0) faults.push(`sector ${number} of track ${track} is damaged`);
      continue;
    }
    const entry = dataIn(sector, FILE_LAYOUT).subarray((slot % perSector) * ENTRY_BYTES);
    hasEnd = entry[0] === END_OF_DIRECTORY;
    if (hasEnd || entry[0] === DELETED) continue;
    const file = fileFrom(disk, entry, slot + 1);
    if (file) files.push(file);
    else faults.push(`entry ${slot} is not a file's`);
  }
  const whole = files.filter(({ notes }) => !notes.includes('damaged'));
  if (whole.length === 0 && !(hasEnd && faults.length === 0)) return undefined;
  return {
    system: 'Disk BASIC or DOS',
    files: files.sort(inNameOrder),
    freeBytes: disk.freeBytes,
    faults,
    isWritable: false,
  };
}
