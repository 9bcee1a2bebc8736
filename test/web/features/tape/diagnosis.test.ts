import { expect, test } from 'vitest';
import { loadoutFor } from '../../../../src/formats/loadout.ts';
import { readTape } from '../../../../src/formats/program.ts';
import { punchTape } from '../../../../src/formats/punch-tape.ts';
import { diagnose } from '../../../../src/web/features/tape/diagnosis.ts';

function tryByHand({ slip = {}, toggles = 0, woundTo = 0, running = true, mitsLoader = false }) {
  const program = readTape({
    name: 'a',
    bytes: punchTape({ name: 'a', wishes: {}, segments: [{ address: 0x100, bytes: Uint8Array.of(0x76) }] }),
  });
  program.tape.loader.ignoresSwitches = !mitsLoader;
  const plan = loadoutFor(program);
  const ram = Object.assign(new Uint8Array(256), plan.segments[0].bytes, slip);
  return diagnose(
    { program, plan, woundTo },
    { panel: { running, toggles }, reader: { board: '2sio', position: woundTo } },
    ram,
  );
}

test.each([
  [{ slip: { 9: 0o256 } }, 'has 256 at 000 011, where it needs 302'],
  [{ woundTo: 45 }, 'not on its leader'],
  [{ mitsLoader: true, toggles: 0x0300 }, 'read from the 88-ACR, but the tape is on the 88-2SIO'],
])('%j is explained', (mistake, explanation) => {
  expect(tryByHand(mistake)).toContain(explanation);
});

test.each([{}, { slip: { 5: 0x15 } }, { toggles: 0x0300 }, { slip: { 9: 0 }, running: false }])(
  '%j is no fault',
  (state) => {
    expect(tryByHand(state)).toBeUndefined();
  },
);
