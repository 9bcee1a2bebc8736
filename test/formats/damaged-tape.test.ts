import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { parseMitsTape } from '../../src/formats/mits-tape.ts';
import { readProgram } from '../../src/formats/program.ts';
import { punchTape } from '../../src/formats/punch-tape.ts';
import { reportOn } from '../../src/formats/tape-report.ts';
import { concatBytes } from '../../src/support/bytes.ts';
import { Altair, bytesOf } from '../support/altair.ts';
import { byte, checkProperty } from '../support/random.ts';

// Prints a star. Its table holds every byte value, markers included.
const segments = [
  { address: 0x2000, bytes: concatBytes([bytesOf('3E 2A D3 11 76'), Array.from({ length: 400 }, (_, at) => at * 7)]) },
];
const TAPE = punchTape({ name: 'star', wishes: {}, segments });
const { parts, loader } = parseMitsTape(TAPE);
const isRecord = ({ kind }) => ['name', 'load', 'end'].includes(kind);
const UNBOOTABLE = TAPE.slice(loader.offset + loader.length);

const open = (bytes, name = 'a.tap') => readProgram({ name, bytes });
const spliced = (tape, at, removed, added) => concatBytes([tape.subarray(0, at), added, tape.subarray(at + removed)]);

test.each([
  ['a.tap', TAPE],
  ['a.bin', UNBOOTABLE],
])('any wrong bit in any marker of %s is named with its offset', (name, tape) => {
  const records = parseMitsTape(tape).parts.filter(isRecord);
  expect(records).toHaveLength(6);
  for (const { kind, offset } of records) {
    for (let bit = 0; bit < 8; bit++) {
      expect(() => open(spliced(tape, offset, 1, [tape[offset] ^ (1 << bit)]), name)).toThrow(
        new RegExp(`${kind} record.*, at offset ${offset}, has a damaged marker`),
      );
    }
  }
});

test.each([0x00, 0x41, 0xff])('a load marker that has become %i is named', (value) => {
  const { offset } = parts.find(({ number }) => number === 2);
  expect(() => open(spliced(TAPE, offset, 1, [value]))).toThrow(`load record 2, at offset ${offset}, has a damaged`);
});

test('a damaged end marker is named even if another marker comes after it', () => {
  const { offset } = parts.find(({ kind }) => kind === 'end');
  expect(open(spliced(TAPE, offset, 3, [0x79, 0x78, 0x20])).warnings).toEqual([
    expect.stringContaining(`offset ${offset} is one bit off`),
  ]);
  expect(() => open(spliced(TAPE, offset, 3, [0x79, 0x3c, 0x20]))).toThrow(`the end record, at offset ${offset}`);
});

test('noise between records does no harm, and is not listed as blank tape', () => {
  const noise = fc.array(
    byte.filter((value) => ![0, 0x7f, 0xff, 0x3c, 0x78].includes(value)),
    { minLength: 1, maxLength: 6 },
  );
  checkProperty(
    fc.property(fc.constantFrom(...parts.filter(isRecord).slice(1)), noise, ({ offset }, strays) => {
      const tape = parseMitsTape(spliced(TAPE, offset, 0, strays));
      expect([tape.segments, tape.start]).toEqual([segments, 0x2000]);
      expect(reportOn(tape)).toMatch(new RegExp(`${offset} +${strays.length}  noise`));
    }),
    300,
  );
});

test('a stray byte anywhere in the leader is passed over', () => {
  for (let at = 0; at < loader.offset; at++) {
    for (const value of [0, 0x3c, 0x55, 0xc3, 0xff]) {
      const { tape } = open(spliced(TAPE, at, 1, [value]));
      expect(tape.loader).toMatchObject({ leaderOffset: at + 1, offset: loader.offset, page: loader.page });
    }
  }
});

test.each([20, loader.offset - 2, loader.offset])('a tape with a stray byte put in at %i boots, and names it', (at) => {
  const program = open(spliced(TAPE, at, 0, [0x11]));
  expect(program.warnings).toEqual([expect.stringContaining(`1 stray byte (11) at offset ${at};`)]);
  for (const reader of ['sio', '2sio', 'acr'])
    expect(new Altair().load(loadoutFor(program, { reader })).waitFor('*')).toBe('*');
});
