import { expect, test } from 'vitest';
import { dazzlerRaster } from '../../src/video/dazzler-raster.ts';
import { Checked } from '../checker/checked.ts';
import { play } from './play.ts';

const lean = (altair, stick, x, y = 0, buttons = 0) =>
  altair.apply({ type: 'joystick', stick, held: { x, y, buttons } });

function begin(altair = play('floe')) {
  lean(altair.seconds(1), 0, 0, 0, 1).seconds(0.1);
  return lean(altair, 0, 0).seconds(1.4);
}

/** What a player sees: where each coat is, each score, and how much ice is left. */
function look(altair) {
  const { rgba } = dazzlerRaster(altair.machine.picture);
  const dots = Array.from({ length: 64 * 64 }, (_, at) => ({
    x: at % 64,
    y: at >> 6,
    hue: (rgba[4 * at] && 1) | (rgba[4 * at + 1] && 2) | (rgba[4 * at + 2] && 4),
  }));
  const [red, green] = [1, 2].map((coat) => {
    const own = dots.filter(({ hue }) => hue === coat);
    const body = own.filter(({ y }) => y > 3);
    const x = body.reduce((sum, dot) => sum + dot.x, 0) / body.length;
    return { x, y: body[0]?.y, dots: body.length, score: own.filter(({ y }) => y === 1).length / 3 };
  });
  return { red, green, ice: dots.filter(({ hue }) => hue >= 6).length };
}

test('waits for a player; then the machine comes for red, with a bump, while the ice melts', () => {
  const waiting = play('floe').seconds(1);
  const title = look(waiting);
  expect(look(waiting.seconds(0.5))).toEqual(title);
  const altair = begin();
  const before = look(altair);
  const speakers = new Set();
  altair.seconds(0.3).machine.cards.d7a.onSound = (speaker, level) => level > 100 && speakers.add(speaker);
  const after = look(altair.seconds(3.5));
  expect(after.red.x).toBeLessThan(before.red.x);
  expect(after.ice).toBeLessThan(before.ice);
  expect([...speakers]).toEqual([0, 1]);
});

test('the second stick takes green from the machine, and forward is up', () => {
  const altair = begin();
  const before = look(altair);
  const after = look(lean(altair, 1, 0, 126).seconds(0.6));
  expect(after.green.y).toBeLessThan(before.green.y - 4);
  expect(Math.abs(after.green.x - before.green.x)).toBeLessThan(2);
  expect(after.red).toEqual(before.red);
});

test('a charge goes further than a push', () => {
  const [push, charge] = [0, 1].map((buttons) => look(lean(begin(), 0, 0, -126, buttons).seconds(0.35)).red.y);
  expect(charge).toBeGreaterThan(push + 5);
});

test('five duckings end the match, and a stick still held does not start the next', () => {
  const altair = lean(begin(), 0, -126, 0, 1);
  const { red, green } = look(altair.seconds(17));
  expect([red.score, green.score]).toEqual([0, 5]);
  expect(green.dots).toBeGreaterThan(50);
  expect(look(begin(lean(altair, 0, 0))).green.score).toBe(0);
});

test('a bump and a charge are clean under the checker', () => {
  const altair = lean(begin(new Checked(play('floe').program)), 0, 126, -40, 1).seconds(1);
  expect(altair.checker.findings).toEqual([]);
});
