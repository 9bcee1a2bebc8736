import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { file, folder, toggle80 } from './command.ts';

const read = (name) => readFileSync(join(folder, name));

test('a source is punched, listed, booted on each board and converted back', () => {
  toggle80(`asm ${file('star.asm', " ORG 300H\n MVI A,'*'\n OUT 11H\n OUT 7\n HLT\n")} -o star.tap`);
  expect(toggle80('tape star.tap').stdout).toMatch(
    /leader: 40 x C2\n.*loader for 0F00\n[\s\S]*0300-0306, 7 bytes, checksum \w\w good/,
  );
  for (const board of ['sio', '2sio', 'acr'])
    expect(toggle80(`run star.tap --reader ${board} --record out.cas`).stdout).toBe('*');
  expect(read('out.cas').toString()).toBe('*');
  for (const step of ['star.tap -o star.hex', 'star.hex -o star.bin', 'star.bin --load 300h -o sta.tap'])
    expect(toggle80(`tape ${step}`).status).toBe(0);
  expect(read('sta.tap')).toEqual(read('star.tap'));
  expect(toggle80(`tape ${file('cut.tap', read('star.tap').subarray(0, 275))}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^cut.tap: load record 1, at offset \d+/),
  });
});
