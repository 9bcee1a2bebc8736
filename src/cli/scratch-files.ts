// Drafts and locks lie beside the file that they serve, and are named for the process that made them.
// So whatever a killed command leaves behind can be told from work in progress, and cleared.

import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import CRC32 from 'crc-32';

type Purpose = 'draft' | 'lock';

export interface ScratchFile {
  path: string;
  pid: number;
}

const SCRATCH_NAME = /^\.toggle80-[\da-f]+-(?<pid>[1-9]\d*)-(?<birth>\d+)\.(draft|lock)$/;
const UNKNOWN_BIRTH = '0';
/** Among the fields of /proc/PID/stat that follow the program's name. */
const STAT_FIELD = { state: 0, startTime: 19 };

/** When a process began, which tells it from a later one with the same number. Nothing if it has ended. */
function birthOf(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    // A killed process stays listed until its parent asks after it.
    return /[ZX]/.test(fields[STAT_FIELD.state]) ? undefined : fields[STAT_FIELD.startTime];
  } catch {
    return exists(pid) ? UNKNOWN_BIRTH : undefined;
  }
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** A checksum stands for the target's name, which may already be as long as a name can be. */
const prefixFor = (target: string): string => `.toggle80-${(CRC32.str(basename(target)) >>> 0).toString(16)}-`;

export function scratchPath(target: string, purpose: Purpose): string {
  return join(dirname(target), `${prefixFor(target)}${process.pid}-${birthOf(process.pid)}.${purpose}`);
}

/** Never throws: a failure to tidy up must not hide how the work itself went. */
export function removeQuietly(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {}
}

/** Clears the target's folder of what dead commands left there, and gives the other live commands' files. */
export function sweepAround(target: string): ScratchFile[] {
  const folder = dirname(target);
  const live: ScratchFile[] = [];
  for (const name of readdirSync(folder)) {
    const maker = SCRATCH_NAME.exec(name)?.groups;
    if (!maker) continue;
    const file = { path: join(folder, name), pid: Number(maker.pid) };
    const birth = birthOf(file.pid);
    if (birth !== maker.birth && birth !== UNKNOWN_BIRTH) removeQuietly(file.path);
    else if (file.pid !== process.pid) live.push(file);
  }
  return live;
}

export const isLockOn = (target: string, { path }: ScratchFile): boolean =>
  basename(path).startsWith(prefixFor(target)) && path.endsWith('.lock');
