// Settles, before anything is run or written, that a file may be an output.

import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../support/input-error.ts';
import { filesRead, withFile } from './files.ts';
import { lock } from './locks.ts';
import { checkWritable, type OutputFile, targetOf, writeFiles } from './writer.ts';

const STREAMS = ['standard input', 'standard output', 'standard error'];

export interface ClaimOptions {
  /** An input that this output is a new version of, and so may replace. */
  updates?: string;
  /** What to do if another command has the file. */
  advice?: string;
}

const claimed: { path: string; identity: string }[] = [];

const statsOf = (path: string): BigIntStats | undefined => statSync(path, { bigint: true, throwIfNoEntry: false });
const identityIn = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

/** The same for every name of one file. */
export function identityOf(path: string): string {
  const stats = statsOf(path);
  return stats ? identityIn(stats) : targetOf(path);
}

function otherUseOf(identity: string, updates: string | undefined): string | undefined {
  const updated = filesRead.find(({ path }) => path === updates);
  const input = filesRead.find((file) => file !== updated && identityIn(file.stats) === identity);
  if (input) return `the input ${input.path}`;
  const output = claimed.find((file) => file.identity === identity);
  if (output) return `another output, ${output.path}`;
  return STREAMS.find((_, descriptor) => identityIn(fstatSync(descriptor, { bigint: true })) === identity);
}

/** The command that last had the lock may have written the file after this one read it. */
function checkStillAsRead(path: string): void {
  const then = filesRead.find((file) => file.path === path)?.stats;
  const now = statsOf(path);
  if (now?.ino !== then?.ino || now?.mtimeNs !== then?.mtimeNs)
    throw new InputError(`${path} was changed while it was being opened; try again`);
}

/** Refuses a file that cannot be written or has another use, and else locks it. Every input must have been read. */
export function claimOutput(path: string, { updates, advice = 'wait for that to end' }: ClaimOptions = {}): string {
  return withFile(path, () => {
    const target = targetOf(path);
    const identity = identityOf(target);
    const use = otherUseOf(identity, updates);
    if (use) throw new InputError(`it is the same file as ${use}, which would be overwritten`);
    checkWritable(target);
    const replacesInput = updates !== undefined && identityOf(updates) === identity;
    lock(target, advice);
    // Hard links may lie in any folders, so they need a place in common.
    if ((statsOf(target)?.nlink ?? 0) > 1) lock(join(tmpdir(), identity), advice);
    if (replacesInput) checkStillAsRead(updates);
    claimed.push({ path, identity });
    return target;
  });
}

/** For a command that has all its results at once. It writes all the files or none. */
export function writeOutputs(files: readonly OutputFile[]): void {
  for (const { path } of files) claimOutput(path);
  writeFiles(files);
}
