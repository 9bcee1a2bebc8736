import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KEPT_T_STATES } from '../../src/debugger/history.ts';
import { checkProperty, word } from '../support/random.ts';
import { Bench, BUSY, stateOf } from './bench.ts';

const input = fc.oneof(
  fc.constant(() => {}),
  fc.string({ minLength: 1, maxLength: 3 }).map((keys) => (bench) => bench.type(keys)),
  word.map((value) => (bench) => bench.toggles(value)),
  fc.constant((bench) =>
    bench.apply({ type: 'reader', settings: { tape: Uint8Array.of(1, 2, 3), position: 0, running: true } }),
  ),
);

test.each(['cycle', 'instruction'])('N steps forward and N back, by %s, pass through the same states', (by) => {
  checkProperty(
    fc.property(
      fc.integer({ min: 0, max: 2_100_000 }),
      fc.array(input, { minLength: 1, maxLength: 40, size: 'max' }),
      (lead, inputs) => {
        const bench = new Bench(BUSY).paste('some pasted text').run(lead).obey({ do: 'step', by: 'instruction' });
        const states = inputs.map((give) => {
          give(bench);
          const before = stateOf(bench);
          bench.obey({ do: 'step', by });
          return before;
        });
        const present = stateOf(bench);
        for (const state of states.reverse()) expect(stateOf(bench.obey({ do: 'back', by }))).toEqual(state);
        expect(stateOf(bench.obey({ do: 'present' }))).toEqual(present);
      },
    ),
    6,
  );
});

test('it runs back to the last breakpoint and the last write, across a minute of interrupts', () => {
  const bench = new Bench(BUSY.replace('10000', '60')).seconds(20).type('a').seconds(1).type('b').seconds(58);
  const [key, sum] = [bench.addressOf('KEY'), bench.addressOf('SUM')];
  expect(bench.obey({ do: 'backToWrite', address: sum }).cpu).toMatchObject({ address: sum, dataOut: 0x61 + 0x62 });
  bench.breakOn({ addresses: [key] }).obey({ do: 'runBack' }, 2);
  expect([bench.cpu.pc, bench.memory[sum], bench.machine.state.terminal.printed]).toEqual([key, 0, 0]);
  const there = stateOf(bench);
  expect(stateOf(bench.obey({ do: 'runBack' }))).toEqual(there);
  expect(bench.debugger.outcome).toEqual({ on: 'nothing' });
});

test('the record is kept to a little over a minute', () => {
  const bench = new Bench(' JMP 0').seconds(200);
  const kept = bench.machine.tStates - bench.debugger.history.earliestTStates;
  expect(kept).toBeGreaterThanOrEqual(KEPT_T_STATES);
  expect(kept).toBeLessThan(KEPT_T_STATES * 1.05);
});

test('a change made in the past starts a new future', () => {
  const bench = new Bench(BUSY).seconds(0.1).type('a').seconds(2);
  bench
    .breakOn({ onInterrupt: true })
    .obey({ do: 'backToWrite', address: bench.addressOf('SUM') })
    .breakOn({});
  bench.apply({ type: 'register', register: 'c', value: 0 }).press('run').seconds(2).type('b').seconds(0.1);
  expect(bench.obey({ do: 'backToWrite', address: bench.addressOf('SUM') }).cpu.dataOut).toBe(0x62);
});

test.each([
  [(at) => ({ addresses: [at('KEEP')] }), 'fetch', 0xa2],
  [(at) => ({ watchpoints: [{ on: 'write', at: at('SUM') }] }), 'write', 0x00],
  [() => ({ watchpoints: [{ on: 'read', at: 0xfffe }] }), 'read', 0x86],
  [() => ({ watchpoints: [{ on: 'port', at: 0x11 }] }), 'port', 0x42],
  [() => ({ onInterrupt: true }), 'interrupt', 0x23],
])('breakpoint %# stops in the cycle that it names, with WAIT lit', (breakpoints, on, status) => {
  const bench = new Bench(BUSY);
  bench
    .breakOn(breakpoints((name) => bench.addressOf(name)))
    .run(100)
    .type('k')
    .seconds(1);
  expect([bench.debugger.outcome.on, bench.cpu.status]).toEqual([on, status]);
  expect(bench.lamps).toContain('WAIT');
});

test('a step over a call, and a step out of one, end after it', () => {
  const bench = new Bench(BUSY);
  const toLoop = () =>
    bench
      .breakOn({ addresses: [bench.addressOf('LOOP')] })
      .press('run')
      .seconds(1)
      .breakOn({});
  expect(toLoop().obey({ do: 'stepOver' }).seconds(1).cpu).toMatchObject({ pc: bench.addressOf('AFTER'), l: 1 });
  toLoop().obey({ do: 'step', by: 'instruction' }, 2);
  expect(bench.obey({ do: 'stepOut' }).seconds(1).cpu).toMatchObject({ pc: bench.addressOf('AFTER'), l: 2 });
});
