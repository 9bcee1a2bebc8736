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
