import { expect, test } from 'vitest';
import { loadoutFor } from '../../../src/formats/loadout.ts';
import { assemble } from '../../../src/index.ts';
import { CLOCK_HZ } from '../../../src/machine/constants.ts';
import { asciiBytes, sameBytes } from '../../../src/support/bytes.ts';
import { play } from '../../programs/play.ts';
import { linesOf } from '../../support/assembly.ts';
import { Page } from '../../support/page.ts';

const MINUTE = 60 * CLOCK_HZ;
const BASIC = loadoutFor(play('basic').program);
const listingOf = (lines) => Array.from({ length: lines }, (_, n) => `${n + 1} A=A+${n}:REM ONE MORE LINE\r`).join('');

/** Echoes, and is deaf for over a second after each line, as a BASIC is when it files one in a long program. */
const SLOW_FILER = `KEY: IN 10H /  RRC /  JNC KEY /  IN 11H /  OUT 11H /  CPI 13 /  JNZ KEY /  LXI B,0
FILE: XTHL /  XTHL /  DCX B /  MOV A,B /  ORA C /  JNZ FILE /  JMP KEY`;
const SILENT_READER = 'KEY: IN 10H /  RRC /  JNC KEY /  IN 11H /  JMP KEY';
const GLANCING_GAME = 'MOVE: DCR B /  JNZ MOVE /  INX H /  IN 10H /  RRC /  JNC MOVE /  IN 11H /  JMP MOVE';
const DRAWING_GAME = 'KEY: IN 10H /  RRC /  JNC KEY /  IN 11H /  MVI A,27 /  OUT 11H /  JMP KEY';
const loadoutOf = (source) => loadoutFor(assemble(linesOf(source)));

const WAYS = {
  pasted: (text) => ({ type: 'paste', bytes: asciiBytes(text) }),
  'on the reader': (text) => ({ type: 'reader', settings: { tape: asciiBytes(text), board: '2sio', running: true } }),
};

const started = (loadout, speed) => new Page(loadout, speed).run(CLOCK_HZ / 2);

/** Runs on, and gives the seconds that passed for the machine and for the user. */
function timed(page, tStates, until) {
  const { machine } = page.session;
  const before = { tStates: machine.tStates, now: page.now };
  page.run(tStates, until);
  return { emulated: (machine.tStates - before.tStates) / CLOCK_HZ, real: (page.now - before.now) / 1000 };
}

const skippedSeconds = ({ emulated, real }) => emulated - real;

test.each(Object.keys(WAYS))('a listing %s goes in at once, and prints what it would have unhurried', (way) => {
  const input = WAYS[way](`${listingOf(60)}999 PRINT A\rRUN\r`);
  const page = started(BASIC);
  const unhurried = play('basic');
  unhurried.machine.restore(page.session.machine.snapshot());
  unhurried.machine.apply(input);
  const greeting = page.output;
  const { emulated, real } = timed(page.apply(input), MINUTE);
  expect(emulated).toBeGreaterThan(2);
  expect(real).toBeLessThan(0.3);
  unhurried.machine.run(page.session.machine.tStates);
  expect(page.output).toContain('1770');
  expect(page.output).toBe(greeting + unhurried.unshown);
  expect(page.session.machine.state).toEqual(unhurried.machine.state);
  expect(sameBytes(page.session.machine.memory.bytes, unhurried.machine.memory.bytes)).toBe(true);
});

test.each(Object.keys(WAYS))('the time taken to file each line of a listing %s is hurried too', (way) => {
  const page = started(loadoutOf(SLOW_FILER)).apply(WAYS[way](listingOf(10)));
  const { emulated, real } = timed(page, MINUTE, () => page.output.includes('10 A'));
  expect(emulated).toBeGreaterThan(9);
  expect(real).toBeLessThan(0.1);
});

test.each(Object.keys(WAYS))('a silent RUN with more behind it %s goes at the chosen speed', (way) => {
  const page = started(BASIC, 2 * CLOCK_HZ).apply(WAYS[way](`10 A=A+1:A=A MOD 9:GOTO 10\rRUN\r${listingOf(50)}`));
  const { emulated, real } = timed(page, 6 * CLOCK_HZ);
  expect(emulated).toBeGreaterThanOrEqual(6);
  expect(emulated - 2 * real).toBeLessThan(0.3);
});

test('what follows the last byte goes at the chosen speed', () => {
  const page = started(BASIC).apply(WAYS.pasted('10 A=A+1:A=A MOD 9:GOTO 10\rRUN\r'));
  expect(skippedSeconds(timed(page, 2 * CLOCK_HZ))).toBeLessThan(0.15);
});

test('text is hurried into a program that reads it without an echo', () => {
  const page = started(loadoutOf(SILENT_READER)).apply(WAYS.pasted(listingOf(200)));
  expect(skippedSeconds(timed(page, MINUTE))).toBeGreaterThan(5);
});

test.each([
  ['glances at the keyboard', () => loadoutOf(GLANCING_GAME), 3],
  ['draws for each key', () => loadoutOf(DRAWING_GAME), 1],
  ['keeps time by the clock', () => loadoutFor(play('snake').program), 1],
])('a paste does not race a game that %s', (_name, loadout, seconds) => {
  const page = started(loadout()).apply(WAYS.pasted('wasd'.repeat(2000)));
  expect(skippedSeconds(timed(page, seconds * CLOCK_HZ))).toBeLessThan(0.05);
  expect(page.frame.view.terminal.backlog).toBeLessThan(7990);
});

test.each(Object.keys(WAYS))('a speed under 2 MHz holds for a listing %s', (way) => {
  const page = started(BASIC, CLOCK_HZ / 10).apply(WAYS[way](listingOf(100)));
  expect(timed(page, CLOCK_HZ).real).toBeCloseTo(10, 0);
  expect(page.output).toContain('5 A=');
});

test('a reader set to real time is not hurried', () => {
  const page = started(BASIC).apply({ type: 'reader', settings: { realTime: true } });
  expect(skippedSeconds(timed(page.apply(WAYS['on the reader'](listingOf(9))), 3 * CLOCK_HZ))).toBeLessThan(0.05);
  expect(page.output).toContain('1 A=A+0');
});
