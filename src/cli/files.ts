import { type BigIntStats, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { type IncludedFile, includedFile } from '../assembler/includes.ts';
import { checkFileSize } from '../formats/file-size.ts';
import type { InputFile } from '../formats/recognise.ts';
import { InputError, naming } from '../support/input-error.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than the system allows',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
};

/** Everything that this command has read, as it was then, so that no output can overwrite it. */
export const filesRead: { path: string; stats: BigIntStats }[] = [];

/** Runs `work` on a file, turning the system's complaints into ours. */
export function withFile<Result>(path: string, work: () => Result): Result {
  return naming(path, () => {
    try {
      return work();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw code ? new InputError(CAUSES[code] ?? message) : error;
    }
  });
}

/** For work that may fail without ending the command. */
export function complaintOf(work: () => void): InputError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function statsOfInput(path: string): BigIntStats {
  const stats = statSync(path, { bigint: true });
  if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new InputError('it is a device, not a file');
  return stats;
}

export function readInputFile(path: string): InputFile {
  return withFile(path, () => {
    const stats = statsOfInput(path);
    checkFileSize(Number(stats.size));
    filesRead.push({ path, stats });
    return { name: path, bytes: new Uint8Array(readFileSync(path)) };
  });
}

/** Old sources name their files in capitals, whatever the case on disk. */
function resolveIgnoringCase(folder: string, path: string): string | undefined {
  const exact = isAbsolute(path) ? path : join(folder, path);
  if (existsSync(exact)) return exact;
  let found = folder;
  for (const part of path.split('/')) {
    const entries = statSync(found, { throwIfNoEntry: false })?.isDirectory() ? ['.', '..', ...readdirSync(found)] : [];
    const entry = entries.find((name) => name.toLowerCase() === part.toLowerCase());
    if (!entry) return undefined;
    found = join(found, entry);
  }
  return found;
}

/** Looks beside the file that asks, and then in the working folder. */
export function findIncludeOnDisk(name: string, from: string): IncludedFile | undefined {
  for (const folder of [dirname(from), '.']) {
    const path = withFile(name, () => resolveIgnoringCase(folder, name));
    if (path && statSync(path, { throwIfNoEntry: false })?.isFile())
      return includedFile(path, readInputFile(path).bytes);
  }
  return undefined;
}
