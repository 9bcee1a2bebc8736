import { expect, test } from 'vitest';
import { Machine } from '../../../../src/machine/machine.ts';
import { programRegions, regionsOf } from '../../../../src/web/features/cage/regions.ts';
import { isAddressed, portsText, SLOTS, slotsFor, stateOf } from '../../../../src/web/features/cage/slots.ts';
import { viewOf } from '../../../../src/web/worker/view.ts';

const look = (machine, activity = 'working') => viewOf(machine, { activity, slowedOnGuess: false }, 0);
const slot = (id) => SLOTS.find((each) => each.id === id);
const spans = (regions) => regions.map(({ name, start, end }) => `${name} ${start.toString(16)}-${end.toString(16)}`);

function machineWith(changes) {
  const machine = new Machine();
  machine.apply({ type: 'setup', setup: { ...machine.state.setup, ...changes } });
  return machine;
}

test('a new board gets a slot, one that shares its card adds its jumpers, and one with no card gets none', () => {
  const slots = slotsFor([
    ['toy', { card: { name: 'Toy' }, jumpers: { pitch: {} } }],
    ['toyToo', { card: 'toy', jumpers: { volume: {} } }],
    ['unreal', {}],
  ]);
  expect(slots.map(({ id }) => id)).toEqual(['cpu', 'ram', 'toy']);
  expect(slots[2].jumpers.map(([name]) => name)).toEqual(['pitch', 'volume']);
});

test("a card has all its boards' ports, and every card that is out of the case has a jumper", () => {
  const view = look(new Machine());
  expect(portsText(stateOf(slot('twoSio'), view).ports, 'hex')).toBe('ports 10–13');
  expect(portsText([1, 8, 9], 'octal')).toBe('ports 001, 010–011');
  const out = SLOTS.filter((each) => !stateOf(each, view).fitted);
  expect(out).toContain(slot('d7a'));
  expect(out.filter(({ jumpers }) => !jumpers.length)).toEqual([]);
});

test('only the cards in use are lit, and none once time stands still', () => {
  const machine = new Machine();
  const lit = (activity) => SLOTS.filter((each) => isAddressed(each, look(machine, activity))).map(({ id }) => id);
  machine.memory.bytes.set([0xdb, 0x12, 0x76]);
  machine.state.panel.running = true;
  for (let cycle = 0; cycle < 6; cycle++) machine.cycle();
  expect(lit()).toEqual(['cpu', 'ram', 'twoSio']);
  expect(lit('stuck')).toEqual([]);
  machine.state.panel.running = false;
  expect(lit('stopped')).toEqual([]);
});

test("the map shows RAM, what is protected, what is absent and the boards' own memory", () => {
  const machine = machineWith({ ramBytes: 0x3000, video: 'vdm', rom: '0xF000-0xFFFF' });
  machine.memory.protect(0x1000, true);
  expect(spans(regionsOf(look(machine)))).toEqual([
    'RAM 0-1000',
    'Protected RAM 1000-2000',
    'RAM 2000-3000',
    'Nothing 3000-cc00',
    'VDM-1 cc00-d000',
    'Nothing d000-f000',
    'PROM f000-10000',
  ]);
});

test("a program's pieces are joined where they are close", () => {
  const segments = [0x800, 0, 0x20].map((address) => ({ address, bytes: new Uint8Array(16) }));
  expect(spans(programRegions('a', segments))).toEqual(['a 0-30', 'a 800-810']);
});
