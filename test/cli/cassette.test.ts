import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cuterFile, play, randomBytes, wavOf } from '../support/cassettes.ts';
import { contentOf, file, pathOf, toggle80 } from './command.ts';

const ECHO_CASSETTE = 'MORE: IN 6\n RRC\n JC MORE\n IN 7\n OUT 11H\n JMP MORE\n';

test('a source is recorded and boots, and what it records in turn is played to another program', () => {
  toggle80(`asm ${file('star.asm', " MVI A,'*'\n OUT 11H\n OUT 7\n HLT\n")} -o star.wav`);
  expect(toggle80('run star.wav --record said.wav')).toEqual({ status: 0, stdout: '*', stderr: '' });
  expect(toggle80(`run ${file('echo.asm', ECHO_CASSETTE)} --tape said.wav`).stdout).toBe('*');
  expect(toggle80('tape star.wav').stdout).toMatch(/^Recording: .*\nFrom 0:1[45].*88-ACR\nDamage: none.*\n\nOffset/);
});

test('any bytes go to sound and back exactly, and never over their own file', () => {
  const bytes = Buffer.from(randomBytes(40));
  for (const step of [`${file('any.tap', bytes)} -o any.wav`, 'any.wav -o back.tap']) toggle80(`tape ${step}`);
  expect(contentOf('back.tap')).toEqual(bytes);
  expect(toggle80('tape any.wav -o any.wav').stderr).toContain('the same file as the input');
});

test('a recording is loaded beside another program, even from a file too large to be read whole', () => {
  const sound = play(cuterFile('TEXT', 0x200, Uint8Array.of(0x21)), { format: 'Kansas City' });
  truncateSync(pathOf(file('text.wav', wavOf([sound]))), 200 * 2 ** 20);
  expect(toggle80(`run ${file('show.asm', ' LDA 200H\n OUT 11H\n HLT\n')} --with text.wav`).stdout).toBe('!');
  truncateSync(pathOf('text.wav'), 2049 * 2 ** 20);
  expect(toggle80('run text.wav')).toMatchObject({ status: 1, stderr: expect.stringContaining('limit of 2048 MB') });
});
