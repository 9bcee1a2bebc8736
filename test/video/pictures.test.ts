import { expect, test } from 'vitest';
import { dazzlerRaster } from '../../src/video/dazzler-raster.ts';
import { vdmCells, vdmText } from '../../src/video/vdm-cells.ts';

/** The picture's side, and then the place and colour of each dot that is not black. */
function lit(format, changes) {
  const bytes = Object.assign(new Uint8Array(format & 0x20 ? 2048 : 512), changes);
  const { width, rgba } = dazzlerRaster({ format, bytes });
  const dots = Buffer.from(rgba).toString('hex').match(/.{8}/g);
  const place = (at) => `${at % width},${Math.floor(at / width)}`;
  return [width, ...dots.flatMap((dot, at) => (dot === '000000ff' ? [] : `${place(at)} ${dot.slice(0, 6)}`))];
}

test.each([
  ['colours, low nibble first', 0x10, { 0: 0xc1, 17: 0x28 }, [32, '0,0 800000', '1,0 0000ff', '3,1 008000']],
  ['greys', 0x00, { 511: 0x83 }, [32, '30,31 333333', '31,31 888888']],
  ['four blocks', 0x30, { 512: 9, 1024: 9, 1536: 9 }, [64, '32,0 ff0000', '0,32 ff0000', '32,32 ff0000']],
  ['fine dots', 0x5a, { 0: 0x14, 16: 0x80 }, [64, '2,0 00ff00', '0,1 00ff00', '3,3 00ff00']],
  ['fine dots in four blocks', 0x6f, { 2047: 0x22 }, [128, '125,126 ffffff', '127,126 ffffff']],
])('the Dazzler draws %s', (_name, format, changes, dots) => {
  expect(lit(format, changes)).toEqual(dots);
});

function screen(rows, settings) {
  const bytes = Buffer.from(Array.from({ length: 16 }, (_, row) => (rows[row] ?? '').padEnd(64)).join(''), 'latin1');
  return { bytes: new Uint8Array(bytes), scroll: 0, cursor: 'steady', controls: 'shown', ...settings };
}
const textOf = (picture) => vdmText(picture).map((row) => row.trimEnd());

test('the VDM-1 scrolls round, under its black rows', () => {
  expect(textOf(screen({ 0: 'a', 15: 'z' }, { scroll: 0x2f })).slice(0, 5)).toEqual(['', '', 'z', 'a', '']);
});

test('its switches say what control codes and bit 7 do', () => {
  const rows = ['a\rb', '\x07\xc3\x0bd', 'e'];
  expect(textOf(screen(rows)).slice(0, 3)).toEqual(['a b', ' C d', 'e']);
  expect(textOf(screen(rows, { controls: 'obeyed' })).slice(0, 3)).toEqual(['a', ' C', '']);
  const second = (settings) => [...vdmCells(screen(rows, settings))[1].subarray(0, 2)];
  expect(second({})).toEqual([0x07, 0xc3]);
  expect(second({ controls: 'hidden', cursor: 'none' })).toEqual([0x20, 0x43]);
});
