import { expect, test } from 'vitest';
import { rasterOf } from '../src/video/picture-raster.ts';
import { VDM_FONT } from '../src/video/vdm-font.ts';

function firstCell(byte, switches = {}, blinkOn = true) {
  const bytes = new Uint8Array(1024).fill(0x20).fill(byte, 0, 1);
  const picture = { board: 'vdm', scroll: 0, bytes, contrast: 'normal', cursor: 'steady', controls: 'shown' };
  const { width, height, rgba } = rasterOf({ ...picture, ...switches }, blinkOn);
  expect([width, height]).toEqual([576, 208]);
  return Array.from({ length: 13 }, (_, y) =>
    Array.from({ length: 9 }, (_, x) => (rgba[(y * width + x) * 4] ? '#' : '.')).join(''),
  );
}

test('each of the 128 codes has a glyph of its own, seven dots wide', () => {
  expect(new Set(VDM_FONT.map((glyph) => JSON.stringify(glyph))).size).toBe(128);
  expect(VDM_FONT.flatMap(({ rows }) => rows).every((row) => row >= 0 && row < 0x80)).toBe(true);
});

test('a glyph stands under one blank line, and a descender reaches the last', () => {
  expect(firstCell(0x54).slice(0, 3)).toEqual(['.........', '.#######.', '....#....']);
  expect(firstCell(0x54)[10]).toBe('.........');
  expect(firstCell(0x70)[12]).toBe('.#.......');
});

test('bit 7 and the contrast each invert a cell, and only a blinking cursor has an off phase', () => {
  const [dark, light] = ['.........', '#########'];
  expect(firstCell(0xa0, {}, false)[0]).toBe(light);
  expect(firstCell(0xa0, { cursor: 'blinking' })[0]).toBe(light);
  expect(firstCell(0xa0, { cursor: 'blinking' }, false)[0]).toBe(dark);
  expect(firstCell(0x20, { contrast: 'reversed' })[0]).toBe(light);
  expect(firstCell(0xa0, { contrast: 'reversed' })[0]).toBe(dark);
});
