import { expect, test } from 'vitest';
import { parseIntelHex } from '../../src/formats/intel-hex.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readProgram } from '../../src/formats/program.ts';
import { bytesOf } from '../support/altair.ts';

const DATA = ':030100003E2A761E';
const END = ':00000001FF';
const SEGMENTS = [{ address: 0x100, bytes: bytesOf('3E 2A 76') }];
const open = (name, bytes) => readProgram({ name, bytes: Uint8Array.from(bytes) });

test.each([
  ['a CP/M end record', `${DATA}\n:0000000000`, undefined],
  ['a start in the end record', `${DATA}\n:00010101FD`, 0x101],
  ['a start in a zero-count record', `${DATA}\n:00010200FD`, 0x102],
  ['a start record', `${DATA}\n:0400000300000102F6\n${END}`, 0x102],
  ['an end record with no checksum', `${DATA}\n:00000001`, undefined],
  ['a segment base', `:020000020010EC\n:030000003E2A761F\n${END}`, undefined],
  [
    'a symbol table, small letters and rubbish after the end',
    ` 0 START: 0100H\n$\n${DATA.toLowerCase()}\n${END}\n:zz`,
    undefined,
  ],
  ['records on one line', DATA + END, undefined],
])('reads %s', (_name, text, start) => {
  expect(parseIntelHex(text)).toEqual({ segments: SEGMENTS, start, warnings: [] });
});

const FILE = `${DATA}\r\n${END}\r\n`;
test.each([
  ['UTF-16', Buffer.from(`\ufeff${FILE}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(FILE, 'utf16le').swap16()],
  ['CR line ends and Ctrl-Z', Buffer.from(`${FILE.replaceAll('\n', '')}\x1a\x1a`)],
  ['a tape capture with bit 7 set', [0, 0, 0xff, ...Buffer.from(FILE).map((byte) => byte | 0x80), 0]],
])('opens a file in %s, whatever its name', (_name, bytes) => {
  for (const name of ['A.HEX', 'capture.tap']) expect(open(name, bytes).segments).toEqual(SEGMENTS);
});

test.each([
  [`${DATA}\n:030100003E2A761F`, 'a.hex: line 2: bad checksum: the record has 1F, but its bytes need 1E'],
  [':030100003E2A', 'line 1: the record is too short'],
  [':030100003E2G761E', 'line 1: "G" is not a hex digit'],
  [`${DATA}\n${DATA.slice(1)}`, 'line 2: this record has lost its colon'],
  [`:020000040001F9\n${DATA}`, 'line 2: data at 10100h runs past FFFFh'],
  ['Dear reader', 'no Intel HEX data records'],
  ['PK\x03\x04', 'this is a ZIP archive'],
  ['', 'the file is empty'],
])('refuses %j', (text, message) => {
  expect(() => open('a.hex', Buffer.from(text))).toThrow(message);
});

test('warns of a missing end record', () => {
  expect(parseIntelHex(DATA).warnings).toEqual([expect.stringContaining('no end record')]);
});

test('refuses what does not fit', () => {
  expect(() => open('a.bin', new Uint8Array(0x10001).fill(1))).toThrow('past the top of 64K');
  expect(() => loadoutFor(open('a.hex', Buffer.from(FILE)), { wishes: { ramBytes: 256 } })).toThrow(
    'RAM ends at 00FFh',
  );
});

test('a program that probes for the end of memory finds the top board protected', () => {
  expect(loadoutFor(open('basic.bin', Buffer.from('\xf3MEMORY SIZ\xc5', 'latin1'))).protect).toBe(0xf000);
  expect(loadoutFor(open('other.bin', [0x76])).protect).toBeUndefined();
});

test.each([':0000000000', END])('warns of data after the end record %s', (end) => {
  expect(parseIntelHex(`${DATA}\n${end}\n\n:0102000000FD\n${END}`)).toMatchObject({
    segments: SEGMENTS,
    warnings: [expect.stringContaining('line 2 ends the file, which leaves out 1 data record from line 4 on')],
  });
});

test('a load address moves the lowest byte there, with the gaps and the start', () => {
  const file = { name: 'a.hex', bytes: Buffer.from(`:0102000000FD\n${DATA}\n:00010101FD`) };
  const { segments, start } = readProgram(file, { load: 0x8000 });
  expect([...segments.map(({ address }) => address), start]).toEqual([0x8000, 0x8100, 0x8001]);
  expect(() => readProgram(file, { load: 0xff00 })).toThrow('past the top of 64K if moved to FF00h');
});

test('a load address that cannot be used is not passed over in silence', () => {
  expect(readProgram({ name: 'a.asm', bytes: Buffer.from(' NOP') }, { load: 8 }).warnings).toEqual([
    expect.stringContaining('--load is not used'),
  ]);
});
