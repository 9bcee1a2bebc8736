import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { formatDiagnostic } from '../../src/assembler/diagnostics.ts';
import { DIRECTIVES } from '../../src/assembler/directives.ts';
import { findAmong } from '../../src/assembler/includes.ts';
import { writeListing } from '../../src/assembler/listing.ts';
import { changeFiles } from '../../src/filesystems/cpm-changes.ts';
import { ibmTracksOf, readDirectory, readWritableDirectory } from '../../src/filesystems/filesystems.ts';
import { blankDisk } from '../../src/formats/disk-image.ts';
import { writeIntelHex } from '../../src/formats/intel-hex.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readPrinted } from '../../src/formats/printed/printed.ts';
import { readProgram } from '../../src/formats/program.ts';
import { SHELF_SOURCES } from '../../src/generated/shelf-sources.ts';
import { readFile } from '../../src/index.ts';
import { shelfProgram } from '../../src/shelf/shelf.ts';
import { sameBytes, sumOf } from '../../src/support/bytes.ts';
import { Altair } from '../support/altair.ts';
import { tarOf, zipOf } from '../support/archives.ts';
import { cuterFile, play, wavOf } from '../support/cassettes.ts';
import { BASIC_DISK, diskWith, ibmImage, newFiles, numbered } from '../support/cpm-disks.ts';
import { bootableImage, COUNTING_SYSTEM } from '../support/disks.ts';
import { fixture } from '../support/fixture.ts';
import { byte, checkProperty } from '../support/random.ts';

import { damaged, expectResultOrRefusal, LONG, spot } from './damage.ts';

const WORDS = [
  ...new Set([...DIRECTIVES.keys()].filter((name) => name[0] !== '.')),
  ...`IF ELSE ENDIF IFDEF IFIDN MVI MOV LXI RST PUSH JMP X Y M1 X: Y:: A H SP PSW $ 0 1 -1 255 0FFFFH 99999999999 'a' 'ab' '' ' "x\\n" ( ) < > , , , + - * / & ! % ;
  ## = NOT HIGH NUL DUP AND SHL EQ constructor __proto__ é`.split(/\s+/),
];
const wordSoup = fc
  .array(
    fc.array(fc.constantFrom(...WORDS, ' ', ' '), { maxLength: 6 }).map((words) => words.join(' ')),
    { maxLength: 14 },
  )
  .map((lines) => lines.join('\n'));
const MACRO_FRAME = (body) => `M1 MACRO X,Y\n${body}\n ENDM\n M1 1,<A,'b'>\n M1 H`;
const damagedSource = damaged(SHELF_SOURCES.find(({ name }) => name === 'music.asm').text).map(String);

test('any source assembles or gets errors with a place', LONG, () => {
  const findInclude = findAmong([
    { name: 'x.asm', text: ' INCLUDE Y' },
    { name: 'y.lib', text: ' IF 1' },
  ]);
  checkProperty(
    fc.property(
      fc.oneof(
        { arbitrary: wordSoup, weight: 5 },
        { arbitrary: wordSoup.map(MACRO_FRAME), weight: 3 },
        { arbitrary: damagedSource, weight: 1 },
      ),
      fc.constantFrom(undefined, 'intel', 'dri', 'm80'),
      (source, dialect) => {
        const assembly = assemble(source, { dialect, findInclude });
        expect(assembly.ok).toBe(assembly.diagnostics.every(({ severity }) => severity === 'warning'));
        for (const diagnostic of assembly.diagnostics)
          expect(formatDiagnostic(diagnostic).split('\n')[0]).toMatch(/^\S+:\d+:\d+: (?!.*(undefined|NaN))/);
        expect(writeListing(assembly, 'hex')).not.toMatch(/undefined|NaN/);
      },
    ),
    400,
  );
});

const CUTER_TAPE = cuterFile('A', 0, Uint8Array.of(0x3c, 0x76));
const RECORDING = wavOf([play(CUTER_TAPE, { format: 'CUTS', rate: 11_025, lead: 0.1 })], { rate: 11_025 });

test.each([
  ['a.hex', damaged(writeIntelHex(shelfProgram('echo'))), 500],
  ['a.tap', damaged(fixture('version-1.tap')), 300],
  ['cuter.tap', damaged(CUTER_TAPE), 200],
  ['header.wav', damaged(RECORDING, 48), 80],
  ['samples.wav', damaged(RECORDING), 15],
  ['a.dsk', damaged(bootableImage(COUNTING_SYSTEM), 300), 40],
  ['a.bin', fc.uint8Array({ maxLength: 300, size: 'max' }), 100],
])('a damaged %s opens and runs, or is refused', LONG, (name, files, runs) => {
  checkProperty(
    fc.property(files, (bytes) =>
      expectResultOrRefusal(() => {
        const loadout = loadoutFor(readProgram({ name, bytes: new Uint8Array(bytes) }));
        expect(new Altair().load(loadout).run(700_000).activity).toBeTypeOf('string');
      }),
    ),
    runs,
  );
});

const ARCHIVED = { 'a.asm': ' INCLUDE B.INC', 'b.inc': ' NOP\n'.repeat(50), 'c.txt': '' };
test.each([
  ['a.zip', zipOf(ARCHIVED)],
  ['a.tar', tarOf(ARCHIVED)],
  ['a.tgz', gzipSync(tarOf(ARCHIVED))],
])('a damaged %s opens, or is refused', LONG, (name, original) => {
  expect(readFile(name, original).segments[0].bytes).toHaveLength(50);
  checkProperty(
    fc.property(damaged(original), (bytes) => expectResultOrRefusal(() => readFile(name, bytes))),
    400,
  );
});

const PRINTED = [
  'At  Data\n000 376  076 052  MVI A,42\n001 000  323 021  print it\n001 002  166\n',
  '0100: 41 42 00 00  |AB..|\n*\n010C: 76\n',
  '0. LDA 00 111 010 072\n1. 10 000 000 200\n2. 00 000 000 000\n',
  " 000D =         CR EQU 13\n 0100 4142434445M: DB 'ABCDE',CR\n 0106 DS 2,1\n 0108 C30001 JMP M\n 010B END M\n",
  "  0000'  C3 0003'  JMP ON\n .PHASE 80H\n  0080  76  ON: HLT\n",
  'S10801003E2AD3117634\nS9030100FB\n',
  'ENTER 0100\n0100: 3E 2A 76/\n',
  'char a[] = { 0x3e, 052, 118 };',
  '10 DATA 62,42,118\n',
];

test('a damaged printed program gives bytes within 64K, or is refused', LONG, () => {
  checkProperty(
    fc.property(fc.oneof(...PRINTED.map((text) => damaged(text).map(String))), (text) =>
      expectResultOrRefusal(() => {
        for (const { segments, warnings } of readPrinted(text)) {
          expect(segments.at(-1).address + segments.at(-1).bytes.length).toBeLessThanOrEqual(0x10000);
          expect(warnings.join()).not.toMatch(/undefined|NaN/);
        }
      }),
    ),
    200,
  );
});

const DIRECTORIES = [
  [diskWith({ 'A.TXT': numbered(130), B: 'b' }).tracks, 2, 0],
  [diskWith({ 'A.TXT': numbered(130), B: 'b' }, blankDisk('', 'minidisk')).tracks, 4, 0],
  [ibmTracksOf(ibmImage()), 2, 0],
  [BASIC_DISK.tracks, 70, 0],
  [BASIC_DISK.tracks, 71, 0],
  [BASIC_DISK.tracks, 60, 16],
];

test('a damaged directory is read or refused, and a file that is added harms no other', LONG, () => {
  const edits = fc.array(fc.tuple(spot, fc.noBias(byte)), { minLength: 1, maxLength: 4 });
  checkProperty(
    fc.property(fc.nat(DIRECTORIES.length - 1), edits, (which, changes) => {
      const [original, track, position] = DIRECTORIES[which];
      const tracks = original.with(track, original[track].slice());
      const sector = tracks[track].subarray(position * 137);
      for (const [at, value] of changes) sector[at % 72] = value;
      // With a true checksum, the damage gets as far as the directory's reader.
      if (track > 2) sector[4] = sumOf([...sector.subarray(2, 135)].with(2, 0));
      else if (sector.length > 26 * 128) sector[132] = sumOf(sector.subarray(3, 131));
      expectResultOrRefusal(() => {
        for (const { read, size } of readDirectory(tracks).files)
          expectResultOrRefusal(() => expect(read().length).toBe(size));
        const before = readWritableDirectory(tracks);
        const after = changeFiles(before, { add: newFiles({ '~NEW': numbered(20) }) });
        expect(after.faults).toEqual([]);
        for (const { name, user, read } of before.files)
          expect(sameBytes(after.files.find((file) => file.name === name && file.user === user).read(), read())).toBe(
            true,
          );
      });
    }),
    120,
  );
});
