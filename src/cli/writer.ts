// The one way that the command writes a file.

import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { InputError } from '../support/input-error.ts';
import { withFile } from './files.ts';
import { removeQuietly, scratchPath } from './scratch-files.ts';

const ANY_WRITE_PERMISSION = 0o222;
const PERMISSIONS = 0o7777;
const NEW_FILE_MODE = 0o666;

export interface OutputFile {
  path: string;
  content: Uint8Array | string;
}

/** The file that writing to `path` would reach, through any symbolic links, whether it exists yet or not. */
export function targetOf(path: string): string {
  if (path === '' || path.endsWith('/') || path.endsWith(sep)) throw new InputError('that is not the name of a file');
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile())
    throw new InputError(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
  if (stats) return realpathSync.native(path);
  const folder = realpathSync.native(dirname(path));
  if (!lstatSync(path, { throwIfNoEntry: false })) return join(folder, basename(path));
  const link = readlinkSync(path);
  // Joining would cancel a `..` against the name before it, which may be a link too.
  return targetOf(isAbsolute(link) ? link : folder + sep + link);
}

export function checkWritable(target: string): void {
  const stats = statSync(target, { throwIfNoEntry: false });
  // The system would let root write to it, and anyone rename over it.
  if (stats && (stats.mode & ANY_WRITE_PERMISSION) === 0) throw new InputError('it is marked read-only');
  if (stats) accessSync(target, constants.W_OK);
  accessSync(dirname(target), constants.W_OK);
}

function whileOpen(descriptor: number, work: (descriptor: number) => void): void {
  try {
    work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** For what some users or file systems cannot do, and the file is good without. */
function ifPossible(work: () => void): void {
  try {
    work();
  } catch {}
}

function writeDraft(draft: string, target: string, content: OutputFile['content']): void {
  const old = statSync(target, { throwIfNoEntry: false });
  const mode = old ? old.mode & PERMISSIONS : NEW_FILE_MODE;
  removeQuietly(draft);
  whileOpen(openSync(draft, 'wx', mode), (descriptor) => {
    writeFileSync(descriptor, content);
    if (old) {
      ifPossible(() => fchownSync(descriptor, -1, old.gid));
      ifPossible(() => fchownSync(descriptor, old.uid, -1));
      ifPossible(() => fchmodSync(descriptor, mode));
    }
    fsyncSync(descriptor);
  });
}

/**
 * Finishes a draft of every file, and only then renames them into place, so that no failure, kill or power cut leaves
 * half a file. `lastCheck` may throw, to call it all off at the latest moment.
 */
export function writeFiles(files: readonly OutputFile[], lastCheck?: () => void): void {
  const jobs = files.map((file) => {
    const target = withFile(file.path, () => targetOf(file.path));
    return { ...file, target, draft: scratchPath(target, 'draft') };
  });
  try {
    for (const { path, content, target, draft } of jobs) {
      withFile(path, () => {
        checkWritable(target);
        writeDraft(draft, target, content);
      });
    }
    lastCheck?.();
    for (const { path, target, draft } of jobs) {
      withFile(path, () => renameSync(draft, target));
      ifPossible(() => whileOpen(openSync(dirname(target), 'r'), fsyncSync));
    }
  } finally {
    for (const { draft } of jobs) removeQuietly(draft);
  }
}
