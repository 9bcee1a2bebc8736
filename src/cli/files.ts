import { readFileSync, statSync } from 'node:fs';
import { checkFileSize, type InputFile } from '../formats/recognise.ts';
import { InputError, naming } from '../support/input-error.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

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

export function readInputFile(path: string): InputFile {
  return withFile(path, () => {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new InputError('it is a device, not a file');
    checkFileSize(stats.size);
    return { name: path, bytes: new Uint8Array(readFileSync(path)) };
  });
}
