// The two steps of docs/architecture.md's "Adding a board", and nothing else.
import * as v from 'valibot';
import { afterAll, expect, test, vi } from 'vitest';
import { fixture } from '../support/fixture.ts';

const LIST = '../../src/machine/boards/list.ts';

/** Counts by its jumpered stride every 1,000 T-states, once it has been written to. */
const TOY = {
  createState: () => ({ total: 0 }),
  schema: v.object({ total: v.number() }),
  jumpers: {
    stride: { label: 'Stride', initial: 1, choices: [1, 5], flag: { name: 'stride', argument: 'N', help: 'a toy' } },
  },
  build(state, { scheduler, setup }) {
    const timer = scheduler.timer('toy', () => {
      state.total += setup.stride;
      timer.book(scheduler.now + 1000);
    });
    return {
      ports: [0x40],
      input: () => state.total,
      peek: () => state.total,
      output: () => timer.book(scheduler.now + 1000),
      willDisturb: ({ portsRead }) => timer.booked && portsRead.has(0x40),
      isForeseeable: () => true,
    };
  },
};

vi.resetModules();
vi.doMock(LIST, async (original) => ({ BOARDS: { ...(await original()).BOARDS, toy: TOY } }));
const { Altair } = await import('../support/altair.ts');
const { readSavedMachine, writeSavedMachine } = await import('../../src/formats/saved-machine.ts');
const { parseSetupFlags, writeSetupFlags } = await import('../../src/machine/setup-flags.ts');
afterAll(() => {
  vi.doUnmock(LIST);
  vi.resetModules();
});

function opened(bytes) {
  const altair = new Altair();
  altair.machine.restore(readSavedMachine({ name: 'a.t80', bytes }).snapshot);
  return altair;
}

test('a toy board runs, keeps its program awake, takes its flag, and is saved and restored', () => {
  const wishes = parseSetupFlags('--stride 5');
  expect(writeSetupFlags(wishes)).toBe('--stride 5');
  // OUT 40h; wait for IN 40h to give 50; HLT.
  const altair = new Altair(wishes).put(0, 'D3 40 DB 40 FE 32 C2 02 00 76').press('run').run(4500);
  expect(altair.activity).toBe('working');
  const later = opened(writeSavedMachine({ snapshot: altair.machine.snapshot(), transcripts: [] }));
  expect(later.machine.state.toy).toEqual({ total: 20 });
  expect([later.run(6000).machine.halted, later.cpu.a]).toEqual([true, 50]);
});

test('a machine saved before the board existed opens with it as it comes', () => {
  expect(opened(fixture('version-1.t80')).machine.state).toMatchObject({ toy: { total: 0 }, setup: { stride: 1 } });
});
