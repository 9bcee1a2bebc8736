import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { disassemble } from '../../src/assembler/disassemble.ts';
import { mapLines } from '../../src/assembler/line-map.ts';
import { writeListing } from '../../src/assembler/listing.ts';
import { parseIntelHex, writeIntelHex } from '../../src/formats/intel-hex.ts';
import { linesOf } from '../support/assembly.ts';
import { checkProperty, image } from '../support/random.ts';

test('a disassembly assembles back to the same bytes, in every dialect', () => {
  checkProperty(
    fc.property(image, fc.constantFrom(undefined, 'intel', 'dri', 'm80'), (original, dialect) => {
      expect(assemble(disassemble(original), { dialect })).toMatchObject({ ...original, diagnostics: [] });
    }),
    60,
  );
});

test('Intel HEX keeps gaps and the start address', () => {
  checkProperty(
    fc.property(image, (original) => {
      const { segments, start } = parseIntelHex(writeIntelHex(original));
      expect({ segments, start: start ?? segments[0].address }).toEqual(original);
    }),
    100,
  );
});

const SAMPLE = assemble(linesOf("N EQU 9 / TWO MACRO /  RZ /  NOP /  ENDM /  ORG 100H / GO: TWO /  DB 'HELLO'"), {
  name: 'a.asm',
});

test('a listing has addresses, bytes, T-states and symbols', () => {
  expect(writeListing(SAMPLE, 'hex').split('\n').slice(7)).toEqual([
    '0100                        7  GO: TWO',
    '0100  C8           5/11     3+  RZ',
    '0101  00              4     4+  NOP',
    "0102  48 45 4C 4C           8   DB 'HELLO'",
    '0106  4F',
    '',
    'SYMBOLS',
    '0100  GO',
    '0009  N',
    '',
  ]);
  expect(writeListing(SAMPLE, 'octal')).toContain('001 002  110 105 114 114');
});

test("the line map gives a macro's bytes to the line that called it", () => {
  expect(mapLines(SAMPLE).map(({ line, address, isCode }) => [line, address, isCode])).toEqual([
    [7, 0x100, true],
    [7, 0x101, true],
    [8, 0x102, false],
  ]);
});
