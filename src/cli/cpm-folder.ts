// A folder as drive A of the stand-in for CP/M. Only its own ordinary files are read or written, never through a link.

import {
  accessSync,
  constants,
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  unlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { forCpm } from '../formats/cpm-text.ts';
import { driveLimit } from '../formats/drive-files.ts';
import {
  contentsOf,
  type DriveFile,
  driveFile,
  fitsDrive,
  freeBytes,
  READ_ONLY,
  withFiles,
} from '../machine/boards/cpm/drive.ts';
import type { Machine } from '../machine/machine.ts';
import { sameBytes } from '../support/bytes.ts';
import { cpmNameOf, hostNameOf } from '../support/cpm-files.ts';
import { InputError } from '../support/input-error.ts';
import { reportFailure } from './exit-status.ts';
import { complaintOf, withFile } from './files.ts';
import { lock } from './locks.ts';
import { rescue } from './rescue.ts';
import { checkWritable, writeFiles } from './writer.ts';

/** A file of the drive as it was last read or written. One that came with the program is in no folder yet. */
interface Kept {
  extents: DriveFile['extents'];
  path?: string;
  /** As they are in the folder, which for text may not be as they are on the drive. */
  bytes?: Uint8Array;
}

export interface FolderUse {
  /** For messages. */
  program: string;
  folder?: string;
  /** `write` changes the folder. `save` leaves the changes to a saved machine. */
  changes: 'write' | 'save' | 'drop';
}

/** Only on Windows, so that elsewhere a file is found again under the name that it was given. */
const isDeviceName = (name: string): boolean => process.platform === 'win32' && hostNameOf(name) === `_${name}`;

function readOrdinaryFile(path: string): Uint8Array | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new InputError(`it is a ${stats.isDirectory() ? 'folder' : 'link or a device'}`);
  return stats && readFileSync(path);
}

export class CpmFolder {
  private readonly folder?: string;
  private readonly kept = new Map<string, Kept>();
  /** Whatever has been in the folder, so that a file which is only renamed keeps its exact bytes. */
  private readonly hostBytes = new WeakMap<DriveFile['extents'], Uint8Array>();
  private lastSeen?: DriveFile[];
  private hasWarned = false;

  constructor(
    private readonly machine: Machine,
    private readonly use: FolderUse,
  ) {
    const { folder, changes } = use;
    this.folder = folder && withFile(folder, () => realpathSync.native(folder));
    if (folder && changes === 'write') withFile(folder, () => this.claim(this.folder as string));
    machine.cards.cpm.fillDrive = (files) => this.fill(files);
  }

  /** A failure is tried again at the next change, and at the end. */
  writeBack(): void {
    const { files } = this.machine.state.cpm;
    if (!this.lastSeen || files === this.lastSeen) return;
    this.lastSeen = files;
    if (this.use.changes === 'write') this.write();
    else if (this.use.changes === 'drop' && process.stdin.isTTY && !this.hasWarned && this.behind().length > 0) {
      this.hasWarned = true;
      console.error(`\r\n${this.use.program}: warning: without --folder, its files last only for this run\r`);
    }
  }

  finish(): void {
    const { program, folder = '.', changes } = this.use;
    if (changes === 'save') this.machine.cards.cpm.readyDrive();
    const behind = this.lastSeen ? this.behind() : [];
    if (changes === 'drop' && behind.length > 0)
      console.error(
        `${program}: warning: its changes to ${behind.join(', ')} were dropped; --folder ${folder} keeps them`,
      );
    if (changes !== 'write' || behind.length === 0) return;
    for (const [name, complaint] of this.write()) {
      const file = this.fileNamed(name);
      const fate = file ? `the new ${name} ${rescue(this.pathOf(name), contentsOf(file))}` : 'it was not deleted';
      reportFailure(`${complaint.message}; ${fate}`);
    }
  }

  private claim(folder: string): void {
    if (!statSync(folder).isDirectory()) throw new InputError('it is not a folder');
    accessSync(folder, constants.R_OK | constants.W_OK);
    lock(join(folder, 'drive A'), 'wait for that to end, or leave out --folder');
  }

  private fill(brought: DriveFile[]): DriveFile[] {
    for (const { name, extents } of brought) this.kept.set(name, { extents });
    let files = brought;
    const leftOut: string[] = [];
    for (const { name, path, size } of this.list()) {
      const complaint = complaintOf(() => {
        const bytes = size <= freeBytes(files) ? withFile(path, () => readOrdinaryFile(path)) : undefined;
        const file = bytes && driveFile(name, forCpm(name, bytes));
        const more = file && withFiles(files, [file]);
        if (!file || !more || !fitsDrive(more)) return void leftOut.push(name);
        if (this.use.changes === 'write' && complaintOf(() => withFile(path, () => checkWritable(path))))
          file.attributes = READ_ONLY;
        this.note(file, path, bytes);
        files = more;
      });
      if (complaint) console.error(`${complaint.message}; warning: it is not on drive A`);
    }
    if (leftOut.length > 0) {
      const names = `${leftOut.slice(0, 5).join(', ')}${leftOut.length > 5 ? ` and ${leftOut.length - 5} more` : ''}`;
      console.error(`${this.use.folder}: warning: ${driveLimit()}, so it lacks ${names}`);
    }
    this.lastSeen = files;
    return files;
  }

  /** The smallest first, since it is the large that are strangers. Of two names that differ in case, capitals win. */
  private list(): { name: string; path: string; size: number }[] {
    const { folder } = this;
    if (!folder) return [];
    const found = new Map<string, { name: string; path: string; size: number }>();
    for (const entry of withFile(folder, () => readdirSync(folder)).sort()) {
      const [name, path] = [entry.toUpperCase(), join(folder, entry)];
      const stats = cpmNameOf(entry) === name ? lstatSync(path, { throwIfNoEntry: false }) : undefined;
      if (stats?.isFile() && !found.has(name)) found.set(name, { name, path, size: stats.size });
    }
    return [...found.values()].sort((one, other) => one.size - other.size);
  }

  private note({ name, extents }: DriveFile, path: string, bytes: Uint8Array): void {
    this.kept.set(name, { extents, path, bytes });
    this.hostBytes.set(extents, bytes);
  }

  private fileNamed(name: string): DriveFile | undefined {
    return this.machine.state.cpm.files.find((file) => file.name === name);
  }

  private pathOf(name: string): string {
    return this.kept.get(name)?.path ?? join(this.folder as string, isDeviceName(name) ? hostNameOf(name) : name);
  }

  /** The names that have been written, and then those that have gone. */
  private behind(): string[] {
    const { files } = this.machine.state.cpm;
    const written = files.filter(({ name, extents }) => this.kept.get(name)?.extents !== extents);
    return [...written.map(({ name }) => name), ...[...this.kept.keys()].filter((name) => !this.fileNamed(name))];
  }

  /** Gives what failed. Nothing is deleted after a failure, since the file may only have been renamed. */
  private write(): Map<string, InputError> {
    const failures = new Map<string, InputError>();
    for (const name of this.behind()) {
      const file = this.fileNamed(name);
      if (!file && failures.size > 0) break;
      const complaint = complaintOf(() => withFile(this.pathOf(name), () => this.update(name, file)));
      if (complaint) failures.set(name, complaint);
    }
    return failures;
  }

  private update(name: string, file: DriveFile | undefined): void {
    const path = this.pathOf(name);
    const known = this.kept.get(name)?.bytes;
    const checkUnchanged = (): void => {
      const now = readOrdinaryFile(path);
      if (now && !(known && sameBytes(now, known)))
        throw new InputError(known ? 'something else changed it during the run' : 'it is there, but not on drive A');
    };
    if (file || known) checkUnchanged();
    if (file) {
      const content = this.hostBytes.get(file.extents) ?? contentsOf(file);
      writeFiles([{ path, content }], checkUnchanged);
      this.note(file, path, content);
    } else {
      if (known && lstatSync(path, { throwIfNoEntry: false })) unlinkSync(path);
      this.kept.delete(name);
    }
  }
}
