// Drive A is a list of files. A directory and blocks are made up for the programs that ask to see them.
import { asciiBytes, concatBytes } from '../../../support/bytes.ts';
import {
  END_OF_TEXT,
  EXTENTS_PER_MODULE,
  paddedName,
  RECORD_BYTES,
  RECORDS_PER_EXTENT,
} from '../../../support/cpm-files.ts';

export const EXTENT_BYTES = RECORDS_PER_EXTENT * RECORD_BYTES;
export const NAME_BYTES = 11;
const BLOCK_BYTES = 2048;
const BLOCKS = 4096;
const DIRECTORY_BLOCKS = 16;
export const MOST_ENTRIES = 1024;
export const DRIVE_BYTES = (BLOCKS - DIRECTORY_BLOCKS) * BLOCK_BYTES;

const wordBytes = (word: number): number[] => [word & 0xff, word >> 8];
/** SPT, BSH, BLM, EXM, DSM, DRM, AL0, AL1, CKS and OFF. */
export const DISK_PARAMETERS: readonly number[] = [
  ...wordBytes(128),
  ...[4, 15, 0],
  ...wordBytes(BLOCKS - 1),
  ...wordBytes(MOST_ENTRIES - 1),
  ...[0xff, 0xff, 0, 0, 0, 0],
];

/** It is replaced and never changed, and so is the list that holds it. */
export interface DriveFile {
  name: string;
  /** All but the last are full, so that a write copies only one. */
  extents: Uint8Array[];
  /** Bit 7 of each byte of the name, the first lowest. */
  attributes: number;
  /** It is not as it was when it was opened. */
  changed: boolean;
}

export const READ_ONLY = 1 << 8;
export const isReadOnly = ({ attributes }: DriveFile): boolean => (attributes & READ_ONLY) !== 0;

export function driveFile(name: string, bytes: Uint8Array, changed = false): DriveFile {
  const extents = Array.from({ length: Math.ceil(bytes.length / EXTENT_BYTES) }, (_, index) =>
    bytes.slice(index * EXTENT_BYTES, (index + 1) * EXTENT_BYTES),
  );
  return { name, extents, attributes: 0, changed };
}

export const contentsOf = ({ extents }: DriveFile): Uint8Array => concatBytes(extents);
export const lengthOf = ({ extents }: DriveFile): number =>
  extents.length && (extents.length - 1) * EXTENT_BYTES + extents[extents.length - 1].length;
export const recordsOf = (file: DriveFile): number => Math.ceil(lengthOf(file) / RECORD_BYTES);
export const entriesOf = ({ extents }: DriveFile): number => Math.max(1, extents.length);
const blocksOf = (file: DriveFile): number => Math.ceil(lengthOf(file) / BLOCK_BYTES);
const total = (files: readonly DriveFile[], measure: (file: DriveFile) => number): number =>
  files.reduce((sum, file) => sum + measure(file), 0);

export const freeBytes = (files: readonly DriveFile[]): number => DRIVE_BYTES - total(files, blocksOf) * BLOCK_BYTES;
export const fitsDrive = (files: readonly DriveFile[]): boolean =>
  freeBytes(files) >= 0 && total(files, entriesOf) <= MOST_ENTRIES;

/** In place of any namesakes, and in the order of their names. */
export function withFiles(files: readonly DriveFile[], added: readonly DriveFile[]): DriveFile[] {
  const byName = new Map([...files, ...added].map((file) => [file.name, file]));
  return [...byName.values()].sort((one, other) => (one.name < other.name ? -1 : 1));
}

export function readRecord({ extents }: DriveFile, record: number): Uint8Array {
  const start = (record % RECORDS_PER_EXTENT) * RECORD_BYTES;
  const bytes = new Uint8Array(RECORD_BYTES).fill(END_OF_TEXT);
  bytes.set(extents[Math.floor(record / RECORDS_PER_EXTENT)].subarray(start, start + RECORD_BYTES));
  return bytes;
}

/** Whatever lies between the old end and the record reads as zeros. */
export function withRecord(file: DriveFile, record: number, bytes: Uint8Array): DriveFile {
  const extents = [...file.extents];
  const target = Math.floor(record / RECORDS_PER_EXTENT);
  const start = (record % RECORDS_PER_EXTENT) * RECORD_BYTES;
  for (let index = Math.max(0, Math.min(target, extents.length - 1)); index <= target; index++) {
    const old = extents[index] ?? [];
    const oldEnd = Math.ceil(old.length / RECORD_BYTES) * RECORD_BYTES;
    extents[index] = new Uint8Array(index < target ? EXTENT_BYTES : Math.max(oldEnd, start + RECORD_BYTES));
    extents[index].fill(END_OF_TEXT, 0, oldEnd).set(old);
  }
  extents[target].set(bytes, start);
  return { ...file, extents, changed: true };
}

/** One extent's 32 bytes, as if the files lay end to end. */
export function directoryEntry(files: readonly DriveFile[], file: DriveFile, extent: number, user: number): Uint8Array {
  const length = file.extents[extent]?.length ?? 0;
  const earlier = total(files.slice(0, files.indexOf(file)), blocksOf) + (extent * EXTENT_BYTES) / BLOCK_BYTES;
  const blocks = Array.from({ length: EXTENT_BYTES / BLOCK_BYTES }, (_, index) =>
    wordBytes(index * BLOCK_BYTES < length ? DIRECTORY_BLOCKS + earlier + index : 0),
  );
  return Uint8Array.of(
    user,
    ...asciiBytes(paddedName(file.name)).map((letter, at) => letter | (((file.attributes >> at) & 1) << 7)),
    extent % EXTENTS_PER_MODULE,
    0,
    Math.floor(extent / EXTENTS_PER_MODULE),
    Math.ceil(length / RECORD_BYTES),
    ...blocks.flat(),
  );
}

/** A bit for each block, set if it is in use. */
export function allocationOf(files: readonly DriveFile[]): Uint8Array {
  const used = DIRECTORY_BLOCKS + total(files, blocksOf);
  return new Uint8Array(BLOCKS / 8).map((_, at) => 0xff00 >> Math.max(0, Math.min(8, used - at * 8)));
}
