import { expect, test } from 'vitest';
import { loadoutFor } from '../../../src/formats/loadout.ts';
import { assemble } from '../../../src/index.ts';
import { asciiBytes } from '../../../src/support/bytes.ts';
import { play } from '../../programs/play.ts';
import { linesOf } from '../../support/assembly.ts';
import { Page } from '../../support/page.ts';
import { GOTO_10, longSum, mailbox, SEED_PROMPT } from '../../support/waits.ts';

const MINUTE = 120e6;
const open = (source, speed) => new Page(loadoutFor(assemble(linesOf(source))), speed);

test.each([
  ['polls', 'L: IN 10H /  RRC /  JNC L', 'Running, and waiting for you to type'],
  ['echoes from a mailbox', mailbox(' REPT 90 /  NOP /  ENDM'), 'Running, and waiting for you to type'],
  ['looks only for Ctrl-C', GOTO_10, 'Running round a loop that only a key can end.'],
  ['computes as it polls', longSum(99), 'Running, and looking for a key as it goes'],
])('the caption of a program that %s', (_name, source, caption) => {
  expect(open(source).run(1e6).caption).toBe(caption);
});

test('our BASIC is captioned as running in 10 GOTO 10, and Ctrl-C still breaks in', () => {
  const page = new Page(loadoutFor(play('basic').program));
  page.apply({ type: 'paste', bytes: asciiBytes('10 GOTO 10\rRUN\r') }).run(MINUTE);
  expect(page.caption).toBe('Running round a loop that only a key can end.');
  expect(page.apply({ type: 'keys', bytes: Uint8Array.of(3) }).run(MINUTE).output).toMatch(/line 10/);
});

test('at Maximum, a computation that looks for a key is never held back', () => {
  const page = open(longSum(100), Infinity);
  expect(page.run(10 * MINUTE, () => page.booked > 0).output).toBe('D');
});

test('at Maximum, a prompt that stirs a seed slows down after ten minutes, until a key comes', () => {
  const page = open(SEED_PROMPT, Infinity);
  const { machine } = page.session;
  page.run(20 * MINUTE, () => page.booked > 0);
  expect(Math.floor(machine.tStates / MINUTE)).toBe(10);
  expect(page.run(1e6).booked).toBeGreaterThan(50);
  expect(page.apply({ type: 'keys', bytes: asciiBytes('k') }).run(1e6)).toMatchObject({ output: 'k', booked: 0 });
});
