import { accessSync, constants, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../support/input-error.ts';
import { withFile } from './files.ts';

export function checkWritable(path: string): void {
  withFile(path, () => accessSync(existsSync(path) ? path : dirname(path), constants.W_OK));
}

/** Writes all the files or none, and never leaves half of one, by renaming finished copies into place. */
export function writeFiles(files: { path: string; content: Uint8Array | string }[], inputPath?: string): void {
  const identity = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  const drafts = files.map(({ path, content }) => ({
    path,
    content,
    target: identity(path),
    draft: `${identity(path)}.${process.pid}.tmp`,
  }));
  try {
    const taken = new Set(inputPath ? [identity(inputPath)] : []);
    for (const { path, content, target, draft } of drafts) {
      withFile(path, () => {
        if (taken.has(target)) throw new InputError('that file is already in use here, as the input or another output');
        if (existsSync(target) && !statSync(target).isFile()) throw new InputError('it is not an ordinary file');
        taken.add(target);
        writeFileSync(draft, content);
      });
    }
    for (const { path, target, draft } of drafts) withFile(path, () => renameSync(draft, target));
  } finally {
    for (const { draft } of drafts) if (existsSync(draft)) rmSync(draft);
  }
}
