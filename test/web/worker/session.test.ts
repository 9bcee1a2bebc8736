import { expect, test } from 'vitest';
import { DEFAULT_SETUP } from '../../../src/machine/setup.ts';
import { describe } from '../../../src/web/features/caption/describe.ts';
import { Session } from '../../../src/web/worker/session.ts';
import { bytesOf } from '../../support/altair.ts';

const COUNT = '03 C3 00 00';

/** A session on a clock that the test moves. */
function start(program, speed = 2e6) {
  const page = { now: 0, booked: undefined, frames: [] };
  const session = new Session({
    now: () => page.now,
    post: (message) => message.type === 'frame' && page.frames.push(message),
    bookTick: (afterMs) => {
      page.booked = afterMs;
    },
  });
  const loadout = {
    setup: DEFAULT_SETUP,
    segments: [{ address: 0, bytes: bytesOf(program) }],
    start: 0,
    stopped: true,
  };
  session.receive({ type: 'input', input: { type: 'load', loadout } });
  session.receive({ type: 'settings', settings: { speed } });
  const pass = (ms, times = 1) => {
    for (let tick = 0; tick < times && page.booked !== undefined; tick++) {
      page.now += ms;
      session.tick();
    }
  };
  const press = (control) => {
    for (const down of [true, false]) session.receive({ type: 'input', input: { type: 'control', control, down } });
    pass(0);
  };
  const caption = () => describe(page.frames.at(-1).view, 'octal', speed);
  return { session, page, pass, press, caption, machine: session.machine };
}

test.each([4, 16, 50])('a second is 2,000,000 T-states with a tick every %i ms', (ms) => {
  const { machine, pass, press } = start(COUNT);
  press('run');
  pass(ms, 2000 / ms);
  expect(Math.abs(machine.tStates - 4e6)).toBeLessThan(6);
});

test('a few cycles a second keep their pace', () => {
  const { machine, pass, press } = start(COUNT, 8);
  press('run');
  pass(20, 500);
  expect(Math.abs(machine.tStates - 80)).toBeLessThan(6);
});

test('time lost while the tab slept is not raced after', () => {
  const { machine, pass, press } = start(COUNT);
  press('run');
  pass(60_000);
  expect(machine.tStates).toBeLessThan(200_010);
});

test('a page that shows nothing holds the machine up, and loses no byte', () => {
  const { session, machine, page, pass, press } = start('3C D3 11 C3 00 00');
  press('run');
  pass(16, 100);
  expect(page.booked).toBeUndefined();
  session.receive({ type: 'shown', bytes: machine.state.terminal.printed });
  pass(16, 2);
  const printed = page.frames.flatMap((frame) => [...frame.printing[0].bytes]);
  expect(printed).toEqual(Array.from({ length: machine.state.terminal.printed }, (_, index) => (index + 1) & 0x7f));
  expect(page.booked).toBe(16);
});

test('an instant click on STOP stops the machine, which then books no ticks', () => {
  const { machine, page, pass, press } = start(COUNT, 8);
  press('run');
  pass(100, 11);
  press('stop');
  expect(machine.state).toMatchObject({ panel: { running: false }, cpu: { step: 0 } });
  expect(page.booked).toBeUndefined();
});

test('the caption follows an instruction through its cycles, and says how to end a halt', () => {
  const { pass, press, caption } = start('3A 80 00 76');
  pass(0);
  expect(caption()).toBe('Fetching LDA 200 from 000 000');
  press('singleStep');
  expect(caption()).toBe('LDA is reading the low byte of its operand, 200, from 000 001');
  press('singleStep');
  press('singleStep');
  expect(caption()).toBe('LDA is reading 000 from 000 200');
  press('run');
  pass(16);
  expect(caption()).toMatch(/^Halted.*Hold STOP.*RESET/);
});

test('the screen follows the machine back and forth in time', () => {
  // Prints A, B, C and so on, one for every three instructions.
  const { session, page, pass } = start('3E 40 3C D3 11 C3 02 00');
  const obey = (command, times) => {
    for (let count = 0; count < times; count++) session.receive({ type: 'debug', command });
    pass(0);
    return page.frames.reduce(
      (text, { printing: [{ bytes, replaces }] }) => (replaces ? '' : text) + Buffer.from(bytes),
      '',
    );
  };
  expect(obey({ do: 'step', by: 'instruction' }, 9)).toBe('ABC');
  expect(obey({ do: 'back', by: 'instruction' }, 6)).toBe('A');
  expect(obey({ do: 'step', by: 'instruction' }, 3)).toBe('AB');
  session.receive({ type: 'input', input: { type: 'register', register: 'a', value: 0x57 } });
  expect(obey({ do: 'step', by: 'instruction' }, 3)).toBe('ABX');
});
