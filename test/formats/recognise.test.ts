import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { writeListing } from '../../src/assembler/listing.ts';
import { readProgram } from '../../src/formats/program.ts';
import { recognise } from '../../src/formats/recognise.ts';
import { bytesOf } from '../support/altair.ts';

const open = (name, content) => readProgram({ name, bytes: new Uint8Array(Buffer.from(content)) });
const printed = (radix) => writeListing(assemble('\tORG 100H\nGO:\tMVI A,1\n\tOUT 11H\n\tJMP GO\n'), radix);
const LETTER = 'Dear Ed,\r\nthe kit came today.\r\n';

test.each([
  ['go.prn', printed('hex')],
  ['GO.LST', LETTER],
  ['go.out', printed('octal')],
  ['go.bin', printed('hex')],
])('%s is known for a printed listing', (name, text) => {
  expect(() => open(name, text)).toThrow(`${name}: this is a printed listing`);
});

test.each([LETTER, 'one line', Buffer.from(`\ufeff${LETTER}`, 'utf16le'), `${LETTER}\x1a\x01\x02`, 'Привет\n'])(
  'text %# is called text, and is not to be named .bin',
  (text) => {
    expect(() => open('notes.doc', text)).toThrow(/^notes.doc: this is text(?!.*\.bin)/);
  },
);

test('a BASIC listing is known under any name', () => {
  expect(recognise({ name: 'GAME.ASC', bytes: Buffer.from('10 PRINT "HI"\r\n20 GOTO 10\r\n') })).toBe('text');
});

test('text named .bin is doubted, and code is not', () => {
  expect(open('a.bin', LETTER).warnings).toEqual([expect.stringContaining('looks like text')]);
  expect(open('a.bin', bytesOf('3E 2A 76')).warnings).toEqual([]);
  expect(() => open('a.obj', bytesOf('3E 0A D3 11 76'))).toThrow('name it .bin');
});
