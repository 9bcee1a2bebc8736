import { expect, test } from 'vitest';
import { play } from './play.ts';

async function look(game) {
  const rows = await game.screen();
  const text = rows.join('\n');
  const number = (name) => Number(text.match(new RegExp(`${name} +(\\d+)`))[1]);
  const well = rows.slice(1, 21).map((row) =>
    row
      .slice(30, 50)
      .replaceAll('[]', '#')
      .replace(/ \.|::/g, '.'),
  );
  return {
    well,
    top: well.findIndex((row) => row.includes('#')),
    next: rows.slice(2, 4).map((row) => row.slice(58, 66).replaceAll('[]', '#').replaceAll('  ', '.')),
    score: number('Score'),
    best: number('Best'),
    lines: number('Lines'),
    level: number('Level'),
    note: rows[22],
  };
}

const ready = (wishes) => play('blocks', wishes).seconds(1.5);
const keys = (game, text) => game.type(text).seconds(0.3);

/** A game with the long piece just arrived, above these rows. */
function longPieceOver(rows = []) {
  const game = keys(ready(), 'x');
  game.memory[game.addressOf('NEXT')] = 1;
  keys(game, ' ');
  const picture = [...Array(22 - rows.length).fill('..........'), ...rows];
  for (const [y, row] of picture.entries())
    game.memory.set(
      [...row].map((square) => (square === '#' ? 2 : 0)),
      game.addressOf('WELL') + 11 * y,
    );
  return game.seconds(0.2);
}

test('waits on an empty well for a first key, with the machine at rest', async () => {
  const game = ready().seconds(5);
  expect(await look(game)).toMatchObject({ well: Array(20).fill('..........'), score: 0, level: 1 });
  expect((await look(game)).note).toContain('Press any key');
  expect(game.activity).toBe('waiting');
});

test('pieces fall and land by themselves', async () => {
  const game = keys(ready(), 'x');
  const { top } = await look(game);
  expect((await look(game.seconds(4))).top).toBe(top + 5);
  const { well } = await look(game.seconds(12));
  expect(well[19]).toContain('#');
  expect(well.join('').match(/#/g)).toHaveLength(8);
});

test('deals all seven pieces, each as it was shown', async () => {
  const game = keys(ready(), 'x');
  const piece = ({ well }) => well.slice(0, 2).map((row) => row.slice(3, 7));
  const dealt = new Set([piece(await look(game)).join()]);
  for (let count = 1; count < 7; count++) {
    const { next } = await look(game);
    expect(piece(await look(keys(game, ' ').seconds(0.2)))).toEqual(next);
    dealt.add(next.join());
  }
  expect(dealt.size).toBe(7);
});

test('moves, turns, and is nudged off either wall', async () => {
  const game = longPieceOver();
  const rowsAfter = async (text) => (await look(keys(game, text))).well.filter((row) => row.includes('#'));
  expect(await rowsAfter('\x1b[A')).toEqual(Array(4).fill('.....#....'));
  expect(await rowsAfter('\x1b[D'.repeat(9))).toEqual(Array(4).fill('#.........'));
  expect(await rowsAfter('z')).toEqual(['####......']);
  expect(await rowsAfter('WdDdddddddd')).toEqual(Array(4).fill('.........#'));
  expect(await rowsAfter('w')).toEqual(['......####']);
});

test('a soft drop scores one a row, and a hard drop two', async () => {
  const game = longPieceOver();
  const before = await look(game);
  expect((await look(keys(game, 's\x1b[Bs'))).top).toBe(before.top + 3);
  const after = await look(keys(game, ' '));
  expect(after.well[19]).toBe('...####...');
  expect(after.score - before.score).toBe(3 + 2 * (16 - before.top));
});

test.each([
  [1, 100, ['#.........', '#########.'], ['.........#', '.........#', '#........#']],
  [2, 300, ['#########.', '#.#.#.#.#.', '#########.'], ['..........', '.........#', '#.#.#.#.##']],
  [4, 800, Array(4).fill('#########.'), Array(3).fill('..........')],
])('clearing %i scores %i', async (lines, points, rows, left) => {
  const game = longPieceOver(rows);
  const before = await look(keys(game, 'wdddd'));
  const after = await look(game.type(' ').seconds(1.5));
  expect(after.well.slice(17)).toEqual(left);
  expect(after.lines).toBe(lines);
  expect(after.score - before.score).toBeGreaterThan(points);
  expect(after.score - before.score).toBeLessThanOrEqual(points + 32);
});

test('falls faster after the tenth line', async () => {
  const game = longPieceOver(['###....###']);
  game.memory[game.addressOf('TOGO')] = 1;
  const { level, top } = await look(game.type(' ').seconds(1));
  expect(level).toBe(2);
  expect((await look(game.seconds(4))).top).toBe(top + 6);
});

test('ends when the well is full, and restarts with the best score kept', async () => {
  const game = keys(ready(), 'x');
  for (let count = 0; count < 25; count++) keys(game, ' ');
  const over = await look(game.seconds(1));
  expect(over.note).toContain('GAME OVER');
  expect(game.activity).toBe('waiting');
  expect(await look(game.type('\r').seconds(1.5))).toMatchObject({ top: -1, score: 0, best: over.score });
  expect((await look(keys(game, 'x'))).top).toBeGreaterThan(-1);
});

test('pauses and goes on', async () => {
  const game = keys(keys(ready(), 'x'), 'p');
  const paused = await look(game);
  expect(paused.note).toContain('Paused');
  expect(await look(game.seconds(5))).toEqual(paused);
  expect(game.activity).toBe('waiting');
  expect((await look(game.type('p').seconds(1))).top).toBe(paused.top + 1);
});

test.each([{ rtc: 1 }, { '2sio': 2 }])('nothing falls with only %j wired', async (jumpers) => {
  expect((await look(ready({ jumpers }).type('x').seconds(3))).top).toBe(-1);
});
