import { gzipSync } from 'node:zlib';
import { gzipSync as gzipWithName } from 'fflate';
import { expect, test } from 'vitest';
import { readArchive } from '../../src/formats/archives/archive.ts';
import { programsAmong } from '../../src/formats/companions.ts';
import { blankDisk, writeDisk } from '../../src/formats/disk-image.ts';
import { Altair, readFile } from '../../src/index.ts';
import { tarOf, zipOf } from '../support/archives.ts';
import { TYPE_COM } from '../support/com.ts';
import { bootableImage, COUNTING_SYSTEM } from '../support/disks.ts';

const read = (name, bytes) => readArchive({ name, bytes: new Uint8Array(bytes) });
const contents = (name, bytes) =>
  Object.fromEntries(read(name, bytes).map((file) => [file.name, String(Buffer.from(file.bytes))]));
const FILES = { 'a/né.txt': 'one'.repeat(999), empty: '' };

test.each([
  ['a.zip', zipOf({ ...FILES, 'a/': '', '__MACOSX/a/._x.com': 'x', 'a/.DS_Store': 'x' })],
  ['stored.zip', zipOf(FILES, { level: 0 })],
  ['padded-by-xmodem.zip', Buffer.concat([zipOf(FILES), Buffer.alloc(100, 0x1a)])],
  ['misnamed.bin', zipOf(FILES)],
  ['a.tar', tarOf({ ...FILES, link: '' }, { link: '2' })],
  ['a.tgz', gzipSync(tarOf({ long: 'a/né.txt\0', short: FILES['a/né.txt'], './empty': '' }, { long: 'L' }))],
])('%s gives its files, and no litter', (name, bytes) => {
  expect(contents(name, bytes)).toEqual(FILES);
});

test('a gzip is named by its own name, or else by the one inside', () => {
  const bytes = gzipWithName(Uint8Array.of(0x41), { filename: '../inner.hex' });
  expect([contents('dir/outer.bin.GZ', bytes), contents('download.gz', bytes)]).toEqual([
    { 'outer.bin': 'A' },
    { 'inner.hex': 'A' },
  ]);
});

/** Changes the first entry of the directory. */
function patched(bytes, offset, ...values) {
  const copy = Buffer.from(bytes);
  copy.set(values, copy.indexOf('PK\x01\x02') + offset);
  return copy;
}
const ONE = zipOf({ 'a.bin': 'x'.repeat(5000) });

test.each([
  ['a.zip: this ZIP archive is damaged or cut short', ONE.subarray(0, 60)],
  ['a.zip/a.bin: it is damaged in the archive', patched(ONE, 16, 1, 2, 3)],
  ['a.zip/a.bin: it is damaged in the archive', patched(ONE, 24, 9, 0)],
  ['a.zip/a.bin: it needs a password', patched(ONE, 8, 1)],
  ['a.zip/a.bin: it is packed with Implode', patched(ONE, 10, 6)],
  ['a.zip: it unpacks to more than the limit of 64 MB', patched(ONE, 24, 1, 0, 0, 4)],
  [
    'a.zip: it unpacks to more than the limit of 64 MB',
    Buffer.concat(Array(999).fill(gzipSync(Buffer.alloc(2 ** 22)))),
  ],
  [
    'more than the limit of 2,000 files',
    zipOf(Object.fromEntries(Array.from({ length: 2001 }, (_, at) => [at, ''])), { level: 0 }),
  ],
  ['a.zip: this gzip archive is damaged', gzipSync('text').subarray(0, -3)],
  ['a.zip: this tar archive is damaged or cut short at byte 0', tarOf(FILES).subarray(0, 900)],
  ['a.zip: this archive holds no files', zipOf({})],
  [
    'no program that toggle80 can open in this archive. It holds:\n  a.zip/a?.pdf',
    zipOf({ 'a\x1b.pdf': '%PDF', b: 'b' }),
  ],
  ['a.zip/b.zip: this is a ZIP archive; open it by itself', zipOf({ 'b.zip': ONE })],
])('refused: %s', (message, bytes) => {
  expect(() => readFile('a.zip', bytes)).toThrow(message);
});

const DATA_DISK = writeDisk(blankDisk(''));
test.each([
  [['GAME.COM'], { 'GAME.COM': TYPE_COM, 'GAME.DAT': 'x', 'README.TXT': 'x' }],
  [['main.asm', 'z.hex'], { 'main.asm': ' INCLUDE PART', 'PART.ASM': ' NOP', 'b.lib': '', 'z.hex': '' }],
  [['system.dsk'], { 'system.dsk': bootableImage(COUNTING_SYSTEM), 'data.dsk': DATA_DISK }],
  [['a.dsk', 'b.dsk'], { 'a.dsk': DATA_DISK, 'b.dsk': DATA_DISK }],
  [['PROGRAM'], { PROGRAM: ' ORG 0\n HLT', README: 'Words.' }],
])('the programs are %j', (names, files) => {
  expect(programsAmong(read('a.zip', zipOf(files))).map(({ name }) => name)).toEqual(names);
});

test('a source finds its includes, and a system its data disk', () => {
  const files = { 'src/main.asm': ' INCLUDE ../lib/SAY.INC\n HLT', 'lib/say.inc': " MVI A,'x'\n OUT 11H" };
  const altair = new Altair(readFile('a.zip', zipOf(files)));
  expect([altair.run(), altair.output]).toEqual(['ended', 'x']);
  const disks = zipOf({ 'system.dsk': bootableImage(COUNTING_SYSTEM), 'data.dsk': DATA_DISK });
  expect(readFile('a.zip', disks).otherDisks.map(({ name }) => name)).toEqual(['a.zip/data.dsk']);
});
