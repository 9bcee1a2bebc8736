import { expect, test } from 'vitest';
import { adviseOnInterrupts } from '../../src/debugger/advice.ts';
import { InterruptLog } from '../../src/debugger/interrupt-log.ts';
import { shelfProgram } from '../../src/shelf/shelf.ts';
import { linesOf } from '../support/assembly.ts';
import { Bench } from './bench.ts';

function watch(source, seconds, act = () => {}, radix = 'octal') {
  const bench = new Bench(source);
  const log = new InterruptLog(bench.machine);
  bench.machine.probe = log.probe;
  bench.machine.interrupts.listener = log;
  act(bench.seconds(0.01));
  bench.seconds(seconds);
  return { ...log.record, advice: adviseOnInterrupts(bench.machine, log.record, radix) };
}

const ticking = ({ irq = '--irq rtc=7', vi = '0F0H', ei = 'EI', clear = 'OUT 0FEH' }) =>
  linesOf(
    `; toggle80: ${irq} /  LXI SP,0 /  MVI A,${vi} /  OUT 0FEH /  ${ei} / NAP: JMP NAP /  ORG 38H /  MVI A,0D0H /  ${clear} /  EI /  RET`,
  );

test("a handler's latency and length are counted in T-states", () => {
  const { handlers, advice } = watch(
    linesOf(' LXI SP,0 /  MVI A,95H /  OUT 10H / NAP: EI /  HLT /  JMP NAP /  ORG 38H /  IN 11H /  RET'),
    0.1,
    (bench) => bench.type('k'),
  );
  expect(handlers).toMatchObject([{ source: '2sio', restart: 7, depth: 0, latency: 3 }]);
  // RST, IN with its wait state, and RET.
  expect([handlers[0].end - handlers[0].start, advice]).toEqual([11 + 11 + 10, []]);
});

test("priority's handlers nest three deep, and tasks shows four tasks", () => {
  expect(Math.max(...watch(shelfProgram('priority'), 6).handlers.map(({ depth }) => depth))).toBe(2);
  const { tasks, handlers } = watch(shelfProgram('tasks'), 3);
  expect(new Set(tasks.slice(-40).map(({ task }) => task)).size).toBe(4);
  expect(handlers.slice(0, -1).every(({ depth, end }) => depth === 0 && end !== undefined)).toBe(true);
});

test.each([
  [{ irq: '' }, 'not wired'],
  [{ vi: '70H' }, 'the 88-VI is off'],
  [{ vi: '0FFH' }, 'priority mask'],
  [{ ei: 'NOP' }, 'needs an EI'],
  [{ clear: 'NOP' }, 'never cleared'],
])('the mistake %j is explained, and its lost ticks marked', (mistake, explanation) => {
  const { advice, losses } = watch(ticking(mistake), 1);
  expect(advice).toEqual([expect.stringContaining(explanation)]);
  expect(losses).toHaveLength(59);
});

test.each([
  ['octal', 'port 376 with'],
  ['hex', 'port FE with'],
])('advice in %s says "%s"', (radix, words) => {
  for (const mistake of [{ vi: '70H' }, { clear: 'NOP' }])
    expect(watch(ticking(mistake), 0.1, undefined, radix).advice).toEqual([expect.stringContaining(words)]);
});

test('a sound program gets no advice', () => {
  expect(watch(ticking({}), 1)).toMatchObject({ advice: [], losses: [] });
});
