// CP/M 2.2's calls that take a file control block. Each finds its file by name, so nothing is held open.
import { isCpmName, paddedName, RECORD_BYTES, RECORDS_PER_EXTENT, unpaddedName } from '../../../support/cpm-files.ts';
import type { CpuAccess } from '../board.ts';
import {
  type DriveFile,
  directoryEntry,
  entriesOf,
  fitsDrive,
  isReadOnly,
  NAME_BYTES,
  readRecord,
  recordsOf,
  withFiles,
  withRecord,
} from './drive.ts';
import { FCB, Fcb } from './fcb.ts';
import { type CpmState, NAMELESS_FILE, noteLack } from './state.ts';

export const FAILED = 0xff;
const RESULT = { done: 0, noRecord: 1, diskFull: 2, noExtent: 4, pastDisk: 6 } as const;
const MOST_RECORDS = 0x10000;
const ANY = 0x3f;
const FREE_ENTRY = 0xe5;

const matches = (pattern: string, { name }: DriveFile): boolean =>
  [...paddedName(name)].every((letter, at) => pattern[at] === '?' || pattern[at] === letter);

export class FileCalls {
  private readonly fcb: Fcb;
  private readonly buffer: Fcb;

  constructor(
    private readonly state: CpmState,
    access: CpuAccess,
    address: number,
  ) {
    this.fcb = new Fcb(access, address);
    this.buffer = new Fcb(access, state.buffer);
  }

  open(): number {
    this.fcb.put(FCB.module, [0]);
    const [file] = this.named();
    if (!file || this.fcb.extent >= entriesOf(file)) return FAILED;
    this.fcb.put(FCB.name, this.entry(file, this.fcb.extent).subarray(FCB.name));
    return RESULT.done;
  }

  close(): number {
    return this.named().length > 0 ? RESULT.done : FAILED;
  }

  searchFirst(): number {
    const { fcb, state } = this;
    const everything = fcb.byteAt(FCB.drive) === ANY;
    const pattern = everything ? '?'.repeat(NAME_BYTES) : fcb.nameAt();
    const extent = everything || fcb.byteAt(FCB.extent) === ANY ? null : fcb.byteAt(FCB.extent);
    state.search = this.isForDriveA() ? { pattern, extent, given: 0 } : null;
    return this.searchNext();
  }

  searchNext(): number {
    const { search, files } = this.state;
    if (!search) return FAILED;
    const found = files
      .filter((file) => matches(search.pattern, file))
      .flatMap((file) => Array.from({ length: entriesOf(file) }, (_, extent) => ({ file, extent })))
      .filter(({ extent }) => search.extent === null || extent === search.extent)[search.given];
    if (!found) return FAILED;
    this.state.search = { ...search, given: search.given + 1 };
    const record = new Uint8Array(RECORD_BYTES).fill(FREE_ENTRY);
    record.set(this.entry(found.file, found.extent));
    this.buffer.put(0, record);
    return RESULT.done;
  }

  delete(): number {
    const doomed = this.named();
    return doomed.length > 0 && this.change(doomed, []) ? RESULT.done : FAILED;
  }

  /** A namesake is replaced, where CP/M would keep both and find only one. */
  make(): number {
    const { fcb } = this;
    fcb.put(FCB.module, [0]);
    const name = this.newName(FCB.name);
    const [old] = name ? this.named() : [];
    // A program that keeps its own place in a file makes each later extent too.
    const file = old && fcb.extent > 0 ? old : name && { name, extents: [], attributes: 0, changed: true };
    if (!file || !this.change([], [file])) return FAILED;
    this.moveToExtent(file, fcb.extent);
    return RESULT.done;
  }

  rename(): number {
    const [file] = this.named();
    const name = file && this.newName(FCB.newName);
    return name && this.change([file], [{ ...file, name, changed: true }]) ? RESULT.done : FAILED;
  }

  setAttributes(): number {
    const { state, fcb } = this;
    const marked = this.named().map((file) => ({ ...file, attributes: fcb.attributes }));
    state.files = withFiles(state.files, marked);
    return marked.length > 0 ? RESULT.done : FAILED;
  }

  readNext(): number {
    const [file] = this.named();
    const record = this.fcb.position;
    if (!file || record >= recordsOf(file)) return RESULT.noRecord;
    this.buffer.put(0, readRecord(file, record));
    this.moveTo(file, record, 1);
    return RESULT.done;
  }

  readRandom(): number {
    const [file] = this.named();
    const record = this.fcb.randomRecord;
    if (record >= MOST_RECORDS) return RESULT.pastDisk;
    if (!file) return RESULT.noExtent;
    this.moveTo(file, record, 0);
    if (record >= recordsOf(file)) return this.fcb.extent < entriesOf(file) ? RESULT.noRecord : RESULT.noExtent;
    this.buffer.put(0, readRecord(file, record));
    return RESULT.done;
  }

  writeNext(): number {
    return this.write(this.fcb.position, 1);
  }

  writeRandom(): number {
    return this.write(this.fcb.randomRecord, 0);
  }

  measure(): number {
    const [file] = this.named();
    this.fcb.randomRecord = file ? recordsOf(file) : 0;
    return file ? RESULT.done : FAILED;
  }

  tellPosition(): number {
    this.fcb.randomRecord = this.fcb.position;
    return RESULT.done;
  }

  private write(record: number, advance: number): number {
    if (record >= MOST_RECORDS) return RESULT.pastDisk;
    const [old] = this.named();
    const file = old && withRecord(old, record, this.buffer.bytesAt(0, RECORD_BYTES));
    if (!file || !this.change([], [file])) return RESULT.diskFull;
    this.moveTo(file, record, advance);
    return RESULT.done;
  }

  /** Does all of it or none. */
  private change(removed: DriveFile[], added: DriveFile[]): boolean {
    const { state } = this;
    const kept = state.files.filter((file) => !removed.includes(file));
    const files = withFiles(kept, added);
    const lost = [...removed, ...kept.filter(({ name }) => added.some((file) => file.name === name))];
    if (state.writeProtected || lost.some(isReadOnly) || !fitsDrive(files)) return false;
    state.files = files;
    return true;
  }

  /** As in CP/M, the record's number may stand at 128 until the next call moves on to another extent. */
  private moveTo(file: DriveFile, record: number, advance: number): void {
    this.moveToExtent(file, Math.floor(record / RECORDS_PER_EXTENT));
    this.fcb.put(FCB.record, [(record % RECORDS_PER_EXTENT) + advance]);
  }

  private moveToExtent(file: DriveFile, extent: number): void {
    this.fcb.put(FCB.extent, this.entry(file, extent).subarray(FCB.extent));
  }

  private entry(file: DriveFile, extent: number): Uint8Array {
    return directoryEntry(this.state.files, file, extent, this.state.user);
  }

  private named(): DriveFile[] {
    const pattern = this.fcb.nameAt();
    return this.isForDriveA() ? this.state.files.filter((file) => matches(pattern, file)) : [];
  }

  private newName(offset: number): string | undefined {
    const padded = this.fcb.nameAt(offset);
    const name = unpaddedName(padded);
    if (!this.isForDriveA()) return undefined;
    if (isCpmName(name) && paddedName(name) === padded) return name;
    noteLack(this.state, padded[0] === ' ' ? NAMELESS_FILE : `a file named "${name.replace(/[^ -~]/g, '?')}"`);
    return undefined;
  }

  private isForDriveA(): boolean {
    const code = this.fcb.byteAt(FCB.drive);
    return code === ANY || hasDrive(this.state, Math.max(0, (code & 0x1f) - 1));
  }
}

/** Drives count from 0. */
export function hasDrive(state: CpmState, drive: number): boolean {
  if (drive > 0) noteLack(state, drive < 16 ? `drive ${String.fromCharCode(0x41 + drive)}` : `drive number ${drive}`);
  return drive === 0;
}
