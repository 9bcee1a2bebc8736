import { expect, test } from 'vitest';
import { InterruptLog } from '../../../../src/debugger/interrupt-log.ts';
import { shelfProgram } from '../../../../src/shelf/shelf.ts';
import { suitedWidth } from '../../../../src/web/features/timeline/scale.ts';
import { Bench } from '../../../debugger/bench.ts';

function watch(name, act) {
  const bench = new Bench(shelfProgram(name));
  const log = new InterruptLog(bench.machine);
  bench.machine.probe = log.probe;
  bench.machine.interrupts.listener = log;
  act(bench.seconds(0.01));
  const { tStates } = bench.machine;
  const { handlers } = log.record;
  const width = suitedWidth(log.record, tStates);
  const longest = Math.max(...handlers.map(({ start, end = tStates }) => end - start));
  return { share: longest / width, inView: handlers.filter(({ start }) => start > tStates - width).length };
}

test.each([
  ['one key', 1, 5],
  ['two keys', 2, 0.3],
  ['many keys', 30, 0.15],
  ['keys as fast as the line takes them', 30, 0.001],
])("Echo's handler is a readable bar after %s", (_, keys, gap) => {
  const { share } = watch('echo', (bench) => {
    for (let key = 0; key < keys; key++) bench.type('k').seconds(gap);
  });
  expect(share).toBeGreaterThan(0.05);
  expect(share).toBeLessThan(0.7);
});

test.each(['clock', 'tasks'])('%s shows the rhythm of its clock', (name) => {
  expect(watch(name, (bench) => bench.seconds(1.5)).inView).toBeGreaterThanOrEqual(8);
});

test("Priority's long handlers fit whole", () => {
  expect(watch('priority', (bench) => bench.seconds(4)).share).toBeLessThan(1);
});
