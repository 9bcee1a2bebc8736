import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PipedText } from '../../src/formats/piped-text.ts';
import { checkProperty } from '../support/random.ts';

const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
const encoded = (text, encoding) => latin1(Buffer.from(text, encoding));

function piped(...chunks) {
  const pipe = new PipedText();
  return [...chunks.map((chunk) => pipe.push(chunk)), pipe.flush()].map(latin1).join('');
}

const LISTING = '10 PRINT “café”:\n\r GOTO 10\r\n\r\n20 END\n';
const PLAIN = '10 PRINT "cafe":\n\r GOTO 10\r\n\r\n20 END\n';
const KEYS = '10 PRINT "cafe":\n\r GOTO 10\r\r20 END\r';

test.each([
  ['ASCII', PLAIN],
  ['UTF-8', encoded(LISTING)],
  ['UTF-8 with a mark', encoded(`\ufeff${LISTING}`)],
  ['UTF-16', encoded(`\ufeff${LISTING}`, 'utf16le')],
  ['big-endian UTF-16', latin1(Buffer.from(`\ufeff${LISTING}`, 'utf16le').swap16())],
  ['a code page', LISTING.replace('“', '\x93').replace('”', '\x94')],
  ['padding and junk', `${PLAIN}\x1a\x1a\x1a30 STALE\r\n\xe5\x01`],
  ['one Ctrl-Z and binary junk', `${PLAIN}\x1a!\x80\0"\xea`],
])('a listing in %s gives the same keys wherever the pipe splits it', (_name, bytes) => {
  for (let at = 0; at <= bytes.length; at++) expect(piped(bytes.slice(0, at), bytes.slice(at))).toBe(KEYS);
});

test('UTF-16 is known without its mark, and with it among plain text', () => {
  expect(piped(encoded(LISTING, 'utf16le'))).toBe(KEYS);
  expect(piped(`Y\r\r${encoded(`\ufeff${LISTING}`, 'utf16le')}RUN\n`)).toBe(`Y\r\r${KEYS}RUN\r`);
});

test('line ends do not depend on how the pipe is cut up', () => {
  checkProperty(
    fc.property(fc.array(fc.string({ unit: fc.constantFrom('\r', '\n', 'a'), maxLength: 3 })), (chunks) => {
      expect(piped(...chunks)).toBe(piped(chunks.join('')));
    }),
    500,
  );
});

test.each([
  ['a single Ctrl-Z', 'I\rsome text\r\x1aE\r'],
  ["ED's deletion", 'Sold\x1a\x1a0TT\r'],
  ['Ctrl-Z with no text before it', '\x1a\x1a\x1ax'],
  ['bytes with bit 7', '\x80\xc1\xfe\r'],
  ['text with bit 7', '\xc8\xc5\xcc\xcc\xcf\x8d'],
  ['NULs', 'A\0B\0C\0'],
  ['a binary block', '\x01\x02\xfdcaf\xe9\r\x1a\x1a\x1a\x1a\x55'],
  ['what only begins like UTF-16', '\xff\xfe\x01\0\x02\0'],
])('%s arrives as it was sent', (_name, bytes) => {
  expect(piped(bytes)).toBe(bytes);
});

test('a command straight after a padded file arrives, and so does anything after a pause', () => {
  const junk = [];
  const pipe = new PipedText((length) => junk.push(length));
  const bursts = ['1 END\r\n\x1a\x1a\x1aRUN\n7\n', '2 END\r\n\x1a\x1aold', 'NEW\n'];
  expect(bursts.map((burst) => latin1(pipe.push(burst)) + latin1(pipe.flush()))).toEqual([
    '1 END\rRUN\r7\r',
    '2 END\r',
    'NEW\r',
  ]);
  expect(junk).toEqual([3]);
});
