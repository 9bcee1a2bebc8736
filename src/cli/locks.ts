// Node has no flock. Each command puts down a lock file of its own and only then looks for another's,
// so two can never both think that they are alone.

import { writeFileSync } from 'node:fs';
import { InputError } from '../support/input-error.ts';
import { isLockOn, removeQuietly, type ScratchFile, scratchPath, sweepAround } from './scratch-files.ts';

/** Two that start together may both step back, so each tries again after a pause of its own. */
const ATTEMPTS = 10;
const LONGEST_PAUSE_MS = 60;

const held = new Set<string>();

function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

function findRival(target: string, ownLock: string): ScratchFile | undefined {
  try {
    writeFileSync(ownLock, '', { flag: 'wx' });
  } catch {
    // A full disk may have room by the time of writing, and a change from outside is noticed even without a lock.
  }
  try {
    return sweepAround(target).find((file) => isLockOn(target, file));
  } catch {
    return undefined;
  }
}

/** Keeps other commands from writing a file until `releaseLocks`. `advice` is for the user who is refused. */
export function lock(target: string, advice: string): void {
  const ownLock = scratchPath(target, 'lock');
  held.add(ownLock);
  for (let attempt = 1; ; attempt++) {
    const rival = findRival(target, ownLock);
    if (!rival) return;
    removeQuietly(ownLock);
    if (attempt === ATTEMPTS)
      throw new InputError(`it is in use by another toggle80 command (process ${rival.pid}); ${advice}`);
    pause(Math.random() * LONGEST_PAUSE_MS);
  }
}

export function releaseLocks(): void {
  for (const path of held) removeQuietly(path);
  held.clear();
}
