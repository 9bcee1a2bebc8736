import { existsSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { linesOf } from '../support/assembly.ts';
import { contentOf, file, pathOf, toggle80 } from './command.ts';

const dazzler = file('dot.asm', linesOf(' MVI A,10H /  OUT 0FH /  MVI A,81H /  OUT 0EH /  HLT /  ORG 200H /  DB 0B0H'));

test("--screenshot saves the Dazzler's dots, and says when there is no text to save", () => {
  expect(toggle80(`run ${dazzler} --screenshot dot.png`).status).toBe(0);
  const { width, data } = PNG.sync.read(contentOf('dot.png'));
  expect([width, data.subarray(0, 8).toString('hex')]).toEqual([32, '000000ffffff00ff']);
  expect(toggle80(`run ${dazzler} --screenshot dot.txt`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('use .png'),
  });
  expect(existsSync(pathOf('dot.txt'))).toBe(false);
});

test("--with loads a routine for the main program to call, here one that writes the VDM-1's text", () => {
  const routine = file('say.asm', linesOf(' ORG 0C000H /  OUT 0C8H /  MVI A,0D6H /  STA 0CC01H /  RET'));
  const main = file('main.asm', linesOf(' ORG 10H /  LXI SP,100H /  XRA A /  CALL 0C000H /  HLT'));
  expect(toggle80(`run ${main} --with ${routine} --screenshot say.txt`).status).toBe(0);
  expect(contentOf('say.txt').toString().split('\n').slice(0, 2)).toEqual([' V'.padEnd(64), ' '.repeat(64)]);
});
