import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadoutFor } from '../../../src/formats/loadout.ts';
import { nextStep } from '../../../src/web/state/course/guide.ts';
import { blankFor } from '../../../src/web/state/course/tasks.ts';
import { viewOf } from '../../../src/web/worker/view.ts';
import { Altair, bytesOf } from '../../support/altair.ts';
import { byte, checkProperty } from '../../support/random.ts';

const segments = [
  { address: 0, bytes: bytesOf('3E 00 C3 40 02') },
  { address: 0x240, bytes: bytesOf('FF 00') },
];
const listing = loadoutFor({ name: 'a', wishes: {}, segments });
const begin = () => new Altair().load(blankFor(listing));
const stepFor = (altair) =>
  nextStep(listing, {
    view: viewOf(altair.machine, { activity: altair.activity }, 0),
    ram: altair.memory,
    radix: 'octal',
  });

test('following the guide always ends with the program in, whatever was done on the way', () => {
  const controls = fc.constantFrom(
    'examine',
    'examineNext',
    'deposit',
    'depositNext',
    'singleStep',
    'protect',
    'reset',
    'run',
  );
  checkProperty(
    fc.property(fc.array(fc.tuple(byte, controls), { maxLength: 12 }), (blunders) => {
      const altair = begin();
      for (const [toggles, control] of blunders) altair.toggles(toggles).press(control).run(50);
      for (let steps = 0; steps < 30 && stepFor(altair).control !== 'run'; steps++) {
        const { toggles, control, holdingStop } = stepFor(altair);
        altair
          .toggles(toggles?.value ?? 0)
          .hold('stop', Boolean(holdingStop))
          .press(control)
          .hold('stop', false);
      }
      expect([stepFor(altair).control, altair.cpu.pc]).toEqual(['run', 0]);
      for (const { address, bytes } of segments)
        expect(altair.memory.slice(address, address + bytes.length)).toEqual(bytes);
    }),
    100,
  );
});

test.each([
  [
    'a wrong toggle',
    (altair) => altair.toggles(0x3f).press('deposit'),
    'holds 077, and should hold 076: toggle 0 should be down',
    'deposit',
  ],
  [
    'DEPOSIT for DEPOSIT NEXT',
    (altair) => altair.toggles(0x3e).press('deposit').toggles(0).press('deposit'),
    'That is the next byte',
    'deposit',
  ],
  [
    'DEPOSIT NEXT for DEPOSIT',
    (altair) => altair.toggles(0x3e).press('depositNext'),
    '000 000 is still to be filled',
    'examine',
  ],
])('%s is explained, with the way to mend it', (_name, blunder, slip, control) => {
  expect(stepFor(blunder(begin()))).toMatchObject({ slip: expect.stringContaining(slip), control });
});
