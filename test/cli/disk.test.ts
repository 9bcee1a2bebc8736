import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bootableImage, COUNTING_SYSTEM } from '../support/disks.ts';
import { file, folder, startToggle80, toggle80 } from './command.ts';

const IMAGE = Buffer.concat([bootableImage(COUNTING_SYSTEM), Buffer.alloc(96, 0x1a)]);
const read = (name) => readFileSync(join(folder, name));

test('what a run writes is there in the next, and --read-only leaves the file alone', () => {
  const disk = file('count.dsk', IMAGE);
  expect(
    ['', '', ' --read-only', ' --read-only'].map((flag) => toggle80(`run ${disk} --speed max${flag}`).stdout),
  ).toEqual(['1', '2', '3', '3']);
  expect(read(disk).subarray(137).equals(IMAGE.subarray(137))).toBe(true);
});

test('a write is in the file by the time the program says so, even if the command is then killed', async () => {
  const disk = file('killed.dsk', IMAGE);
  const child = startToggle80(`run ${disk}`);
  await once(child.stdout, 'data');
  child.kill('SIGKILL');
  expect(toggle80(`run ${disk} --speed max`).stdout).toBe('2');
});

test('--disk fills the next drive, and one file cannot be in two', () => {
  const probe = file('probe.asm', ' MVI A,1\n OUT 8\n IN 8\n OUT 11H\n HLT\n');
  expect(toggle80(`run ${probe} --disk ${file('a.dsk', IMAGE)} --disk ${file('b.dsk', IMAGE)}`).stdout).toBe('%');
  expect(toggle80('run a.dsk --disk a.dsk')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('two drives'),
  });
});

test('a minidisk is written back with its padding, and does not mix with 8-inch disks', () => {
  const image = Buffer.concat([bootableImage(COUNTING_SYSTEM, 'minidisk'), Buffer.alloc(80, 0x1a)]);
  const disk = file('mini.dsk', image);
  expect([1, 2].map(() => toggle80(`run ${disk} --speed max`).stdout)).toEqual(['1', '2']);
  expect(read(disk).subarray(137).equals(image.subarray(137))).toBe(true);
  expect(toggle80(`run ${disk} --disk ${file('large.dsk', IMAGE)}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('large.dsk: this 8-inch disk needs the 88-DCDD, but the machine has the 88-MDS'),
  });
});
