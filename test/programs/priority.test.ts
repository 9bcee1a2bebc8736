import { expect, test } from 'vitest';
import { play } from './play.ts';

/** The chart's columns, each read from the high level down to the main loop. */
async function columns(program) {
  const screen = await program.screen();
  return Array.from({ length: 55 }, (_, x) => [5, 7, 9, 11].map((row) => screen[row][21 + x] ?? ' ').join(''));
}
const handlersRun = async (program) => {
  const chart = (await columns(program)).join('');
  return [...'HML'].filter((letter) => chart.includes(letter)).join('');
};

test('the handlers nest three deep and unwind, with no key pressed', async () => {
  const chart = await columns(play('priority').seconds(5.5));
  const story = chart.filter((column, x) => column !== chart[x - 1]);
  expect(story.slice(0, 6)).toEqual(['   .', '  L-', ' M--', 'H---', ' M--', '  L-']);
});

test('names the nested handlers, and shows them on the lamps', async () => {
  const program = play('priority');
  program.runUntil(() => program.memory[program.addressOf('ACTIVE')] === 0xf0).seconds(0.1);
  expect((await program.screen())[14]).toMatch(/main +> +LOW +> +MIDDLE +> +HIGH/);
  expect(
    program
      .highLamps(0.1)
      .slice(4)
      .map((duty) => duty > 0.1),
  ).toEqual([false, true, true, true]);
});

test.each([
  ['A13', 0x2000, 'HM', 1],
  ['A14', 0x4000, 'H', 2],
  ['A15', 0x8000, '', 3],
])('%s masks its level and those below, until it is lowered', async (_, switches, left, masked) => {
  const program = play('priority').toggles(switches).seconds(5);
  expect(await handlersRun(program)).toBe(left);
  expect((await program.screen()).slice(5, 10).filter((row) => row.includes('masked'))).toHaveLength(masked);
  expect(await handlersRun(program.toggles(0).seconds(4))).toBe('HML');
  expect((await program.screen()).slice(5, 10).join()).not.toContain('masked');
});

test('a key calls the highest handler', async () => {
  const program = play('priority', { jumpers: { '2sio': 1 } }).seconds(2);
  expect(await handlersRun(program)).toBe('');
  expect(await handlersRun(program.type('x').seconds(1))).toBe('H');
});

test.each([
  ['rtc', { acr: 2, sio: 3 }, 'ML'],
  ['acr', { rtc: 1, sio: 3 }, 'HL'],
  ['sio', { rtc: 1, acr: 2 }, 'HM'],
])('with %s unwired, its handler never runs', async (_, jumpers, left) => {
  expect(await handlersRun(play('priority', { jumpers }).seconds(5))).toBe(left);
});
