import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { writeListing } from '../../src/assembler/listing.ts';
import { programFromReading, readPrinted } from '../../src/formats/printed/printed.ts';
import { readProgram } from '../../src/formats/program.ts';
import { recognise } from '../../src/formats/recognise.ts';
import { SHELF_SOURCES } from '../../src/generated/shelf-sources.ts';
import * as library from '../../src/index.ts';
import { shelfProgram } from '../../src/shelf/shelf.ts';
import { findBundled } from '../../src/shelf/sources.ts';
import { hex } from '../../src/support/numbers.ts';

const shown = ({ segments }) =>
  segments
    .map(({ address, bytes }) => `@${hex(address, 4)} ${[...bytes].map((byte) => hex(byte, 2)).join(' ')}`)
    .join(' ');
const fileOf = (name, text) => ({ name, bytes: new Uint8Array(Buffer.from(text)) });
const open = (name, text, options) => readProgram(fileOf(name, text), options);

const STAR = '3E 2A D3 11 76';
const AT_0 = `@0000 ${STAR}`;
const AT_100 = `@0100 ${STAR}`;

describe('a form that can be read in only one way', () => {
  test.each([
    ['commas', '076,052,323,021,166', AT_0],
    ['a byte a line', '076\n052\n323\n021\n166', AT_0],
    ['an instruction a line', '076 052\n323 021\n166', AT_0],
    ['plain addresses', '000 076\n001 052\n002 323\n003 021\n004 166', AT_0],
    ['short addresses', '6: 076 052\n10: 323 021 166', `@0006 ${STAR}`],
    ['split addresses', '001 000  076 052\n001 002  323 021\n001 004  166\n001 005  000', `${AT_100} 00`],
    ['split by a colon', '001:000 076 052\n001:002 323 021 166', AT_100],
    ['split by a dot', '001.000 076 052 323 021 166', AT_100],
    ['six digits, split', '000376 076 052\n001000 323 021 166', `@00FE ${STAR}`],
    ['six digits, plain', '000376 076 052\n000400 323 021 166', `@00FE ${STAR}`],
    ['addresses on some lines', '000 076 MVI A,052\n    052\n002 323 OUT 021\n    021\n004 166 HLT', AT_0],
    ['tabs', 'Addr\tData\n000\t076\t052\tload A\n002\t323\t021\tprint\n004\t166\t\tstop\n005\t000', `${AT_0} 00`],
    ['prose', 'A star, in 5 bytes\n\nKey this in at 0:\n\n076 052 323 021 166\n\nThen press RUN.\n1976, page 12', AT_0],
    ['remarks with numbers', '076  load A with\n052  42, a star\n323  send it to\n021  021 octal\n166  stop', AT_0],
    ['remarks after one space', '076 load A\n052 a star\n323 send it\n021 the port\n166 stop', AT_0],
    ['labels', '000 GO: 076 052 MVI A,42\n002 323 021 PUT: OUT 17\n004 166 HLT', AT_0],
    ['mnemonics first', 'MVI A,052  076 052\nOUT 021    323 021\nHLT        166', AT_0],
    ['mnemonics in the middle', '000 MVI A 076\n001 (data) 052\n002 OUT 323\n003 (port) 021\n004 HLT 166', AT_0],
    [
      'mnemonics before addresses',
      'MVI A  000  076\n       001  052\nOUT    002  323\n       003  021\nHLT    004  166',
      AT_0,
    ],
    [
      'a table in Markdown',
      '| At | Byte |\n|--|--|\n| 000 | 076 052 |\n| 002 | 323 021 |\n| 004 | 166 |\n| 005 | 000 |',
      `${AT_0} 00`,
    ],
    ['steps from 1', '1. 076 052\n2. 323 021\n3. 166\n4. 000', `${AT_0} 00`],
    ['several bases', '000 076 3E MVI A\n001 052 2A\n002 323 D3 OUT\n003 021 11\n004 166 76 HLT', AT_0],
    ['columns side by side', '000 076    003 021\n001 052    004 166\n002 323', AT_0],
    ['columns with mnemonics', '0100 3E 2A  MVI A,42    0104 76  HLT\n0102 D3 11  OUT 17', AT_100],
    ['a new block', '000: 303 100 000\n\n100: 166', '@0000 C3 40 00 @0040 76'],
    ['an ORG', 'ORG 100H\n3E 2A MVI A,42\nD3 11 OUT 17\n76 HLT', AT_100],
    ['Q marks', '076Q, 52Q, 323Q, 21Q, 166Q', AT_0],
    ['bare hex', '3e 2a d3 11 76', AT_0],
    ['hex run together', '3E2AD31176', AT_0],
    ['hex marks', '0x3E, $2A, 0D3H, 11h, 0x76', AT_0],
    ['a ruler', '     00 01 02 03 04 05 06 07\n0100 3E 2A D3 11 76', AT_100],
    ['a text column that looks like hex', '0100  41 42        AB', '@0100 41 42'],
    ['a text column in bars', '00000100  3e 2a d3 11 76     |>*..v|\n00000105', AT_100],
    ['a repeat', '0000 00 FF\n*\n0006 76', '@0000 00 FF 00 FF 00 FF 76'],
    [
      'mnemonics that look like hex',
      '0000 80 ADD B\n0001 09 DAD B\n0002 DC 00 00 CC 00\n0005 DB 10 IN 10H\n0007 2A DB 42',
      '@0000 80 09 DC 00 00 DB 10 2A',
    ],
    ['binary', '00 111 110\n00 101 010\n11 010 011\n00 010 001\n01 110 110', AT_0],
    ['binary in one word', '00111110 00101010 11010011 00010001 01110110', AT_0],
    [
      'binary with steps',
      '7. MVI 00 111 110 076\n8. (data) 00 101 010 052\n9. OUT 11 010 011 323\n10. 00 010 001 021\n11. HLT 01 110 110 166',
      `@0007 ${STAR}`,
    ],
    ['decimal', '62, 42, 211, 17, 118', AT_0],
    ['a C array', 'const uint8_t star[5] = {\n  0x3e, 42, // 1, 2\n  0323, 021, 0x76\n};', AT_0],
    ['DATA lines', '10 DATA 62,42,211\n20 DATA 17,&H76', AT_0],
    [
      'code that is to be moved',
      '0000 76      HLT\n     .PHASE 80H\n0080 C3 80 00  JMP 80H\n     .DEPHASE\n0004 C9      RET',
      '@0000 76 C3 80 00 C9',
    ],
    ['S-records', 'S0030000FC\nS10801003E2AD3117634\nS9030100FB', AT_100],
    ['an .ent', 'ENTER 0100\n0100: 3E 2A D3\n0103: 11 76/', AT_100],
    ['an .ent with one address', 'EN 100\n3E 2A D3 11 76 /', AT_100],
    [
      "ASM's cut line",
      " 000D =         CR\tEQU\t13\n 0100 76        \tHLT\n 0101 4142434445FACE:\tDB\t'ABCDEF',CR\n 0108 C9        \tRET",
      '@0100 76 41 42 43 44 45 46 0D C9',
    ],
    [
      "ASM's cut last line",
      " 0100 76        \tHLT\n 0101 4142434445\tDB\t'ABCDEF'\n 0107           \tEND",
      '@0100 76 41 42 43 44 45 46',
    ],
    [
      'M80',
      '  0100    C3 0103     GO:\tJMP\tON\n  0103    0100        ON:\tDW\tGO\n  0105                \tDS\t2,7\n  0107    76          \tHLT',
      '@0100 C3 03 01 00 01 07 07 76',
    ],
    [
      'TASM',
      '0001   0100             \t.ORG 100H\n0002   0100 3E 2A       \tMVI A,42\n0003   0102 D3 11       \tOUT 17\n0004   0104 76          \tHLT',
      AT_100,
    ],
    [
      'AS',
      '   1/   100 : =2AH          STAR EQU 42\n   2/   100 : 3E 2A         MVI A,STAR\n   3/   102 : D3 11         DB 211,17,118\n              76',
      AT_100,
    ],
  ])('%s', (_name, text, bytes) => {
    const readings = readPrinted(text);
    expect(readings.map(shown)).toEqual([bytes]);
    expect(readings[0].warnings).toEqual([]);
  });

  test.each(['hex', 'octal'])('our own listing in %s', (radix) => {
    const { assembly } = open(
      'a.asm',
      `X EQU 12\n ORG 1F0H\n${'\n'.repeat(99)} MVI A,X\n RNZ\n DB 'A long line',0DBH,1\n DS 9\nGO: LXI H,GO\n DW 1,2\n DB 5\n END GO`,
    );
    const [reading] = readPrinted(writeListing(assembly, radix));
    expect(reading).toMatchObject({ segments: assembly.segments, start: assembly.start, warnings: [] });
  });
});

test.each([
  ['000 076\n001 052\n003 021\n004 166', 'line 3: the address is 003, but the bytes before it lead to 002'],
  ['0000 3E 2A\n0020 D3 11\n0004 76', 'line 2: the address is 0020'],
  ['0000 3E 2A 00\n0002 D3 11', 'line 2: the address is 0002'],
  ['076 052\n328 021', 'line 2: 328 has the digit 8'],
  ['076\n092\n166', 'line 2: 092 has the digit 9'],
  ['076 052\n323 O21', 'line 2: O21 has the letter O'],
  ['O76\n052\n166', 'line 1: O76 has the letter O'],
  ['076 052 323 021 l66', 'line 1: l66 has the letter l'],
  ['000 076 O52 MVI A,42\n002 166 HLT', 'line 1: O52'],
  ['000 076\nOO1 052\n002 166', 'line 2: the address OO1'],
  ['0000: C3 OO 01', 'line 1: OO'],
  ['3E 2A\nD3 1l\n76', 'line 2: 1l'],
  ['3E 2 D3 11', 'line 1: 2 is not 2 digits long'],
  ['076 452 166', 'line 1: 452 is more than a byte'],
  ['076 xxx 323 021', 'line 1: xxx'],
  ['00 111 110\n00 1O1 010\n01 110 110', 'line 2: 001O1010 has the letter O'],
  ['0000 CD 3C OB CALL 0B3CH\n0003 76 HLT', 'line 1: OB'],
  ['076 MVI A,1\n323 021 OUT 17\n166 HLT', 'line 1: this MVI is short'],
  ['FFFF: 00 C9', 'line 1: the bytes run past'],
  ['0000 00 FF\n*', 'line 2: this * repeats'],
  ['S10801003E2AD3117635', 'line 1: bad checksum'],
  ['{ 0x3e,\n 0x12a }', 'line 2: "0x12a" is not a byte'],
  [
    " 0100 76        \tHLT\n 0101 4142434445\tDB\t'ABCDE',X\n 0107 C9        \tRET",
    'line 2: the listing shows only the first 5',
  ],
  ["  0000'   CD 0000*   CALL FAR\n  0003'   C9         RET", 'line 1: 0000* is left for a linker'],
])('the fault in %j is named', (text, message) => {
  expect(() => readPrinted(text)).toThrow(message);
});

test.each([
  ['000: 076 052 166\n070: 311', 'line 2: the address is 070'],
  ['000 076 052 MVI A,42\n002 170 MOV A,C\n003 166 HLT', 'line 2: 170 is MOV A,B, but the line says MOV A,C'],
  ['0000: 00 11 22 33 44 55 66 77\n0010: C9', 'line 2: the addresses follow on only as octal'],
  ['256 bytes will do\n\n076 052\n323 021 166', 'line 1 begins with a number'],
])('the doubt in %j is said', (text, message) => {
  expect(readPrinted(text)[0].warnings).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['76 12 23', '@0000 76 12 23', 'decimal-bytes', '@0000 4C 0C 17'],
  ['000 076\n001 052', '@0000 3E 2A', 'octal-bytes', '@0000 00 3E 01 2A'],
  ['000 076 052', '@0000 00 3E 2A', 'octal-addresses', '@0000 3E 2A'],
  ['001000 076 052', '@0200 3E 2A', 'octal-split', '@0100 3E 2A'],
  ['0000000 2a3e 11d3', '@0000 3E 2A D3 11', 'hex-addresses', '@0000 2A 3E 11 D3'],
])('%j has another reading, which is offered', (text, first, reading, second) => {
  const program = open('a.txt', text);
  expect(shown(program)).toBe(first);
  expect(program.warnings).toEqual([expect.stringContaining(`(--reading ${reading})`)]);
  expect(shown(open('a.txt', text, { reading }))).toBe(second);
  expect(() => open('a.txt', text, { reading: 'roman' })).toThrow(`--reading ${reading}`);
});

test('a load address places bare bytes, and relocates the words that M80 marks', () => {
  expect(shown(open('a.txt', STAR, { load: 0x100 }))).toBe(AT_100);
  const [reading] = readPrinted("  0000'   C3 0003'   JMP ON\n  0003'   CD 0005    ON: CALL 5");
  expect(shown(programFromReading('a', reading, 0x100))).toBe('@0100 C3 03 01 CD 05 00');
  expect(programFromReading('a', reading).warnings).toEqual([expect.stringContaining('relocatable')]);
});

test.each(['a.txt', 'a.hex', 'a.prn', 'A.LST', 'a.oct', 'a.s19', 'a.ent', 'a.bin', 'a'])(
  'a table opens as %s',
  (name) => {
    expect(shown(library.readFile(name, Buffer.from(`0100: ${STAR}\r\n`)))).toBe(AT_100);
  },
);

test.each([
  '076\n052\n166',
  '076 MVI A,052\n052\n166 HLT',
  '0000 DB 10\n0002 76',
  'AF\nC9',
  writeListing(assemble(' MVI A,1\n HLT'), 'hex'),
])('the assembler points %j elsewhere', (text) => {
  expect(() => library.assemble(text)).toThrow('this is a printed program');
  expect(() => open('a.asm', text)).toThrow('a.asm: this is a printed program');
});

test.each([
  ' DB 10\n DB 20, 30',
  'AA: DB 10\nBB: DB 20',
  '010 MVI A,1\n020 OUT 17\n030 HLT',
  '0010 DB 10\n0020 ADD B\n0030 DB 11',
  ' CPI 376\n RET',
  '10 FOR I=0 TO 2\n20 READ A: POKE I,A\n30 NEXT\n40 DATA 62,42,118',
  'Dear Ed,\n12 of the 20 boards came, and\n100 more are due.\nAdd a face to be fed.',
  '\tDEFB $20,$20\n\tDEFB $21,$21',
  '{\n "begin": 100,\n "lines": [\n  101,\n  102\n ],\n "end": [1, 2]\n}',
  'face',
  '',
])('%j is no printed program', (text) => {
  expect(readPrinted(text)).toEqual([]);
});

test('a source stays a source, though it quotes a table', () => {
  const text = ' IF 0\n000 076 052\n002 323 021\n004 166\n ENDIF\n JMP 0';
  expect(recognise(fileOf('a.txt', text))).toBe('source');
  expect(shown(library.assemble(text))).toBe('@0000 C3 00 00');
});

test('a bundled source is not printed, and its listing gives its bytes', () => {
  const { text } = SHELF_SOURCES.find(({ name }) => name === 'music.asm');
  expect(readPrinted(text)).toEqual([]);
  const { assembly } = open('music.asm', text, { findInclude: findBundled });
  expect(readPrinted(writeListing(assembly, 'octal'))[0].segments).toEqual(shelfProgram('music').segments);
});
