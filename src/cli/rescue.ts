// Finds a place for work that cannot go where it was meant to.

import { lstatSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, parse } from 'node:path';
import { gzipSync } from 'node:zlib';
import { InputError } from '../support/input-error.ts';
import { withFile } from './files.ts';
import { HeldFile } from './held-file.ts';

const LONGEST_STEM = 50;

function unusedPath(folder: string, meantFor: string, suffix: string): string {
  const { name, ext } = parse(meantFor);
  const stem = name.replace(/\.rescued(-\d+)?$/, '').slice(0, LONGEST_STEM);
  for (let count = 1; ; count++) {
    const path = join(folder, `${stem}.rescued${count > 1 ? `-${count}` : ''}${ext}${suffix}`);
    if (!withFile(path, () => lstatSync(path, { throwIfNoEntry: false }))) return path;
  }
}

/** Writes a new file named after `meantFor`: beside it, or else in the first other folder that will take it. */
export function writeElsewhere(meantFor: string, content: Uint8Array, suffix = ''): HeldFile | undefined {
  for (const folder of new Set([dirname(meantFor), '.', tmpdir(), homedir()])) {
    try {
      const file = new HeldFile(unusedPath(folder, meantFor, suffix));
      file.write(content);
      return file;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

/** The last chance for `content`. Gives the end of a sentence that says what became of it. */
export function rescue(meantFor: string, content: Uint8Array): string {
  // Where there is no room for a disk image there may be for a packed one, since most are largely blank.
  const file = writeElsewhere(meantFor, content) ?? writeElsewhere(meantFor, gzipSync(content), '.gz');
  return file ? `is in ${file.path} instead` : 'is lost, since no other folder would take it either';
}
