import { expect, test } from 'vitest';
import { keysToRun, listingIn } from '../../src/diagnosis/basic-trials.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readTape } from '../../src/formats/program.ts';
import { punchTape } from '../../src/formats/punch-tape.ts';
import { onBigBasic, SHELF, shelfProgram } from '../../src/shelf/shelf.ts';
import { asciiText } from '../../src/support/bytes.ts';
import { Altair } from '../support/altair.ts';
import { codeOf } from '../support/disks.ts';

const running = (program, options) => new Altair().load(loadoutFor(program, options));
function keysFor({ machine }, lastPrinted) {
  const keys = keysToRun(machine.snapshot(), '1 END\n', lastPrinted);
  return keys && asciiText(keys);
}
const ENTRY = 'NEW\r1 END\rRUN\r';

test('of the bundled programs, only the BASICs are taken for one', () => {
  const found = SHELF.filter(({ name, listing }) => !listing && keysFor(running(shelfProgram(name))));
  expect(found.map(({ name }) => name)).toEqual(['bigbasic', 'basic']);
});

test('a BASIC is found while it is still on its cassette', () => {
  const tape = readTape({ name: 'a.tap', bytes: punchTape(shelfProgram('basic')) });
  expect(keysFor(running(tape, { reader: 'acr' }))).toBe(ENTRY);
});

test.each(['10 GOTO 10', '10 INPUT A$:GOTO 10', '10 PRINT 1:GOTO 10'])(
  'a BASIC that is running %s is stopped first, and its program can be read',
  (line) => {
    const text = `${line}\n20 REM ${'long '.repeat(40)}\n30 A=1:\n\rB=2\n`;
    const altair = running(onBigBasic({ name: 'a', text, warnings: [] })).seconds(3);
    expect([keysFor(altair), listingIn(altair.machine.snapshot())]).toEqual([`\x03${ENTRY}`, text]);
  },
);

test('the questions that a BASIC asks as it starts are answered', () => {
  const asker = codeOf(
    ` ORG 8000H / LINE: IN 10H /  RRC /  JNC LINE /  IN 11H /  CPI 13 /  JNZ LINE /  JMP 0`,
  ).subarray(0x8000);
  const basic = shelfProgram('basic');
  const altair = running({ ...basic, segments: [...basic.segments, { address: 0x8000, bytes: asker }], start: 0x8000 });
  expect(keysFor(altair.seconds(1), 'MEMORY SIZE? ')).toBe(`\r${ENTRY}`);
});
