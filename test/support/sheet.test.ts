import { expect, test } from 'vitest';
import { plainTextOf, Sheet } from '../../src/support/sheet.ts';

function typed(text) {
  const sheet = new Sheet({ columns: 8, keptLines: 3, teletype: true });
  for (const character of text) sheet.print(character);
  return sheet.lines;
}

test.each([
  ['prints capitals and arrows', 'a^_\0\x7f', [['A↑←']]],
  ['strikes over after a bare CR', 'A B\r///', [['A/B', '/ /']]],
  ['keeps its column after a bare LF', 'AB\nC', [['AB'], ['  C']]],
  ['piles up in the last column', '123456789', [['12345678', '       9']]],
  ['passes over escape sequences', '\x1b[1;31mA\x1b7B', [['AB']]],
])('a Teletype %s', (_name, text, lines) => {
  expect(typed(text)).toEqual(lines);
});

test('a transcript saves as it looked', () => {
  expect(plainTextOf('\r\nhelp\b \bp me\r\n\0\0\x1b[2Jok\x07')).toBe('\nhelp me\nok\n');
});
