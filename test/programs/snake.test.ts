import { expect, test } from 'vitest';
import { play } from './play.ts';

const HEAD = /^(""|\.\.|: | :)$/;
const WAYS = { w: [0, -1], s: [0, 1], a: [-1, 0], d: [1, 0] };

async function look(game) {
  const rows = await game.screen();
  const squares = rows
    .slice(2, 21)
    .flatMap((row, y) => Array.from({ length: 38 }, (_, x) => ({ x, y, tile: row.slice(2 + 2 * x, 4 + 2 * x) })));
  const find = (wanted) => squares.find(({ tile }) => tile === wanted);
  const [score, best, speed] = rows[0].match(/\d+/g).map(Number);
  const body = squares.filter(({ tile }) => tile === '<>');
  const head = squares.find(({ tile }) => HEAD.test(tile));
  return { head, body, apple: find('()'), gold: find('$$'), crash: find('xx'), score, best, speed, note: rows[22] };
}

const ready = (wishes) => play('snake', wishes).seconds(1);

/** Lets the snake make one move, and finish drawing it. */
function move(game) {
  const head = () => game.memory.slice(game.addressOf('HEAD'), game.addressOf('HEAD') + 2).join();
  const before = head();
  return game
    .runUntil(() => head() !== before, 1)
    .runUntil(() => game.machine.halted)
    .seconds(0.003);
}

/** Steers greedily for the `food` until the screen is `done`. */
async function hunt(game, food, done) {
  for (let moves = 0; moves < 1000; moves++) {
    const seen = await look(game);
    if (done(seen)) return seen;
    const goal = seen[food];
    const [best] = Object.entries(WAYS)
      .map(([key, [dx, dy]]) => ({ key, x: seen.head.x + dx, y: seen.head.y + dy }))
      .filter(({ x, y }) => x >= 0 && x < 38 && y >= 0 && y < 19)
      .filter(({ x, y }) => !seen.body.some((part) => part.x === x && part.y === y))
      .sort((a, b) => Math.hypot(a.x - goal.x, a.y - goal.y) - Math.hypot(b.x - goal.x, b.y - goal.y));
    move(game.type(best.key));
  }
  throw new Error('The snake went hungry.');
}

test('waits on its board for a first key, with the machine at rest', async () => {
  const game = ready().seconds(5);
  expect(await look(game)).toMatchObject({ head: { x: 11, y: 9 }, body: { length: 4 }, apple: { x: 23, y: 9 } });
  expect((await look(game)).note).toContain('Press any key');
  expect(game.activity).toBe('waiting');
});

test('eats, scores and grows', async () => {
  const seen = await look(ready().type(' ').seconds(2.5));
  expect(seen).toMatchObject({ score: 10, best: 10, body: { length: 7 }, note: '' });
  expect(seen.apple).toBeDefined();
});

test.each(['w', 'W', '\x1b[A', '\x1bOA', '\x1b[1;5A', '\x1bw'])('turns up for %j', async (key) => {
  expect((await look(move(ready().type(key)))).head).toMatchObject({ x: 11, y: 8 });
});

test('will not reverse, but makes a U-turn from two quick keys', async () => {
  const game = move(ready().type('a'));
  expect((await look(game)).head).toMatchObject({ x: 12, y: 9 });
  move(move(game.type('\x1b[B\x1b[D')));
  expect((await look(game)).head).toMatchObject({ x: 11, y: 10 });
});

test('speeds up after four apples, and puts out gold', async () => {
  const game = ready();
  const ticksPerMove = () => {
    const from = move(game).machine.tStates;
    return Math.round((move(game).machine.tStates - from) / 33_333);
  };
  game.type('d');
  move(game);
  expect(ticksPerMove()).toBe(9);
  expect(await hunt(game, 'apple', ({ speed }) => speed === 2)).toMatchObject({ score: 40 });
  expect(await hunt(game, 'gold', ({ gold }) => !gold)).toMatchObject({ score: 140 });
  await hunt(game, 'apple', ({ head }) => head.x > 3 && head.x < 34 && head.y > 3 && head.y < 15);
  expect(ticksPerMove()).toBe(8);
});

test('dies on the wall, and restarts with the best score kept', async () => {
  const game = ready().type('d').seconds(6).type('wasd ').seconds(1);
  const dead = await look(game);
  expect(dead).toMatchObject({ crash: { x: 37, y: 9 }, note: expect.stringContaining('GAME OVER') });
  expect(game.activity).toBe('waiting');
  const again = await look(game.type('r').seconds(1));
  expect(again).toMatchObject({ score: 0, best: dead.score, body: { length: 4 }, crash: undefined });
});

test('dies on its own body', async () => {
  const game = ready().type('d').seconds(2.5).type('wa').seconds(0.3).type('s').seconds(0.5);
  expect((await look(game)).note).toContain('GAME OVER');
});

test('is won when there is no room for another apple', async () => {
  const game = ready();
  const grid = game.addressOf('GRID');
  for (let row = 1; row < 20; row++) if (row !== 10) game.memory.fill(4, grid + row * 64 + 1, grid + row * 64 + 39);
  game.memory.fill(4, grid + 641, grid + 648).fill(4, grid + 665, grid + 679);
  game.memory[game.addressOf('GROW')] = 20;
  expect((await look(game.type('d').seconds(3))).note).toContain('YOU WIN');
});

test('pauses and goes on', async () => {
  const game = ready().type('d').seconds(0.5).type('p').seconds(0.2);
  const paused = await look(game);
  expect(paused.note).toContain('Paused');
  expect(await look(game.seconds(5))).toEqual(paused);
  expect(game.activity).toBe('waiting');
  expect((await look(game.type('p').seconds(0.5))).head.x).toBeGreaterThan(paused.head.x);
});

test.each([{ rtc: 1 }, { '2sio': 2 }])('does not move with only %j wired', async (jumpers) => {
  expect((await look(ready({ jumpers }).type('d').seconds(2))).head.x).toBe(11);
});
