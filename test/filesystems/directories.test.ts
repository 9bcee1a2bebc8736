import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changeFiles, shortenedName } from '../../src/filesystems/cpm-changes.ts';
import { writeRecords } from '../../src/filesystems/cpm-formats.ts';
import { readDirectory, readWritableDirectory, tracksOf } from '../../src/filesystems/filesystems.ts';
import { blankDisk } from '../../src/formats/disk-image.ts';
import { sameBytes } from '../../src/support/bytes.ts';
import { hostNameOf } from '../../src/support/cpm-files.ts';
import { BASIC_DISK, basicDisk, diskWith, ibmImage, newFiles, numbered } from '../support/cpm-disks.ts';
import { checkProperty } from '../support/random.ts';

const BIG = blankDisk('', '8-inch disk', 2048);
const MINI = blankDisk('', 'minidisk');
const listOf = ({ files }) => files.map(({ name, size, notes }) => [name, size, ...notes].join(' '));
const sectorOf = ({ tracks }, track, position) => [...tracks[track].subarray(position * 137, position * 137 + 137)];
const entry = (user, label, counts, blocks) =>
  Buffer.concat([Buffer.from([user, ...Buffer.from(label, 'latin1'), ...counts, ...blocks])], 32);

function withEntries(...entries) {
  const { tracks, format } = readWritableDirectory(blankDisk('').tracks);
  const record = new Uint8Array(128).fill(0xe5);
  record.set(Buffer.concat(entries));
  return readDirectory(writeRecords(tracks, format, new Map([[0, record]])));
}

describe('where CP/M expects things', () => {
  test('an 8-inch disk starts at block 2, with eight blocks to an entry, and changes layout at track 6', () => {
    const disk = diskWith({ 'A.B': numbered(130) });
    expect(sectorOf(disk, 2, 0).slice(3, 67)).toEqual([
      ...entry(0, 'A       B  ', [0, 0, 0, 128], [2, 3, 4, 5, 6, 7, 8, 9]),
      ...entry(0, 'A       B  ', [1, 0, 0, 2], [10]),
    ]);
    expect(sectorOf(disk, 3, 8).slice(0, 7)).toEqual([0x83, 0, 0, 1, 0, 0, 1]);
    // Record 112 is the seventeenth of track 6: sector 1, which lies in place 17.
    const sector = sectorOf(disk, 6, 17);
    expect([...sector.slice(0, 8), sector[135]]).toEqual([0x86, 1, 0, 0, (112 * 43) & 0xff, 0, 0, 112, 0xff]);
  });

  test('an 8 MB disk has two extents to an entry, and the boot layout again from track 128', () => {
    const directory = readDirectory(diskWith({ BIG: numbered(4100) }, BIG).tracks);
    expect([...directory.bytes.subarray(12, 20)]).toEqual([1, 0, 0, 128, 4, 0, 5, 0]);
    expect([...directory.bytes.subarray(16 * 32 + 12, 16 * 32 + 20)]).toEqual([0, 0, 1, 4, 132, 0, 0, 0]);
    expect(sectorOf(directory, 128, 0).slice(0, 5)).toEqual([0x80, 0, 0, 3904 & 0xff, 3904 >> 8]);
    expect(sameBytes(directory.files[0].read(), numbered(4100))).toBe(true);
  });

  test('a minidisk starts at block 1, on track 4', () => {
    const disk = diskWith({ A: numbered(2) }, MINI);
    expect(sectorOf(disk, 4, 0).slice(7, 39)).toEqual([...entry(0, 'A          ', [0, 0, 0, 2], [1])]);
    expect(sectorOf(disk, 4, 3).slice(7, 9)).toEqual([1, 0]);
  });

  test.each([256_256, 9984])('an IBM 3740 image of %i bytes is read, and not written', (length) => {
    const tracks = tracksOf({ name: 'a.dsk', bytes: ibmImage().subarray(0, length) });
    expect(Buffer.from(readDirectory(tracks).files[0].read()).toString()).toBe('A'.repeat(128) + 'B'.repeat(128));
    expect(() => readWritableDirectory(tracks)).toThrow('can only be listed and copied out');
  });
});

test('whatever is put and removed, the rest reads back and the space adds up', () => {
  const step = fc.tuple(fc.constantFrom('A', 'B.X', 'LONGNAME.TYP'), fc.constantFrom(-1, 0, 1, 8, 9, 128, 129));
  checkProperty(
    fc.property(fc.array(step, { minLength: 4, maxLength: 8 }), (steps) => {
      let directory = readWritableDirectory(MINI.tracks);
      const model = new Map();
      for (const [index, [name, records]] of steps.entries()) {
        const bytes = numbered(Math.max(0, records)).map((byte) => byte + index);
        if (records >= 0) directory = changeFiles(directory, { add: [{ name, user: 0, bytes }] });
        else if (model.delete(name)) directory = changeFiles(directory, { remove: [{ name, user: 0 }] });
        if (records >= 0) model.set(name, bytes);
      }
      expect(directory.files.map(({ name }) => name)).toEqual([...model.keys()].sort());
      expect(directory.files.every(({ name, read }) => sameBytes(read(), model.get(name)))).toBe(true);
      expect(
        [...model.values()].reduce((sum, { length }) => sum + Math.ceil(length / 1024), directory.freeBytes / 1024),
      ).toBe(61);
    }),
    15,
  );
});

test('a full disk or directory is refused, but a file may take the room of the one that it replaces', () => {
  const full = diskWith({ A: numbered(61 * 8) }, MINI);
  expect(() => diskWith({ B: 'b' }, full)).toThrow('the disk is too full: B needs 1K, and 0K is free');
  expect(listOf(readDirectory(diskWith({ A: numbered(60 * 8), B: 'b' }, full).tracks))).toEqual(['A 61440', 'B 128']);
  const many = Object.fromEntries(Array.from({ length: 33 }, (_, index) => [`F${index}`, '']));
  expect(() => diskWith(many, MINI)).toThrow('the 33 files need 33 places in it, and it has 32 left');
  expect(() => diskWith({ 'A B': '' })).toThrow('A B: a CP/M name has up to eight');
});

test('flags, users, holes and block 1 are read, and a copy keeps them', () => {
  const directory = withEntries(
    entry(3, 'HOLES   \xc4\xc1T', [4, 0, 0, 1], [9]),
    entry(0x21, '\0'.repeat(11), [0, 0, 0, 0], []),
    entry(3, 'HOLES   \xc4\xc1T', [0, 0, 0, 16], [1]),
  );
  const [file] = directory.files;
  expect([listOf(directory), directory.faults]).toEqual([['HOLES.DAT 65664 user 3 read-only system'], []]);
  expect([2047, 2048, 65_536].map((at) => file.read()[at])).toEqual([0xe5, 0, 0xe5]);
  const add = [{ ...file, bytes: file.read(), like: file }];
  expect(() => changeFiles(directory, { add })).toThrow('HOLES.DAT is marked read-only');
  const copied = changeFiles(directory, { add, force: true });
  expect([listOf(copied), copied.files[0].blocks.filter(Boolean)]).toEqual([listOf(directory), [2, 3]]);
});

test.each([
  ['B claims block 150, which no file can have', entry(0, 'B          ', [0, 0, 0, 1], [150])],
  ['A and B both claim block 2', entry(0, 'B          ', [0, 0, 0, 1], [2])],
  ['A has too many blocks for extent 0', entry(0, 'A          ', [0, 0, 0, 1], [3])],
  ['entry 1 gives B an impossible length', entry(0, 'B          ', [0, 0, 0, 129], [3])],
  ["entry 1 is not a file's", entry(0, 'B\x1b[2J      ', [0, 0, 0, 1], [3])],
])('a directory in which %s is listed, but not changed', (fault, bad) => {
  const directory = withEntries(entry(0, 'A          ', [0, 0, 0, 1], [2]), bad);
  expect(directory.files[0].name).toBe('A');
  expect(() => changeFiles(directory, { add: newFiles({ C: 'c' }) })).toThrow(
    `damaged, so it is left as it is: ${fault}`,
  );
});

test('a bad sector spoils only its file, and a disk of another layout is not taken for a blank', () => {
  const { tracks } = diskWith({ A: 'a', B: 'b' });
  tracks[3][20] ^= 1;
  const [a, b] = readDirectory(tracks).files;
  expect(a.read).toThrow('A: sector 0 of track 3 is damaged');
  expect(b.read()[0]).toBe(0x62);
  const blank = blankDisk('').tracks;
  expect(() => readDirectory(blank.map(() => blank[0]))).toThrow('not laid out as any Altair CP/M');
  expect(() => readDirectory(blank.map((track) => track.fill(0)))).toThrow('it has no directory');
});

describe('Disk BASIC and DOS', () => {
  test('sequential and random files are read, and deleted ones passed over', () => {
    const directory = readDirectory(BASIC_DISK.tracks);
    const [, hello, records] = directory.files;
    expect(listOf(directory)).toEqual(['../x 2 tokenised', 'HELLO 8', 'RECORDS 1792 random']);
    expect(Buffer.from(hello.read()).toString()).toBe('10 END\r\n');
    expect([records.read()[0], records.read()[6 * 128], directory.freeBytes / 1024]).toEqual([1, 7, 70 * 4 - 4]);
    expect(() => readWritableDirectory(BASIC_DISK.tracks)).toThrow('it is a Disk BASIC or DOS disk');
  });

  test("a file that loops, or strays into another's sectors, is marked and refused", () => {
    const entries = ['LOOP', 'STRAY'].map((name, index) => [name, 33, index * 8, 2]);
    const sectors = [1, 2].map((file) => ({
      track: 33,
      sector: (file - 1) * 8,
      file,
      used: 1,
      next: [33, 0],
      data: [0],
    }));
    const directory = readDirectory(basicDisk(entries, sectors, 'minidisk').tracks);
    expect(listOf(directory)).toEqual(['LOOP 1 damaged', 'STRAY 1 damaged']);
    expect(directory.files[0].read).toThrow('LOOP: it goes round in a circle');
    expect(directory.files[1].read).toThrow('STRAY: it leads to sector 0 of track 33, which is not its own');
  });
});

test('names are made safe for the host, and short for CP/M', () => {
  const names = ['../../X', '..', 'C:\\A', 'CON', 'nul.txt', 'COM1 .X', 'CONIN$', '-RF', 'A.', '', 'CONFIG.COM'];
  expect(names.map(hostNameOf).join('|')).toBe('_._.._X|__|C__A|_CON|_nul.txt|_COM1 .X|_CONIN$|_RF|A_|_|CONFIG.COM');
  expect(['My résumé (1).text', '.profile', '日本.v2.c'].map(shortenedName)).toEqual([
    'MYRESUME.TEX',
    'PROFILE',
    'V2.C',
  ]);
});
