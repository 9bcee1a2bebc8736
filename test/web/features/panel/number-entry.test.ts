import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressText, inRadix, parseShownNumber } from '../../../../src/support/numbers.ts';
import { NumberEntry } from '../../../../src/web/features/panel/number-entry.ts';
import { checkProperty, word } from '../../../support/random.ts';

function typed(keys, { radix = 'octal', toggles = 0, gapMs = 100 } = {}) {
  const entry = new NumberEntry();
  return [...keys].reduce((value, key, index) => {
    if (key === ' ' && entry.takeSpace(index * gapMs, radix)) return value;
    return entry.type(key === '<' ? 'Backspace' : key, value, index * gapMs, radix) ?? value;
  }, toggles);
}

test('any address that the page shows works when typed back, on the panel or in a field', () => {
  checkProperty(
    fc.property(word, fc.constantFrom('octal', 'hex'), (address, radix) => {
      const shown = addressText(address, radix);
      for (const text of [shown, shown.replace(' ', '')])
        expect([typed(text, { radix }), parseShownNumber(text, radix)]).toEqual([address, address]);
    }),
    200,
  );
});

test('other digits shift in from the right, Backspace takes one back, and a pause starts afresh', () => {
  expect([typed('1234'), typed('177400'), typed('123<'), typed('<', { toggles: 0o123 })]).toEqual([
    0o1234, 0xff00, 0o12, 0o12,
  ]);
  expect([typed('12', { gapMs: 2500 }), typed('89x', { toggles: 5 })]).toEqual([2, 5]);
});

test("a message's addresses follow the radix, but not its quoted source or a file's name", () => {
  const message = 'a 0100h.hex: it reaches FF00h, past 0FFFh.\n    JMP 0100h';
  expect(inRadix(message, 'octal')).toBe('a 0100h.hex: it reaches 377 000, past 017 377.\n    JMP 0100h');
  expect(inRadix(message, 'hex')).toBe(message);
});
