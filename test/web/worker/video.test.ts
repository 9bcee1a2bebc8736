import { expect, test } from 'vitest';
import { loadoutFor } from '../../../src/formats/loadout.ts';
import { readProgram } from '../../../src/formats/program.ts';
import { MAX_SPEED } from '../../../src/machine/pace.ts';
import { Session } from '../../../src/web/worker/session.ts';
import { SPEAKER_SAMPLE_HZ } from '../../../src/web/worker/speakers.ts';
import { bytesOf } from '../../support/altair.ts';

/** Shows the 512 bytes at 0200. */
const DAZZLER_ON = '3E 81 D3 0E';

function start(hex) {
  const frames = [];
  let nowMs = 0;
  let fast = false;
  const session = new Session({
    // Time creeps on, so that a slice at full speed ends.
    now: () => (nowMs += fast ? 5 : 0),
    post: (message) => message.type === 'frame' && frames.push(message),
    bookTick() {},
  });
  const run = (count, everyMs = 17) => {
    for (let tick = 0; tick < count; tick++) {
      nowMs += everyMs;
      session.tick();
    }
    return frames.splice(0);
  };
  const send = (input) => session.receive({ type: 'input', input });
  send({ type: 'load', loadout: loadoutFor(readProgram({ name: 'video.bin', bytes: bytesOf(hex) })) });
  const hurry = () => {
    fast = true;
    session.receive({ type: 'settings', settings: { speed: MAX_SPEED } });
  };
  return { session, run, send, hurry, pictures: (...how) => run(...how).flatMap(({ video }) => video ?? []) };
}

test('a still picture is sent once, and again after a poke, a step back and the power going off', () => {
  const { session, send, pictures } = start(`${DAZZLER_ON} 3E 07 32 00 02 76`);
  expect(pictures(5).map(({ picture }) => picture.bytes[0])).toEqual([7]);
  send({ type: 'poke', address: 0x200, value: 9 });
  expect(pictures(3).map(({ picture }) => picture.bytes[0])).toEqual([9]);
  for (let step = 0; step < 4; step++) session.receive({ type: 'debug', command: { do: 'back', by: 'instruction' } });
  expect(pictures(3).map(({ picture }) => picture?.bytes[0] === 9)).toEqual([false]);
  session.receive({ type: 'debug', command: { do: 'present' } });
  expect(pictures(3)).toHaveLength(1);
  send({ type: 'power', on: false });
  expect(pictures(3)).toEqual([{ picture: undefined, cause: 'change' }]);
});

test('a moving picture is sent 60 times a second, however many frames there are', () => {
  const { pictures } = start(`${DAZZLER_ON} 23 22 00 02 C3 04 00`);
  expect(Math.abs(pictures(50, 4).length - 60 * 0.2)).toBeLessThanOrEqual(1);
});

test('a restored machine sends its picture, with its sticks let go', () => {
  const { session, send, pictures } = start(`${DAZZLER_ON} 76`);
  send({ type: 'joystick', stick: 1, held: { x: 100, y: 0, buttons: 1 } });
  pictures(2);
  session.receive({ type: 'restore', saved: { snapshot: session.machine.snapshot(), transcripts: [] }, worked: false });
  expect(pictures(2)).toMatchObject([{ cause: 'restore', picture: { board: 'dazzler' } }]);
  expect(session.machine.cards.d7a.peek(0x18)).toBe(0xff);
});

test('a speaker sounds its pitch with no offset, and is silent when held or at full speed', () => {
  // The level goes between 00 and 40 about every 2,000 T-states, which is 500 Hz.
  const { run, hurry } = start(`${DAZZLER_ON} AF EE 40 D3 19 06 7D 05 C2 0B 00 C3 05 00`);
  const samples = run(13)
    .slice(3)
    .flatMap(({ speakers }) => [...speakers]);
  const rises = samples.filter((sample, at) => sample > 0 && samples[at - 1] <= 0).length;
  expect(Math.abs((rises * SPEAKER_SAMPLE_HZ) / samples.length - 500)).toBeLessThan(20);
  expect(Math.abs(samples.reduce((sum, sample) => sum + sample) / samples.length)).toBeLessThan(0.005);
  hurry();
  expect(run(1)[0].speakers).toBeUndefined();
  expect(start(`${DAZZLER_ON} D3 19 23 C3 06 00`).run(10)[9].speakers).toBeUndefined();
});
