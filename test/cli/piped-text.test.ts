import { once } from 'node:events';
import { expect, test } from 'vitest';
import { lineOf, SHORT_LINE_READER } from '../support/short-line-reader.ts';
import { file, startToggle80, toggle80 } from './command.ts';

const ECHO = file('echo.asm', 'KEY: IN 10H ! RRC ! JNC KEY ! IN 11H ! OUT 11H ! JMP KEY');

test('a listing in UTF-16, with a continued line and padding, is typed as the clean file', () => {
  const bytes = Buffer.from('\ufeff1 A=1:\n\rB=2\r\n2 END\r\n\x1a\x1a', 'utf16le');
  expect(toggle80(`run ${ECHO} --speed max`, bytes)).toEqual({
    status: 0,
    stdout: '1 A=1:\n\rB=2\r2 END\r',
    stderr: '',
  });
});

test('a pipe that stays open has each thing answered, though it might have been the start of something else', async () => {
  const child = startToggle80(`run ${ECHO} --speed max`);
  try {
    for (const [sent, answer] of [
      ['one\n', 'one\r'],
      ['\x1a', '\x1a'],
      ['two\r\n\x1a\x1aold', 'two\r'],
      ['three\n', 'three\r'],
      ['\xff', '\x7f'],
    ]) {
      child.stdin.write(sent, 'latin1');
      let heard = '';
      while (heard.length < answer.length) heard += (await once(child.stdout, 'data'))[0];
      expect(heard).toBe(answer);
    }
  } finally {
    child.kill('SIGKILL');
  }
});

test('a line that BASIC cuts short is named, whether piped or on tape, and one that it keeps is not', () => {
  const listing = [lineOf(10, 71), lineOf(20, 90), lineOf(30, 20), ''].join('\n');
  const basic = file('short.asm', SHORT_LINE_READER);
  const warning = /^warning: BASIC has cut line 20 short.*\n$/;
  expect(toggle80(`run ${basic} --speed max`, listing).stderr).toMatch(warning);
  expect(toggle80(`run ${basic} --speed max --tape ${file('long.bas', listing)}`).stderr).toMatch(warning);
  expect(toggle80(`run ${ECHO} --speed max`, listing).stderr).toBe('');
});
