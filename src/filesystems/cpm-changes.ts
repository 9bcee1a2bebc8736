// Adds files to a CP/M disk, and removes them. All of a change is made, on new tracks, or none of it.
import { asciiBytes } from '../support/bytes.ts';
import {
  baseName,
  cpmNameOf,
  END_OF_TEXT,
  EXTENTS_PER_MODULE,
  inWholeRecords,
  paddedName,
  RECORD_BYTES,
  RECORDS_PER_EXTENT,
} from '../support/cpm-files.ts';
import { InputError } from '../support/input-error.ts';
import { counted, kilobytes } from '../support/numbers.ts';
import {
  blocksHeldBy,
  blocksPerEntry,
  type CpmDirectory,
  type CpmFile,
  ENTRY,
  ENTRY_BYTES,
  entryAt,
  FREE,
  hasWideBlockNumbers,
  readCpmDirectoryAs,
} from './cpm-directory.ts';
import { writeRecords } from './cpm-formats.ts';

export interface FileId {
  name: string;
  user: number;
}

export interface NewFile extends FileId {
  bytes: Uint8Array;
  /** The file that it was copied from, whose flags and holes it keeps. */
  like?: Pick<CpmFile, 'label' | 'blocks'>;
}

export interface Change {
  remove?: readonly FileId[];
  /** Each replaces any file of its name. */
  add?: readonly NewFile[];
  /** Lets read-only files be removed and replaced. */
  force?: boolean;
}

export const isSameFile = (one: FileId, other: FileId): boolean => one.name === other.name && one.user === other.user;

/** The name that a host's file takes on a disk. */
export function nameOnDisk(path: string): string {
  const name = cpmNameOf(path);
  if (name) return name;
  throw new InputError(
    `${baseName(path)}: a CP/M name has up to eight characters, and up to three after a dot, with no spaces, accents or any of <>,;:=?*[]|"`,
  );
}

/** The nearest name that CP/M can have. */
export function shortenedName(path: string): string {
  const plain = (part: string): string =>
    [...part.normalize('NFKD')].flatMap((letter) => cpmNameOf(letter) ?? []).join('');
  const whole = baseName(path);
  const dot = whole.lastIndexOf('.') > 0 ? whole.lastIndexOf('.') : whole.length;
  const [name, type] = [plain(whole.slice(0, dot)).slice(0, 8) || 'FILE', plain(whole.slice(dot)).slice(0, 3)];
  return type ? `${name}.${type}` : name;
}

/** The files that a change would remove or replace. */
export const filesLostTo = ({ files }: CpmDirectory, { remove = [], add = [] }: Change): CpmFile[] =>
  files.filter((file) => [...remove, ...add].some((id) => isSameFile(id, file)));

const labelOf = ({ name, like }: NewFile): Uint8Array => like?.label ?? asciiBytes(paddedName(nameOnDisk(name)));

function check(directory: CpmDirectory, change: Change): void {
  const { remove = [], add = [], force } = change;
  if (directory.faults.length > 0)
    throw new InputError(`its directory is damaged, so it is left as it is: ${directory.faults[0]}`);
  const missing = remove.find((id) => !directory.files.some((file) => isSameFile(id, file)));
  if (missing) throw new InputError(`there is no ${missing.name} on it`);
  const twice = add.find((file, index) => add.findIndex((other) => isSameFile(file, other)) < index);
  if (twice) throw new InputError(`two of the files would both be ${twice.name}`);
  const guarded = filesLostTo(directory, change).find(({ isReadOnly }) => isReadOnly);
  if (guarded && !force) throw new InputError(`${guarded.name} is marked read-only`);
}

interface Extent {
  file: NewFile;
  /** How many records the file has, up to the end of this entry. */
  end: number;
  /** Nothing, for a hole. */
  blocks: (Uint8Array | undefined)[];
}

function extentsOf(file: NewFile, { format }: CpmDirectory): Extent[] {
  const bytes = inWholeRecords(file.bytes);
  const { blockBytes } = format;
  const entryBytes = blocksPerEntry(format) * blockBytes;
  const extents = Array.from({ length: Math.max(1, Math.ceil(bytes.length / entryBytes)) }, (_, index): Extent => {
    const [start, end] = [index * entryBytes, Math.min(bytes.length, (index + 1) * entryBytes)];
    const blocks = Array.from({ length: Math.ceil((end - start) / blockBytes) }, (__, block) => {
      const at = start + block * blockBytes;
      return file.like && !file.like.blocks[at / blockBytes] ? undefined : bytes.subarray(at, at + blockBytes);
    });
    return { file, end: end / RECORD_BYTES, blocks };
  });
  return extents.filter(({ blocks }, index) => index === 0 || index === extents.length - 1 || blocks.some(Boolean));
}

function checkRoom(extents: Extent[], freeBlocks: number, freeSlots: number, blockBytes: number): void {
  const names = [...new Set(extents.map(({ file }) => file.name))];
  const what = names.length === 1 ? `${names[0]} needs` : `the ${names.length} files need`;
  const blocks = extents.flatMap((extent) => extent.blocks.filter(Boolean)).length;
  if (blocks > freeBlocks)
    throw new InputError(
      `the disk is too full: ${what} ${kilobytes(blocks * blockBytes)}, and ${kilobytes(freeBlocks * blockBytes)} is free`,
    );
  if (extents.length > freeSlots)
    throw new InputError(
      `the directory is too full: ${what} ${counted(extents.length, 'place')} in it, and it has ${freeSlots} left`,
    );
}

/** `promised` are blocks that a running CP/M has given to a file which is not yet closed. */
export function changeFiles(
  directory: CpmDirectory,
  change: Change,
  promised: ReadonlySet<number> = new Set(),
): CpmDirectory {
  check(directory, change);
  const { format } = directory;
  const lost = filesLostTo(directory, change);
  const bytes = directory.bytes.slice();
  const changedSlots = lost.flatMap(({ slots }) => slots);
  for (const slot of changedSlots) entryAt(bytes, slot)[ENTRY.user] = FREE;
  const freeSlots = Array.from({ length: format.entries }, (_, slot) => slot).filter(
    (slot) => entryAt(bytes, slot)[ENTRY.user] === FREE,
  );
  const freeBlocks = [...directory.freeBlocks.filter((block) => !promised.has(block)), ...blocksHeldBy(lost)]
    .filter((block) => block >= format.reservedBlocks)
    .sort((one, other) => one - other);
  const extents = (change.add ?? []).flatMap((file) => extentsOf(file, directory));
  checkRoom(extents, freeBlocks.length, freeSlots.length, format.blockBytes);

  const records = new Map<number, Uint8Array>();
  const store = (data: Uint8Array): number => {
    const block = freeBlocks.shift() as number;
    const whole = new Uint8Array(format.blockBytes).fill(END_OF_TEXT);
    whole.set(data);
    for (let at = 0; at < whole.length; at += RECORD_BYTES)
      records.set((block * format.blockBytes + at) / RECORD_BYTES, whole.subarray(at, at + RECORD_BYTES));
    return block;
  };
  for (const [index, { file, end, blocks }] of extents.entries()) {
    const entry = entryAt(bytes, freeSlots[index]).fill(0);
    const extent = Math.max(0, Math.floor((end - 1) / RECORDS_PER_EXTENT));
    const numbers = blocks.map((data) => (data ? store(data) : 0));
    entry[ENTRY.user] = file.user;
    entry.set(labelOf(file), ENTRY.name);
    entry[ENTRY.extent] = extent % EXTENTS_PER_MODULE;
    entry[ENTRY.module] = Math.floor(extent / EXTENTS_PER_MODULE);
    entry[ENTRY.records] = end - extent * RECORDS_PER_EXTENT;
    entry.set(
      hasWideBlockNumbers(format) ? numbers.flatMap((block) => [block & 0xff, block >> 8]) : numbers,
      ENTRY.blocks,
    );
    changedSlots.push(freeSlots[index]);
  }
  for (const slot of changedSlots) {
    const record = Math.floor((slot * ENTRY_BYTES) / RECORD_BYTES);
    records.set(record, bytes.subarray(record * RECORD_BYTES, (record + 1) * RECORD_BYTES));
  }
  return readCpmDirectoryAs(writeRecords(directory.tracks, format, records), format);
}
