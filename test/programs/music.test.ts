import { expect, test } from 'vitest';
import { RADIO_SAMPLE_HZ, Radio } from '../../src/machine/radio.ts';
import { Altair } from '../support/altair.ts';
import { play } from './play.ts';

/** The strongest frequency on the radio over the next while, to the nearest half hertz. */
function pitchOf({ machine }, seconds = 0.12) {
  const radio = new Radio();
  machine.probe = radio.probe;
  machine.run(machine.tStates + seconds * 2e6);
  const samples = radio.take().subarray(500);
  let strongest = { hertz: 0, power: 0 };
  for (let hertz = 100; hertz < 1500; hertz += 0.5) {
    // Goertzel's recurrence.
    const factor = 2 * Math.cos((2 * Math.PI * hertz) / RADIO_SAMPLE_HZ);
    let last = 0;
    let before = 0;
    for (let index = 0; index < samples.length; index++) {
      const next = samples[index] + factor * last - before;
      before = last;
      last = next;
    }
    const power = last ** 2 + before ** 2 - factor * last * before;
    if (power > strongest.power) strongest = { hertz, power };
  }
  return strongest.hertz;
}

test.each([0x30, 0x90])("the radio's pitch is what a loop's T-states predict, for %i turns", (turns) => {
  // MVI B,n; LDAX D, DCR B, JNZ; MVI B,n; DCR B, JNZ; JMP.
  const n = turns.toString(16);
  const altair = new Altair().put(0, `06 ${n} 1A 05 C2 02 00 06 ${n} 05 C2 09 00 C3 00 00`).press('run');
  Object.assign(altair.cpu, { d: 0xff, e: 0xff });
  const predicted = 2e6 / (7 + 22 * turns + 7 + 15 * turns + 10);
  expect(Math.abs(pitchOf(altair) / predicted - 1)).toBeLessThan(0.01);
});

test('music opens with D, B, G and the D below', () => {
  const player = play('music');
  for (const hertz of [587, 494, 392, 294]) {
    expect(Math.abs(pitchOf(player.seconds(0.3)) / hertz - 1)).toBeLessThan(0.01);
    player.seconds(0.505);
  }
});
