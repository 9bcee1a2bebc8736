import { expect, test } from 'vitest';
import { play } from './play.ts';

const greeted = (wishes = {}) => play('welcome', wishes).seconds(1.2);
const brightest = (lamps) => lamps.indexOf(Math.max(...lamps));
const litByte = (lamps) => lamps.reduce((byte, duty, bit) => byte | (Number(duty > 0.1) << bit), 0);
const keyRow = async (welcome) => (await welcome.screen())[19].replace(/[│ ]+/g, ' ').trim();

test('greets, and then prints nothing while left alone', async () => {
  const welcome = greeted();
  const text = (await welcome.screen()).join('\n');
  for (const words of ['toggle80', 'Altair 8800', 'real 8080 program', '"Start toggling"', 'Type something'])
    expect(text).toContain(words);
  const { output } = welcome;
  expect(welcome.seconds(10).output).toBe(output);
});

test('sweeps a light from end to end and back', () => {
  const welcome = greeted();
  const heads = Array.from({ length: 150 }, () => brightest(welcome.highLamps()));
  const path = heads.filter((lamp, index) => lamp !== heads[index - 1]).join('');
  expect(path).toContain('012345676543210');
});

test('the light has a fading tail, and darkness ahead', () => {
  const welcome = greeted();
  for (const lamp of [0, 4]) welcome.runUntil(() => brightest(welcome.highLamps()) === lamp, 2);
  const lamps = welcome.highLamps();
  for (const lamp of [1, 2, 3]) expect(lamps[lamp]).toBeGreaterThan(lamps[lamp - 1]);
  expect(lamps[6] + lamps[7]).toBeLessThan(0.005);
});

test('shows a key on the screen, and for a moment on the lamps', async () => {
  const welcome = greeted().type('k').seconds(0.3);
  expect(await keyRow(welcome)).toBe('k 153 0 1 1 0 1 0 1 1');
  expect(litByte(welcome.highLamps())).toBe(0o153);
  expect(litByte(welcome.seconds(2).highLamps())).not.toBe(0o153);
});

test('names the keys that do not print, and leaves the greeting alone', async () => {
  const welcome = greeted();
  const before = await welcome.screen();
  const names = {
    '\x7f': 'Backspace 010',
    ' ': 'Space 040',
    '\r': 'Return 015',
    '\n': 'Ctrl-J 012',
    '\x1b': 'Escape 033',
    '\0': 'Ctrl-@ 000',
    [`${'burst\r'.repeat(20)}Z`]: 'Z 132',
  };
  for (const [keys, name] of Object.entries(names))
    expect((await keyRow(welcome.type(keys).seconds(0.5))).slice(0, name.length)).toBe(name);
  expect((await welcome.screen()).with(19, '')).toEqual(before.with(19, ''));
});

test('never halts, so STOP always works', () => {
  const welcome = play('welcome');
  for (let round = 0; round < 50; round++) {
    expect(welcome.seconds(0.037).press('stop').activity).toBe('stopped');
    welcome.press('run');
  }
});

test('the lamps need the clock interrupt, and the keys need theirs', async () => {
  expect(litByte(greeted({ jumpers: { '2sio': 2 } }).highLamps())).toBe(0);
  const deaf = greeted({ jumpers: { rtc: 1 } });
  expect(await keyRow(deaf.type('k').seconds(0.5))).toBe('');
});
