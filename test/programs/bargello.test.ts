import { expect, test } from 'vitest';
import { dazzlerRaster } from '../../src/video/dazzler-raster.ts';
import { play } from './play.ts';

/** The rows of the next whole frame, taken as the program asks for its tick. */
function nextFrame(altair) {
  const lastByte = 0x67ff;
  altair.memory[lastByte] = 0;
  for (let step = 0; step < 1000 && altair.memory[lastByte] === 0; step++) altair.run(500);
  const { rgba, width } = dazzlerRaster(altair.machine.picture);
  return Array.from({ length: width }, (_, row) => rgba.subarray(row * width * 4, (row + 1) * width * 4).join());
}

test('is short enough to toggle in', () => {
  expect(play('bargello').program.segments.map(({ bytes }) => bytes.length)).toEqual([59]);
});

test('flows up one row a frame, with no seam between the quarters', () => {
  const altair = play('bargello');
  const [first, second] = [nextFrame(altair), nextFrame(altair)];
  expect(new Set(first).size).toBe(16);
  expect(second.slice(0, 63)).toEqual(first.slice(1));
});

test('each of A8 to A11 gives another stitch', () => {
  const frames = [0, 1, 2, 4, 8].map((switches) => nextFrame(play('bargello').toggles(switches << 8)).join());
  expect(new Set(frames).size).toBe(5);
});

test('stands still without the clock', () => {
  const altair = play('bargello', { jumpers: {} }).seconds(0.3);
  const { picture } = altair.machine;
  expect(altair.seconds(0.3).machine.picture).toEqual(picture);
});
