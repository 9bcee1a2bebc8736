import { expect, test } from 'vitest';
import { loadoutFor } from '../../../src/formats/loadout.ts';
import { Session } from '../../../src/web/worker/session.ts';
import { programOf } from '../../checker/checked.ts';

const loadout = { ...loadoutFor(programOf(' NOP / L: DCR B /  JNZ L /  JMP L')), stopped: true };
const input = (input, more) => ({ type: 'input', input, ...more });
const checkedLoad = input({ type: 'load', loadout }, { check: true });
const debug = (what) => ({ type: 'debug', command: { do: what, by: 'instruction' } });

/** The addresses that all the frames blame, when RUN is pressed after these actions. */
function blamedAfter(...actions) {
  const blamed = [];
  let now = 0;
  const session = new Session({
    now: () => now,
    post: (message) => message.type === 'frame' && blamed.push(...message.findings.map(({ address }) => address)),
    bookTick: () => {},
  });
  for (const action of [...actions, input({ type: 'control', control: 'run', down: true })]) session.receive(action);
  for (; now < 6; now += 2) session.tick();
  expect(session.machine.tStates).toBeGreaterThan(1000);
  return blamed;
}

test('a checked load sends each finding once, and again after the next', () => {
  expect(blamedAfter(checkedLoad)).toEqual([2]);
  expect(blamedAfter(checkedLoad, debug('step'), debug('step'), debug('step'), checkedLoad)).toEqual([2]);
});

test.each([
  ['a plain load', [input({ type: 'load', loadout })]],
  ['an edit of the register', [input({ type: 'register', register: 'b', value: 3 })]],
  ['the power has been off', [false, true].map((on) => input({ type: 'power', on }))],
  ['going back', [debug('step'), debug('back')]],
])('nothing is found after %s', (_, actions) => {
  expect(blamedAfter(checkedLoad, ...actions)).toEqual([]);
});
