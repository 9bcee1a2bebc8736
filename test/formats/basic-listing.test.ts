import { expect, test } from 'vitest';
import { readListing } from '../../src/formats/basic-listing.ts';
import { Altair, readFile } from '../../src/index.ts';
import { fixture } from '../support/fixture.ts';

const read = (content) => readListing({ name: 'a.bas', bytes: new Uint8Array(Buffer.from(content)) });
const CLEAN = '10 PRINT "HI"\n20 END\n';

test.each([
  ['CR LF and padding', `${CLEAN.replaceAll('\n', '\r\n')}\x1a\x1ajunk`],
  ['CR alone', CLEAN.replaceAll('\n', '\r')],
  ['LF CR', CLEAN.replaceAll('\n', '\n\r')],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['curly quotes, indents and no last line end', '\ufeff  10 PRINT “HI”\n\n\t20\u00a0END'],
  ['bit 7 set', Buffer.from(CLEAN).map((byte) => byte | 0x80)],
  ['commands around it', `NEW\nLIST\n${CLEAN}Ok\nRUN\n`],
])('a listing with %s is the clean one', (_, content) => {
  expect(read(content)).toEqual({ name: 'a.bas', text: CLEAN, warnings: [] });
});

test('a continued line stays one, and lines with no number are left out aloud', () => {
  expect(read('My game\r\n10 A=1:\n\rB=2\r\nby me\r\n')).toMatchObject({
    text: '10 A=1:\n\rB=2\n',
    warnings: ['a.bas:1: warning: it has no line number, so it is left out, as are 1 more'],
  });
});

test.each([
  ['a.bas: this is a tokenised BASIC program', [0xff, 0x12, 0x62, 10, 0, 0x91, 0, 0, 0]],
  ['a.bas: this is a tokenised BASIC program', [0xd3, 0xd3, 0xd3, 0x41, 0x12, 0x19, 10, 0]],
  ['tokenised and protected', [0xfe, 0x91, 0x33, 0x8c]],
  ['may be a tokenised BASIC program', [0x12, 0x19, 10, 0, 0x97, 0, 0, 0]],
  ['a.bas: it has no numbered lines', 'PRINT 1\n'],
  ['a.bas:2: its line number is above 65529', '1 END\n65530 END\n'],
  ['a.bas:1: it has 256 characters, and BASIC takes 255', '1 REM'.padEnd(256, 'x')],
  ['could not fit in memory', '1 REM\n'.repeat(50_000)],
])('refused: %s', (message, content) => {
  expect(() => read(content)).toThrow(message);
});

test.each([
  ['a.bas', Buffer.from('10 INPUT A:\n\rPRINT A*2\r\n'), '? 21\r\n 42 '],
  ['a.txt', Buffer.from('10 PRINT 1\n20 PRINT 2\n'), ' 1 \r\n 2 '],
  ['recorded.bas', fixture('version-1-bigbasic.cas'), 'kept'],
])('the library runs %s', (name, bytes, printed) => {
  const altair = new Altair(readFile(name, bytes));
  altair.type('21\n');
  expect([altair.run(), altair.output]).toEqual(['waiting', expect.stringContaining(`RUN\r\n${printed}\r\nOK`)]);
});
