import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { writeListing } from '../../src/assembler/listing.ts';
import { blankDisk, readDisk, writeDisk } from '../../src/formats/disk-image.ts';
import { readProgram } from '../../src/formats/program.ts';
import { recognise } from '../../src/formats/recognise.ts';
import { DISK_KINDS } from '../../src/machine/disk.ts';
import { bytesOf } from '../support/altair.ts';

const open = (name, content) => readProgram({ name, bytes: new Uint8Array(Buffer.from(content)) });
const printed = (radix) => writeListing(assemble('\tORG 100H\nGO:\tMVI A,1\n\tOUT 11H\n\tJMP GO\n'), radix);
const LETTER = 'Dear Ed,\r\nthe kit came today.\r\n';

test.each([
  ['go.prn', printed('hex')],
  ['go.out', printed('octal')],
  ['go.bin', printed('hex')],
])('%s is known for a printed listing', (name, text) => {
  expect(open(name, text).segments).toEqual([{ address: 0x100, bytes: bytesOf('3E 01 D3 11 C3 00 01') }]);
});

test('a file that is only named as a listing is refused', () => {
  expect(() => open('GO.LST', LETTER)).toThrow('GO.LST: this is named as a listing');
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

test.each([
  [1_113_536, "SIMH's own 254-track disks"],
  [1_525_760, 'an FDC+ 1.5 MB disk'],
  [400 * DISK_KINDS['8-inch disk'].trackBytes + 512, 'no Altair sectors'],
])('a disk image of %i bytes is not taken for ours, in any drive', (size, message) => {
  const file = { name: 'other.dsk', bytes: new Uint8Array(size).fill(0xe5) };
  expect(() => readDisk(file)).toThrow(message);
  expect(() => readProgram(file)).toThrow(message);
});

test("an Altair disk that merely has SIMH's size is taken", () => {
  const bytes = new Uint8Array(1_113_536);
  bytes.set(writeDisk(blankDisk('a')));
  expect(readDisk({ name: 'a.dsk', bytes }).tracks).toHaveLength(254);
});
