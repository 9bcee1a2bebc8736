// Reads a CP/M directory, and the files that it names.
import { asciiText } from '../support/bytes.ts';
import { EXTENTS_PER_MODULE, RECORD_BYTES, RECORDS_PER_EXTENT, unpaddedName } from '../support/cpm-files.ts';
import { InputError, naming } from '../support/input-error.ts';
import { type CpmFormat, formatsFor, readRecord, type Tracks } from './cpm-formats.ts';
import { type Directory, type FileOnDisk, inNameOrder } from './directory.ts';

export const ENTRY_BYTES = 32;
export const ENTRY = { user: 0, name: 1, type: 9, extent: 12, module: 14, records: 15, blocks: 16 };
export const FREE = 0xe5;
export const LAST_USER = 15;
const USERS = 32;
/** CP/M 3's label and date stamps, and CDOS's label. */
const NOT_FILES = [0x20, 0x21, 0x81];
/** No file is longer than 8 MB. */
const MODULES = 16;
const FLAG = 0x80;

export interface CpmFile extends FileOnDisk {
  /** Its name and type as they stand in the directory, flags and all. */
  label: Uint8Array;
  isReadOnly: boolean;
  slots: number[];
  /** In the file's order. A file that was written at random may have holes. */
  blocks: (number | undefined)[];
}

export interface CpmDirectory extends Directory {
  files: CpmFile[];
  tracks: Tracks;
  format: CpmFormat;
  /** Every entry, as on the disk. */
  bytes: Uint8Array;
  freeBlocks: number[];
  /** How many entries are not entries at all. */
  nonsense: number;
}

export const entryAt = (bytes: Uint8Array, slot: number): Uint8Array =>
  bytes.subarray(slot * ENTRY_BYTES, (slot + 1) * ENTRY_BYTES);
export const hasWideBlockNumbers = ({ blocks }: CpmFormat): boolean => blocks > 256;
export const blocksPerEntry = ({ extentsPerEntry, blockBytes }: CpmFormat): number =>
  (extentsPerEntry * RECORDS_PER_EXTENT * RECORD_BYTES) / blockBytes;
export const blocksHeldBy = (files: readonly CpmFile[]): number[] =>
  files.flatMap(({ blocks }) => blocks.flatMap((block) => block ?? []));

function blocksIn(entry: Uint8Array, format: CpmFormat): number[] {
  const numbers = [...entry.subarray(ENTRY.blocks)];
  return hasWideBlockNumbers(format)
    ? numbers.flatMap((low, at) => (at % 2 ? [] : low + 256 * numbers[at + 1]))
    : numbers;
}

function nameIn(entry: Uint8Array): string | undefined {
  const label = asciiText(entry.subarray(ENTRY.name, ENTRY.extent));
  return /[^ -~]/.test(label) ? undefined : unpaddedName(label) || undefined;
}

/** Bit 7 is the BDOS's own mark on an open file, which some versions let reach the disk. */
const moduleOf = (entry: Uint8Array): number => entry[ENTRY.module] & ~FLAG;

const hasSaneCounts = (entry: Uint8Array): boolean =>
  entry[ENTRY.extent] < EXTENTS_PER_MODULE && moduleOf(entry) < MODULES && entry[ENTRY.records] <= RECORDS_PER_EXTENT;

function contentOf(tracks: Tracks, format: CpmFormat, { size, blocks }: CpmFile): Uint8Array {
  const bytes = new Uint8Array(size);
  const recordsPerBlock = format.blockBytes / RECORD_BYTES;
  for (let record = 0; record * RECORD_BYTES < size; record++) {
    const block = blocks[Math.floor(record / recordsPerBlock)];
    if (block)
      bytes.set(
        readRecord(tracks, format, block * recordsPerBlock + (record % recordsPerBlock)),
        record * RECORD_BYTES,
      );
  }
  return bytes;
}

class DirectoryReader {
  readonly faults: string[] = [];
  readonly files = new Map<string, CpmFile>();
  readonly owners = new Map<number, CpmFile>();
  nonsense = 0;
  private readonly damage = new Map<CpmFile, string>();

  constructor(
    private readonly tracks: Tracks,
    private readonly format: CpmFormat,
  ) {}

  readEntries(): Uint8Array {
    const bytes = new Uint8Array(this.format.entries * ENTRY_BYTES).fill(FREE);
    for (let record = 0; record * RECORD_BYTES < bytes.length; record++) {
      try {
        bytes.set(readRecord(this.tracks, this.format, record), record * RECORD_BYTES);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.faults.push(error.message);
        this.nonsense++;
      }
    }
    for (let slot = 0; slot < this.format.entries; slot++) this.take(entryAt(bytes, slot), slot);
    return bytes;
  }

  private take(entry: Uint8Array, slot: number): void {
    const user = entry[ENTRY.user];
    if (user === FREE) return;
    const name = nameIn(entry);
    const isSane = hasSaneCounts(entry);
    // CP/M 2.2 lets a program use these numbers too, but CP/M 3 keeps passwords there, with no records.
    const isPassword = user > LAST_USER && user < USERS && name && (!isSane || entry[ENTRY.records] === 0);
    if (isPassword || NOT_FILES.includes(user)) return;
    if (name && user < USERS) {
      const file = this.fileFor(entry, user, name);
      file.slots.push(slot);
      if (isSane) this.addExtent(file, entry);
      else this.blame(file, `entry ${slot} gives ${name} an impossible length`);
    } else this.faults.push(`entry ${slot} is not a file's`);
    if (!name || user >= USERS || !isSane) this.nonsense++;
  }

  private fileFor(entry: Uint8Array, user: number, name: string): CpmFile {
    const key = `${user}:${name}`;
    const known = this.files.get(key);
    if (known) return known;
    const [isReadOnly, isSystem] = [0, 1].map((at) => entry[ENTRY.type + at] >= FLAG);
    const notes = [user > 0 && `user ${user}`, isReadOnly && 'read-only', isSystem && 'system'].flatMap(
      (note) => note || [],
    );
    const read = (): Uint8Array =>
      naming(name, () => {
        const damage = this.damage.get(file);
        if (damage) throw new InputError(`the directory is damaged: ${damage}`);
        return contentOf(this.tracks, this.format, file);
      });
    const label = entry.slice(ENTRY.name, ENTRY.extent);
    const file: CpmFile = { name, user, size: 0, notes, read, label, isReadOnly, slots: [], blocks: [] };
    this.files.set(key, file);
    return file;
  }

  private addExtent(file: CpmFile, entry: Uint8Array): void {
    const { format } = this;
    const extent = moduleOf(entry) * EXTENTS_PER_MODULE + entry[ENTRY.extent];
    const perEntry = blocksPerEntry(format);
    const first = Math.floor(extent / format.extentsPerEntry) * perEntry;
    file.size = Math.max(file.size, (extent * RECORDS_PER_EXTENT + entry[ENTRY.records]) * RECORD_BYTES);
    for (const [index, block] of blocksIn(entry, format).entries()) {
      if (block === 0) continue;
      const owner = this.owners.get(block);
      if (block * format.blockBytes < format.entries * ENTRY_BYTES || block >= format.blocks)
        this.blame(file, `${file.name} claims block ${block}, which no file can have`);
      else if (index >= perEntry || file.blocks[first + index])
        this.blame(file, `${file.name} has too many blocks for extent ${extent}`);
      // One of the two is likely to be whole, so both may still be read.
      else if (owner) this.faults.push(`${owner.name} and ${file.name} both claim block ${block}`);
      this.owners.set(block, file);
      file.blocks[first + index] = block;
    }
  }

  private blame(file: CpmFile, fault: string): void {
    if (this.damage.has(file)) return;
    this.damage.set(file, fault);
    this.faults.push(fault);
  }
}

export function readCpmDirectoryAs(tracks: Tracks, format: CpmFormat): CpmDirectory {
  const reader = new DirectoryReader(tracks, format);
  const bytes = reader.readEntries();
  const { files, faults, owners, nonsense } = reader;
  const roomBytes = (tracks.length - format.systemTracks) * format.skew.length * RECORD_BYTES;
  const blocks = Math.min(format.blocks, Math.floor(roomBytes / format.blockBytes));
  const freeBlocks = Array.from({ length: blocks }, (_, block) => block).filter(
    (block) => block >= format.reservedBlocks && !owners.has(block),
  );
  return {
    system: 'CP/M',
    files: [...files.values()].sort(inNameOrder),
    freeBytes: freeBlocks.length * format.blockBytes,
    isWritable: format.medium !== 'IBM 3740',
    faults,
    tracks,
    format,
    bytes,
    freeBlocks,
    nonsense,
  };
}

/** A disk does not say what format it has, so this takes the one in which it makes most sense. */
export function readCpmDirectory(tracks: Tracks): CpmDirectory {
  return formatsFor(tracks)
    .map((format) => readCpmDirectoryAs(tracks, format))
    .reduce((best, next) => (next.faults.length < best.faults.length ? next : best));
}
