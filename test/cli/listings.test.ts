import { expect, test } from 'vitest';
import { file, toggle80 } from './command.ts';

const game = file('game.bas', '10 INPUT A\n20 PRINT A/2\n');

test('a listing is entered in silence and run, with standard input for its answers', () => {
  const { status, stdout, stderr } = toggle80(`run ${game} --speed max`, '5\n');
  expect([status, stdout.split('TAPE\r\n')[1], stderr]).toEqual([0, 'RUN\r\n? 5\r\n 2.5 \r\nOK\r\n', '']);
});

test('--basic types it into another BASIC, and into nothing else', () => {
  expect(toggle80(`run ${game} --basic basic --speed max`, '5\n').stdout).toMatch(/\? ?5\r\n2\r\n/);
  expect(toggle80(`run ${game} --basic echo`)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('echo: it does not answer as a BASIC would, so game.bas is not typed into it'),
  });
});

test('a listing is not taken for machine code', () => {
  expect(toggle80('tape lander -o lander.tap').stderr).toContain('lander: this is a BASIC listing');
});
