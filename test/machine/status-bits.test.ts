import { expect, test } from 'vitest';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { assemble } from '../../src/index.ts';
import { Altair } from '../support/altair.ts';
import { linesOf } from '../support/assembly.ts';

const echo = (hasKey, hasRoom, wishes) =>
  new Altair().load(
    loadoutFor(
      assemble(
        linesOf(`K: IN 0 /  ${hasKey} K /  IN 1 /  MOV B,A / P: IN 0 /  ${hasRoom} P /  MOV A,B /  OUT 1 /  JMP K`),
      ),
      { wishes },
    ),
  );

test.each([
  ['rev1', 'RRC /  JC', 'RLC /  JC'],
  ['rev1', 'CMA /  ANI 1 /  JZ', 'CMA /  ANI 80H /  JZ'],
  ['rev1', 'ANI 21H /  CPI 1 /  JZ', 'ORA A /  JM'],
  ['rev0', 'ANI 20H /  JZ', 'ANI 2 /  JZ'],
  ['rev0', 'RAL /  RAL /  RAL /  JNC', 'RAR /  RAR /  JNC'],
  ['cromemco', 'ANI 40H /  JZ', 'ANI 80H /  JZ'],
  ['cromemco', 'NOP /  ANI 40H /  JZ', 'MOV C,A /  ANI 80H /  JZ'],
  ['cromemco', 'ADD A /  JP', 'RLC /  JNC'],
  ['cromemco', 'CMA /  ANI 40H /  JNZ', 'ANA A /  JP'],
])('a program gets the %s bits for "%s" and "%s", on either core', (bits, hasKey, hasRoom) => {
  const [fast, exact] = [0, 1].map(() => echo(hasKey, hasRoom).run(3000).paste('hello'));
  fast.machine.runFast(100_000);
  exact.machine.run(100_000);
  expect([fast.output, fast.machine.state.sio.wanted, fast.activity]).toEqual(['hello', bits, 'waiting']);
  expect(fast.machine.state).toEqual(exact.machine.state);
  expect(fast.machine.cards.sio.guess?.flag).toBe(bits === 'rev1' ? undefined : 'sio');
});

test('a wait to print is not taken for a rest before it has been tried', () => {
  const altair = new Altair().put(0, 'DB 00 E6 02 CA 00 00 76').press('run');
  expect(altair.activity).toBe('working');
});

test('the jumper overrules the guess, and serves a test that cannot be followed', () => {
  expect(echo('ANI 20H /  JZ', 'ANI 2 /  JZ', { sioBits: 'rev1' }).run(3000).paste('a').seconds(0.1).output).toBe('');
  const hidden = ['MVI C,40H /  ANA C /  JZ', 'MVI C,80H /  ANA C /  JZ'];
  expect(
    echo(...hidden, { sioBits: 'cromemco' })
      .run(3000)
      .paste('a')
      .seconds(0.1).output,
  ).toBe('a');
});
