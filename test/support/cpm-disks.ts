import { readFileSync } from 'node:fs';
import { assemble } from '../../src/assembler/assemble.ts';
import { changeFiles } from '../../src/filesystems/cpm-changes.ts';
import { readWritableDirectory } from '../../src/filesystems/filesystems.ts';
import { blankDisk } from '../../src/formats/disk-image.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { DISK_KINDS } from '../../src/machine/disk.ts';
import { sumOf } from '../../src/support/bytes.ts';

/** No two records are alike. */
export const numbered = (records) =>
  Uint8Array.from({ length: records * 128 }, (_, at) => (at >> 7) >> (8 * ((at % 128) % 3)));

export const newFiles = (files) =>
  Object.entries(files).map(([name, content]) => ({ name, user: 0, bytes: new Uint8Array(Buffer.from(content)) }));

export function diskWith(files, disk = blankDisk('work.dsk')) {
  return { ...disk, tracks: changeFiles(readWritableDirectory(disk.tracks), { add: newFiles(files) }).tracks };
}

/** The calls that test/support/small-cpm.asm answers, as keys. */
export const CALL = { select: '\x0e', open: '\x0f', check: '\x10', takeBlock: '\x15' };

export function smallCpm(version = 0x22) {
  const source = readFileSync(new URL('small-cpm.asm', import.meta.url), 'utf8');
  const { segments, ok } = assemble(`VERSION EQU ${version}\n${source}`);
  if (!ok) throw new Error('small-cpm.asm does not assemble');
  return {
    ...loadoutFor({ name: 'small', segments, start: 0x100, wishes: {} }),
    disks: [diskWith({ 'OLD.TXT': 'old' })],
  };
}

/** A Disk BASIC disk, from sectors of `{ track, sector, file, used, next, data }`. */
export function basicDisk(entries, sectors, kind = '8-inch disk') {
  const disk = blankDisk('basic.dsk', kind);
  const data = entries.flatMap(([name, ...rest]) => [...Buffer.from(name.padEnd(8), 'latin1'), ...rest, 0, 0, 0, 0, 0]);
  const directory = { track: kind === 'minidisk' ? 34 : 70, sector: 0, file: 0, data: [...data, 0xff] };
  for (const { track, sector, file, used = 0, next = [0, 0], data } of [directory, ...sectors]) {
    const bytes = disk.tracks[track].subarray(((sector * 17) % DISK_KINDS[kind].sectors) * 137);
    bytes.fill(0, 7, 135).set([file, used, sumOf([file, used, ...next, ...data]), ...next, ...data], 2);
  }
  return disk;
}

export const BASIC_DISK = basicDisk(
  [
    ['HELLO', 71, 0, 2],
    ['\0LD', 71, 8, 2],
    ['../x', 69, 8, 2],
    ['RECORDS', 60, 16, 4],
  ],
  [
    { track: 71, sector: 0, file: 1, used: 3, next: [71, 1], data: Buffer.from('10 junk') },
    { track: 71, sector: 1, file: 1, used: 5, data: Buffer.from('END\r\n') },
    { track: 69, sector: 8, file: 3, used: 2, data: [0xff, 1] },
    { track: 60, sector: 16, file: 4, used: 2, data: [54 + 128, 1] },
    { track: 60, sector: 18, file: 4, data: [1] },
    { track: 7, sector: 0, file: 4, data: [7] },
  ],
);

/** One file, README.TXT, of two records in block 2. */
export function ibmImage() {
  const image = new Uint8Array(256_256).fill(0xe5);
  image.fill(0, 6656, 6688).set([0, ...Buffer.from('README  TXT'), 0, 0, 0, 2, 2], 6656);
  return image.fill(0x41, (52 + 19) * 128, (52 + 20) * 128).fill(0x42, (52 + 25) * 128, (52 + 26) * 128);
}
