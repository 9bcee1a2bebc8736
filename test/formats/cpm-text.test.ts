import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forCpm, textFromCpm } from '../../src/formats/cpm-text.ts';
import { checkProperty } from '../support/random.ts';

const latin = (text) => Buffer.from(text, 'latin1');
const padded = (text) => text.padEnd(Math.ceil(text.length / 128) * 128, '\x1a');
const converted = (bytes, name = 'a.txt') => Buffer.from(forCpm(name, new Uint8Array(bytes))).toString('latin1');
const TEXT = "; Zoë’s\n\tORG\t100H\n\n\tDB\t'x'\n";
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['LF', Buffer.from(TEXT)],
  ['CR LF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['UTF-16, high byte first', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 with no mark', utf16(TEXT)],
  ['Windows-1252', latin(TEXT.replace('’', '\x92'))],
  ["DOS's end mark", Buffer.from(`${TEXT}\x1a\n`)],
])('text with %s becomes ASCII with CR LF and Ctrl-Z', (_, bytes) => {
  expect(converted(bytes)).toBe(padded("; Zoe's\r\n\tORG\t100H\r\n\r\n\tDB\t'x'\r\n"));
});

test('text that comes to fill its records gets another for the Ctrl-Z', () => {
  expect(converted(latin(`${'x'.repeat(126)}\n`))).toBe(padded(`${'x'.repeat(126)}\r\n\x1a`));
});

test('whole records are converted if any line has a bare LF', () => {
  const rest = 'x'.repeat(123);
  expect(converted(latin(`a\r\nb\n${rest}`))).toBe(padded(`a\r\nb\r\n${rest}`));
});

test.each([
  ['whole records with no line end', 'x'.repeat(128)],
  ['whole records with bare CRs', 'abc\r'.repeat(32)],
  ['junk after the Ctrl-Z', 'one\r\n\x1a'.padEnd(128, 'old\n')],
  ["WordStar's marks", padded('Th\xe5 en\xe4 \x8d\nof it\r\n')],
  ["BASIC's continued line", padded('10 PRINT\n\r"A"\r\n')],
  ['data with a Ctrl-Z in it', 'name\nscore\n\x1amore data\n'],
  ['data with one odd byte', `${'a line\n'.repeat(99)}\x01`],
  ['data with a zero far in', `${'a line\n'.repeat(20_000)}\0`],
  ['code that starts like UTF-16', '\xff\xfe\x21\x0a\xc3\x00\x01\xc9'],
  ['a table of words', '\x01\0\x02\0\x0a\0\x04\0'],
  ['an empty file', ''],
])('%s is left as it is', (_, content) => {
  expect(converted(latin(content))).toBe(padded(content));
});

test('a program is never text, and random bytes are only filled out', () => {
  expect(converted(latin('<=\n'), 'TINY.COM')).toBe(padded('<=\n'));
  checkProperty(
    fc.property(fc.noBias(fc.uint8Array({ minLength: 40, maxLength: 400 })), (bytes) => {
      expect(converted(bytes)).toBe(padded(Buffer.from(bytes).toString('latin1')));
    }),
    200,
  );
});

test("a file is shown as text up to its Ctrl-Z, without WordStar's marks, unless it is code", () => {
  const words = 'A few mor\xe5 \x02words\x02 than it takes to hide two marks\x8d\nend\r\n\x1ajunk';
  expect(textFromCpm('A.DOC', latin(words))).toBe('A few more words than it takes to hide two marks\nend\n');
  expect(textFromCpm('A.OVL', latin('text\r\n'))).toBeUndefined();
  expect(textFromCpm('A', latin('\xc3\x03\x01\x21\0\0'))).toBeUndefined();
  expect(textFromCpm('A', latin('~\x1a'.padEnd(256, '\xc9')))).toBeUndefined();
});
