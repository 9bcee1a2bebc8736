import { expect, test } from 'vitest';
import { Altair } from '../support/altair.ts';

const SIO_ECHO = 'DB 00 0F DA 00 00 DB 01 D3 01 C3 00 00';
// Echoes a key, then works for a while and throws away whatever comes, as BASIC does.
const BUSY_ECHO = `DB 10 0F D2 00 00 DB 11 D3 11 06 40
  0E 40 0D C2 0E 00 DB 10 0F D2 1A 00 DB 11 05 C2 0C 00 C3 00 00`;
const running = (program, setup = {}) => new Altair(setup).put(0, program).press('run');
const greeted = (greeting) => {
  const altair = running(SIO_ECHO);
  return altair.out(1, ...Buffer.from(greeting)).seconds(0.1);
};

test('the terminal follows the board that the program talks to, unless told which', () => {
  expect(running(SIO_ECHO).paste('hi').seconds(1).output).toBe('hi');
  expect(running(SIO_ECHO, { console: '2sio' }).out(1, 65).paste('hi').seconds(1).output).toBe('');
});

test('a paste waits for a busy program, though typed keys do not', () => {
  expect(running(BUSY_ECHO).paste('all of it').seconds(2).output).toBe('all of it');
  expect(running(BUSY_ECHO).type('all of it').seconds(2).output).toBe('a');
});

test.each([
  ['halts', '76 C3 08 00'],
  ['spins', 'C3 08 00'],
  ['counts', '03 C3 08 00'],
])('a paste reaches a handler while the program %s', (_name, loop) => {
  const altair = running(`31 00 01 3E 95 D3 10 FB ${loop}`).put(0x38, 'DB 11 D3 11 FB C9');
  expect(altair.paste('by interrupt').seconds(1).output).toBe('by interrupt');
});

test('a paste reaches a program that only ever glances at the keyboard', () => {
  const altair = running('0D C2 00 00 DB 10 0F D2 00 00 DB 11 D3 11 C3 00 00');
  expect(altair.paste('wasd').seconds(4).output).toBe('wasd');
});

test.each([
  ['MEMORY SIZE? ', 'A_'],
  ['MONITOR', 'A\x7f'],
  ['Welcome', 'a\b'],
  ['', 'a\b'],
])('after the greeting %j, "a" and Backspace send %j', (greeting, sent) => {
  expect(greeted(greeting).type('a\x7f').seconds(0.1).output).toBe(greeting + sent);
});

test.each([
  ['F3 76', 'stuck'],
  ['FB 76', 'stuck'],
  ['3E 95 D3 10 FB 76', 'waiting'],
  ['3E F0 D3 FE FB 76', 'working'],
  [SIO_ECHO, 'waiting'],
  ['03 DB 00 0F DA 00 00', 'polling'],
  ['21 00 10 34 C3 03 00', 'working'],
])('the program %s is seen to be %s', (program, activity) => {
  expect(running(program, { jumpers: { rtc: 1, '2sio': 'cpu' } }).run(5000).activity).toBe(activity);
});

test('a prompt that works hard between looks at the keyboard still gets a paste, and is seen to be waiting', () => {
  // Asks plainly for one key, as an operating system would; then counts between looks, as a game would.
  const altair = running('DB 10 0F D2 00 00 DB 11 13 0D C2 09 00 DB 10 0F D2 08 00 D3 09 DB 11 D3 11 C3 08 00');
  expect(altair.paste('.go north').seconds(1)).toMatchObject({ output: 'go north', activity: 'polling' });
});
