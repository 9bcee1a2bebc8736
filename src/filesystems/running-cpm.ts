// Changes the files on a disk under a running CP/M. It remembers which blocks are free, where the directory ends and
// what the directory adds up to, and its BIOS may hold a whole track. Each must be kept in step, or it would miss a
// new file, write over one, or take the disk for another and refuse to write.
import { activityOf } from '../machine/activity.ts';
import { CLOCK_HZ } from '../machine/constants.ts';
import type { Disk } from '../machine/disk.ts';
import type { DiskEdit } from '../machine/inputs.ts';
import type { Snapshot } from '../machine/state.ts';
import { concatBytes, sameBytes, sumOf } from '../support/bytes.ts';
import { RECORD_BYTES } from '../support/cpm-files.ts';
import { InputError } from '../support/input-error.ts';
import { type Change, changeFiles, filesLostTo, isSameFile } from './cpm-changes.ts';
import { blocksHeldBy, type CpmDirectory, type CpmFile, ENTRY, entryAt, FREE } from './cpm-directory.ts';
import { type CpmFormat, writeRecords } from './cpm-formats.ts';
import { BDOS, BIOS, CpmProbe, hasCpm, SCRATCH, systemStart, UnknownCpm, wordAt } from './cpm-probe.ts';
import { readWritableDirectory } from './filesystems.ts';

/** Where things lie in CP/M 2.2's disk parameter header and block. */
const HEADER = { entriesInUse: 2, parameters: 10, checksums: 12 };
const PARAMETERS = { blockShift: 2, lastBlock: 5, checkedRecords: 11, systemTracks: 13 };
const VERSION = { two: 0x20, three: 0x30 };
const ASK = 0xff;
const NOT_FOUND = 0xff;
const FCB_BYTES = 36;
/** Enough to start a minidisk's motor, and write and check a track. */
const FLUSH_SECONDS = 4;

/** CP/M is in the middle of something, and may be ready in a moment. */
export class BusyCpm extends Error {}

export interface PlannedChange {
  edit: DiskEdit;
  /** The files that it removes or replaces. */
  lost: CpmFile[];
}

interface Tables {
  allocation: number;
  checksums: number;
  checkedRecords: number;
  /** Version 1.4 always reads the whole directory. */
  entriesInUse?: number;
}

const diskIn = ({ state }: Snapshot, drive: number): Disk => state.floppy.drives[drive].disk as Disk;
const bitOf = (block: number): number => 0x80 >> (block % 8);

const checksumsOf = ({ bytes }: CpmDirectory): Uint8Array =>
  Uint8Array.from({ length: bytes.length / RECORD_BYTES }, (_, record) =>
    sumOf(bytes.subarray(record * RECORD_BYTES, (record + 1) * RECORD_BYTES)),
  );

/** Version 1.4 has no such call, and lifts the disk's head instead. */
const versionOf = (probe: CpmProbe): number => probe.bdos(BDOS.version) & 0xff;

/** The drive and user that CP/M is on, or nothing if no CP/M is running. */
export function placeInCpm(snapshot: Snapshot): { drive: number; user: number } | undefined {
  if (!hasCpm(snapshot)) return undefined;
  const probe = new CpmProbe(snapshot);
  try {
    const user = versionOf(probe) >= VERSION.two ? probe.bdos(BDOS.user, ASK) & 0x1f : 0;
    return { drive: probe.bdos(BDOS.currentDrive) & 0x0f, user };
  } catch (error) {
    if (error instanceof UnknownCpm) return undefined;
    throw error;
  }
}

/** Outside the system, or waiting in it for a key. */
function isBetweenCalls(snapshot: Snapshot): boolean {
  const { cpu, floppy } = snapshot.state;
  const activity = activityOf(new CpmProbe(snapshot).machine);
  if (activity === 'waiting') return true;
  const isQuiet = floppy.drives.every(({ usedAt }) => cpu.tStates - usedAt > CLOCK_HZ / 2);
  return isQuiet && (activity === 'polling' || cpu.pc < systemStart(snapshot.ram));
}

/**
 * A BIOS that holds a track writes it out and forgets it before it waits for a key, since that is when people change
 * disks. This gives the machine as if it had just done so, for the sake of a program that never waits in that way.
 */
function withTrackForgotten(snapshot: Snapshot): Snapshot {
  const probe = new CpmProbe(snapshot);
  const { cpu, floppy } = probe.machine.state;
  for (const uart of probe.machine.uarts) uart.state.receiverFull = false;
  const tookKey = probe.bios(BIOS.consoleInput, 0, FLUSH_SECONDS) !== undefined;
  const { drives } = snapshot.state.floppy;
  if (tookKey || floppy.drives.some(({ track }, drive) => track !== drives[drive].track)) throw new BusyCpm();
  // A stack of the BIOS's own may be in use in the real machine.
  if (cpu.sp < SCRATCH.start || cpu.sp > SCRATCH.end) return snapshot;
  const start = systemStart(snapshot.ram);
  let flushed: Snapshot = {
    ...snapshot,
    ram: concatBytes([snapshot.ram.subarray(0, start), probe.memory.subarray(start)]),
  };
  for (const [drive, { disk }] of floppy.drives.entries()) if (disk) flushed = withTracks(flushed, drive, disk.tracks);
  return flushed;
}

function withTracks(snapshot: Snapshot, drive: number, tracks: readonly Uint8Array[]): Snapshot {
  const { state } = snapshot;
  const disk = { ...diskIn(snapshot, drive), tracks: [...tracks] };
  const drives = state.floppy.drives.with(drive, { ...state.floppy.drives[drive], disk });
  return { ...snapshot, state: { ...state, floppy: { ...state.floppy, drives } } };
}

function tablesInHeader(probe: CpmProbe, drive: number, format: CpmFormat): Omit<Tables, 'allocation'> {
  const { memory } = probe;
  const header = probe.bios(BIOS.selectDisk, drive);
  if (!header) throw new UnknownCpm();
  const parameters = wordAt(memory, header + HEADER.parameters);
  const isSameFormat =
    RECORD_BYTES << memory[parameters + PARAMETERS.blockShift] === format.blockBytes &&
    wordAt(memory, parameters + PARAMETERS.lastBlock) === format.blocks - 1 &&
    wordAt(memory, parameters + PARAMETERS.systemTracks) === format.systemTracks;
  if (!isSameFormat) throw new InputError('the running CP/M takes that drive for another kind of disk');
  return {
    checksums: wordAt(memory, header + HEADER.checksums),
    checkedRecords: wordAt(memory, parameters + PARAMETERS.checkedRecords),
    entriesInUse: header + HEADER.entriesInUse,
  };
}

/** Version 1.4 does not say where its checksums are, so it is shown the disk with every sum different, and watched. */
function findChecksums(snapshot: Snapshot, drive: number, directory: CpmDirectory): Omit<Tables, 'allocation'> {
  const sums = checksumsOf(directory);
  const [plain, marked] = [directory.tracks, withEverySumRaised(directory)].map((tracks) => {
    const probe = new CpmProbe(withTracks(snapshot, drive, tracks));
    probe.bdos(BDOS.reset);
    probe.bdos(BDOS.select, drive);
    return probe.memory;
  });
  const checksums = plain.findIndex((_, at) =>
    sums.every((sum, record) => plain[at + record] === sum && marked[at + record] === ((sum + 1) & 0xff)),
  );
  if (checksums < 0) throw new UnknownCpm();
  return { checksums, checkedRecords: sums.length };
}

function withEverySumRaised({ tracks, format, bytes }: CpmDirectory): Uint8Array[] {
  const records = Array.from({ length: bytes.length / RECORD_BYTES }, (_, record): [number, Uint8Array] => {
    const data = bytes.slice(record * RECORD_BYTES, (record + 1) * RECORD_BYTES);
    data[ENTRY.name]++;
    return [record, data];
  });
  return writeRecords(tracks, format, new Map(records));
}

/** Nothing, if CP/M has not yet looked at the disk, and so remembers nothing of it. */
function findTables(snapshot: Snapshot, drive: number, directory: CpmDirectory): Tables | undefined {
  const probe = new CpmProbe(snapshot);
  const version = versionOf(probe);
  if (version >= VERSION.three) throw new UnknownCpm();
  if (((probe.bdos(BDOS.loggedIn) >> drive) & 1) === 0) return undefined;
  probe.bdos(BDOS.select, drive);
  const allocation = probe.bdos(BDOS.allocation);
  if (allocation < systemStart(snapshot.ram)) throw new UnknownCpm();
  const rest =
    version >= VERSION.two ? tablesInHeader(probe, drive, directory.format) : findChecksums(snapshot, drive, directory);
  return { allocation, ...rest };
}

/** Those that CP/M has given to files that are still open, and which the directory does not show yet. */
function promisedBlocks(ram: Uint8Array, { allocation }: Tables, directory: CpmDirectory): Set<number> {
  const isTaken = (block: number): boolean => (ram[allocation + (block >> 3)] & bitOf(block)) !== 0;
  // Otherwise the table is that of a disk which has been taken out.
  return new Set(blocksHeldBy(directory.files).every(isTaken) ? directory.freeBlocks.filter(isTaken) : []);
}

function updateTables(ram: Uint8Array, tables: Tables, before: CpmDirectory, after: CpmDirectory): void {
  const { allocation, checksums, checkedRecords, entriesInUse } = tables;
  for (const block of blocksHeldBy(before.files)) ram[allocation + (block >> 3)] &= ~bitOf(block);
  for (const block of blocksHeldBy(after.files)) ram[allocation + (block >> 3)] |= bitOf(block);
  const [oldSums, newSums] = [before, after].map(checksumsOf);
  // A sum that was wrong already stays wrong, so that CP/M still finds that the disk has been changed.
  for (const [record, sum] of newSums.subarray(0, checkedRecords).entries())
    ram[checksums + record] += sum - oldSums[record];
  if (entriesInUse === undefined) return;
  let count = after.format.entries;
  while (count > wordAt(ram, entriesInUse) && entryAt(after.bytes, count - 1)[ENTRY.user] === FREE) count--;
  ram.set([count & 0xff, count >> 8], entriesInUse);
}

/** The proof that nothing else was in the way: CP/M itself must find each new file. */
function checkFound(snapshot: Snapshot, drive: number, { files }: CpmDirectory, { add = [] }: Change): void {
  const probe = new CpmProbe(snapshot);
  const hasUsers = versionOf(probe) >= VERSION.two;
  for (const { label, user } of files.filter((file) => add.some((added) => isSameFile(added, file)))) {
    if (hasUsers) probe.bdos(BDOS.user, user);
    else if (user > 0) continue;
    probe.bdos(BDOS.select, drive);
    probe.memory.fill(0, SCRATCH.fcb, SCRATCH.fcb + FCB_BYTES).set(label, SCRATCH.fcb + ENTRY.name);
    if ((probe.bdos(BDOS.open, SCRATCH.fcb) & 0xff) === NOT_FOUND) throw new UnknownCpm();
  }
}

function editBetween(from: Snapshot, to: Snapshot): DiskEdit {
  const tracks = to.state.floppy.drives.flatMap(({ disk }, drive) =>
    (disk?.tracks ?? []).flatMap((bytes, track) =>
      sameBytes(bytes, diskIn(from, drive).tracks[track]) ? [] : { drive, track, bytes },
    ),
  );
  return { tracks, memory: [...to.ram.entries()].filter(([address, value]) => value !== from.ram[address]) };
}

/** For a machine with no CP/M in it, or one whose CP/M is about to be started afresh. */
export function planPlainChange(snapshot: Snapshot, drive: number, change: Change): PlannedChange {
  const before = readWritableDirectory(diskIn(snapshot, drive).tracks);
  const changed = withTracks(snapshot, drive, changeFiles(before, change).tracks);
  return { edit: editBetween(snapshot, changed), lost: filesLostTo(before, change) };
}

/** Throws `BusyCpm` or `UnknownCpm` where a running CP/M cannot be kept in step. The snapshot is left as it is. */
export function planChange(snapshot: Snapshot, drive: number, change: Change): PlannedChange {
  if (!hasCpm(snapshot)) return planPlainChange(snapshot, drive, change);
  if (!isBetweenCalls(snapshot)) throw new BusyCpm();
  const settled = withTrackForgotten(snapshot);
  const before = readWritableDirectory(diskIn(settled, drive).tracks);
  const tables = findTables(settled, drive, before);
  const after = changeFiles(before, change, tables && promisedBlocks(settled.ram, tables, before));
  const changed = { ...withTracks(settled, drive, after.tracks), ram: settled.ram.slice() };
  if (tables) {
    updateTables(changed.ram, tables, before, after);
    checkFound(changed, drive, after, change);
  }
  return { edit: editBetween(snapshot, changed), lost: filesLostTo(before, change) };
}
