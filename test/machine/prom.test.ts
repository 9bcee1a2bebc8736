import { expect, test } from 'vitest';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { assemble } from '../../src/index.ts';
import { parseSetupFlags } from '../../src/machine/setup-flags.ts';
import { Altair } from '../support/altair.ts';
import { linesOf } from '../support/assembly.ts';

const SCRIBBLER = ' ORG 0F000H /  MVI A,7 /  STA 0F000H /  STA 0F1FFH /  STA 0F200H /  HLT';
const loadoutOf = (source, flags) => loadoutFor(assemble(linesOf(source)), { wishes: parseSetupFlags(flags) });
const edges = ({ memory }) => [memory[0xf000], memory[0xf1ff], memory[0xf200]];

test.each([
  ['64K', 7],
  ['4K', 0xff],
])('with %s of RAM a PROM takes no writes, and reads FF where nothing was loaded', (ram, beyond) => {
  const altair = new Altair().load(loadoutOf(SCRIBBLER, `--rom 0xF000-0F1FFh --ram ${ram}`)).run(100);
  expect([altair.machine.halted, ...edges(altair)]).toEqual([true, 0x3e, 0xff, beyond]);
});

test('it outlasts the power and other programs, until it is taken out', () => {
  const altair = new Altair().load(loadoutOf(SCRIBBLER, '--rom 0xF000-0xF1FF'));
  for (const on of [false, true]) altair.apply({ type: 'power', on });
  expect(edges(altair.load(loadoutOf(' HLT', '--rom 0xF000-0xF1FF')))).toEqual([0x3e, 0xff, 0]);
  expect(edges(altair.load(loadoutOf(' HLT', '--rom none')))).toEqual([0, 0, 0]);
});

test.each([
  ['0xF000', 'not START-END'],
  ['0xF000-0x10000', 'within 64K'],
  ['0xF100-0xF0FF', 'ends before'],
  ['0xF010-0xF100', '0xF000-0xF1FF would hold it'],
])('--rom %s is refused', (range, message) => {
  expect(() => parseSetupFlags(`--rom ${range}`)).toThrow(message);
});
