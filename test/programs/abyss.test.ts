import { expect, test } from 'vitest';
import { vdmCells, vdmText } from '../../src/video/vdm-cells.ts';
import { play } from './play.ts';

const DIVER_ROW = 3;
const rowsOf = (altair) => vdmText(altair.machine.picture);
const gauge = (altair) => rowsOf(altair)[0];
const column = (altair) => rowsOf(altair)[DIVER_ROW].indexOf('(o)');
const depth = (altair) => Number(/DEPTH (\d+)/.exec(gauge(altair))[1]);
const begin = () => play('abyss').seconds(0.3).type('s').seconds(0.05);

/** The key that starts the safest way through the rows in sight, and the richest in bubbles. */
function bestKey(altair) {
  const rows = vdmCells(altair.machine.picture).slice(DIVER_ROW, DIVER_ROW + 8);
  const worth = (row, at) =>
    [...rows[row].slice(at, at + 3)].reduce((sum, cell) => {
      const mark = String.fromCharCode(cell);
      if ((cell >= 0x7f && row > 0) || '-*'.includes(mark)) return sum - 1000 / (row + 1);
      return '(O)'.includes(mark) ? sum + 5 : sum;
    }, 0);
  const known = new Map();
  const way = (row, at, step) => worth(row, at + step) + worth(row + 1, at + step) + best(row + 1, at + step);
  const best = (row, at) => {
    if (row === rows.length - 1) return 0;
    const place = row * 100 + at;
    if (!known.has(place)) known.set(place, Math.max(...[0, -1, 1].map((step) => way(row, at, step))));
    return known.get(place);
  };
  const worths = [0, -1, 1].map((step) => way(0, column(altair), step));
  return 'sad'[worths.indexOf(Math.max(...worths))];
}

test('fits its own VDM-1, and rests until a key', () => {
  const altair = play('abyss').seconds(0.3);
  expect(gauge(altair)).toContain('Press any key');
  expect(altair.activity).toBe('waiting');
});

test('the arrows set a drift, down stops it, and P holds everything', () => {
  const altair = begin();
  const start = column(altair);
  const left = column(altair.paste('\x1b[D').seconds(0.2).type('s').seconds(0.05));
  expect(left).toBeLessThan(start - 2);
  expect(column(altair.seconds(0.2))).toBe(left);
  const held = rowsOf(altair.type('p').seconds(0.1));
  expect(rowsOf(altair.seconds(1))).toEqual(held);
  expect(column(altair.type('d').seconds(0.2))).toBeGreaterThan(left);
});

test('the rock wrecks it, and the best depth is kept for the next dive', () => {
  const altair = begin().type('a').seconds(3);
  expect(gauge(altair)).toContain('WRECKED');
  const reached = depth(altair);
  expect(reached).toBeGreaterThan(0);
  expect(gauge(altair.type('a').seconds(0.1))).toContain('WRECKED');
  expect(gauge(altair.type(' ').seconds(0.3))).toMatch(new RegExp(`Press any key.*DEPTH 0000 +BEST 0*${reached} `));
});

test('a careful diver finds bubbles, which fill the tank', () => {
  const altair = begin();
  for (let look = 0; look < 400 && depth(altair) < 60; look++)
    altair.type(column(altair) < 0 ? '' : bestKey(altair)).seconds(1 / 30);
  expect(depth(altair)).toBe(60);
  // Each mark is five rows' air, and a full tank is 32.
  expect(gauge(altair).match(/#/g).length).toBeGreaterThan(32 - 60 / 5);
});

test('an empty tank ends the dive', () => {
  const altair = begin();
  altair.memory[altair.addressOf('AIR')] = 2;
  expect(gauge(altair.seconds(0.5))).toContain('NO AIR');
});
