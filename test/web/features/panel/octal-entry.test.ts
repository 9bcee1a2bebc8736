import { expect, test } from 'vitest';
import { OctalEntry } from '../../../../src/web/features/panel/octal-entry.ts';

const typeAll = (entry: OctalEntry, keys: Iterable<string>, toggles: number, nowMs = 0): number =>
  [...keys].reduce((value, key) => entry.type(key, value, nowMs) ?? value, toggles);

test('digits replace the old number and Backspace takes one back', () => {
  expect(typeAll(new OctalEntry(), '303', 0xffff)).toBe(0o303);
  expect(typeAll(new OctalEntry(), ['3', '0', '4', 'Backspace', '3'], 0)).toBe(0o303);
});

test('only sixteen bits are kept, and other keys do nothing', () => {
  expect(typeAll(new OctalEntry(), '7777777', 0)).toBe(0xffff);
  expect(new OctalEntry().type('8', 0, 0)).toBeUndefined();
});

test('a pause or a control starts a fresh number', () => {
  const entry = new OctalEntry();
  expect(typeAll(entry, '5', typeAll(entry, '12', 0), 5000)).toBe(5);
  entry.finish();
  expect(typeAll(entry, '6', 5, 5001)).toBe(6);
});
