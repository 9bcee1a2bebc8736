import { expect, test } from 'vitest';
import { LAMP } from '../../src/machine/controls.ts';
import { readLamps } from '../../src/machine/lamps.ts';
import { hex } from '../../src/support/numbers.ts';
import { Altair, bytesOf } from '../support/altair.ts';

const FETCH = 'MEMR MI WO WAIT';
const small = () => new Altair({ ramBytes: 0x1000 });
const cycleOf = ({ machine }) => {
  const { address, data, status } = readLamps(machine);
  return `${hex(address, 4)} ${hex(data, 2)} ${hex(status, 2)}`;
};

test('the addition program is toggled in, run, stopped and read', () => {
  const altair = small();
  const [first, ...rest] = bytesOf('3A 80 00 47 3A 81 00 80 32 82 00 C3 00 00');
  expect(altair.press('reset').lamps).toBe(`0000 00 ${FETCH}`);
  expect(altair.toggles(first).press('deposit').lamps).toBe(`0000 3A ${FETCH}`);
  for (const [index, value] of rest.entries()) {
    expect(altair.toggles(value).press('depositNext').lamps).toBe(`${hex(index + 1, 4)} ${hex(value, 2)} ${FETCH}`);
  }
  expect(altair.toggles(0x80).press('examine').lamps).toBe(`0080 00 ${FETCH}`);
  expect(altair.toggles(5).press('deposit').lamps).toBe(`0080 05 ${FETCH}`);
  expect(altair.toggles(3).press('depositNext').lamps).toBe(`0081 03 ${FETCH}`);
  expect(altair.press('reset').lamps).toBe(`0000 3A ${FETCH}`);

  altair.press('run').run(100);
  const before = altair.machine.snapshot();
  for (const control of ['examine', 'examineNext', 'deposit', 'depositNext', 'singleStep', 'protect'])
    altair.press(control);
  expect(altair.machine.snapshot()).toEqual(before);
  expect(altair.lamps).not.toContain('WAIT');
  expect(altair.press('stop').lamps).toMatch(/^(0000 3A|0003 47|0004 3A|0007 80|0008 32|000B C3) MEMR MI WO WAIT$/);
  expect(altair.toggles(0x82).press('examine').lamps).toBe(`0082 08 ${FETCH}`);
});

test('SINGLE STEP passes one machine cycle of each type', () => {
  const altair = small().put(0, '31 00 01 3A 80 00 32 82 00 F5 C1 DB FF D3 10 76').put(0x80, '5A').toggles(0xa500);
  const instructions = [
    '0000 31 A2, 0001 00 82, 0002 01 82',
    '0003 3A A2, 0004 80 82, 0005 00 82, 0080 5A 82',
    '0006 32 A2, 0007 82 82, 0008 00 82, 0082 FF 00',
    '0009 F5 A2, 00FF FF 04, 00FE FF 04',
    '000A C1 A2, 00FE 02 86, 00FF 5A 86',
    '000B DB A2, 000C FF 82, FFFF FF 42',
    '000D D3 A2, 000E 10 82, 1010 FF 10',
    '000F 76 A2, FFFF FF 8A, FFFF FF 8A',
  ];
  for (const cycle of instructions.join(', ').split(', ')) {
    expect(cycleOf(altair)).toBe(cycle);
    expect(altair.lamps).toContain('WAIT');
    if (cycle === '0082 FF 00') expect(altair.memory[0x82]).toBe(0x5a);
    altair.press('singleStep');
  }
  expect(altair.cpu).toMatchObject({ a: 0xa5, b: 0x5a });
});

test('only STOP held with RESET gets out of a halt', () => {
  const HALTED = 'FFFF FF INTE MEMR HLTA WO WAIT';
  const altair = small().put(0, '00 FB 76');
  expect(altair.press('reset').press('run').run(100).lamps).toBe(HALTED);
  expect(altair.press('stop').press('examine').press('singleStep').lamps).toBe(HALTED);
  expect(altair.hold('reset').run(100).lamps).toBe('FFFF FF');
  expect(altair.hold('reset', false).run(100).lamps).toBe(HALTED);
  expect(altair.hold('stop').press('reset').hold('stop', false).run(100).lamps).toBe(`0000 00 ${FETCH}`);
});

test('an interrupt is stepped out of a halt', () => {
  const altair = small().put(0, '31 00 01 FB 76').put(0x38, 'C9').out(0x10, 0x95);
  const step = () => `${cycleOf(altair.press('singleStep'))}${altair.cpu.inte ? ' INTE' : ''}`;
  altair.press('singleStep', 2);
  expect([step(), step(), step()]).toEqual(['0003 FB A2', '0004 76 A2 INTE', 'FFFF FF 8A INTE']);
  expect(altair.type('x').run(1000).lamps).toBe('0005 FF MI HLTA WO INT WAIT');
  altair.in(0x11);
  expect(Array.from({ length: 6 }, step)).toEqual([
    '00FF FF 04',
    '00FE FF 04',
    '0038 C9 A2',
    '00FE 05 86',
    '00FF 00 86',
    '0005 00 A2',
  ]);
});

test('EXAMINE in mid-instruction feeds its bytes to the wrong cycles', () => {
  const altair = new Altair().put(0, '3A 80 00').put(0x34c3, '77').press('singleStep').toggles(0x1234).press('examine');
  expect(altair.cpu).toMatchObject({ a: 0x12, pc: 3 });
});

test('PROTECT locks one 4K board against the panel and the CPU', () => {
  const altair = new Altair().put(0, '3E 55 32 FF 1F 32 00 20 76').toggles(0x1000).press('examine').press('protect');
  expect(altair.toggles(7).press('deposit').lamps).toBe(`1000 00 PROT ${FETCH}`);
  altair.press('reset').press('run').run(100);
  expect([altair.memory[0x1fff], altair.memory[0x2000]]).toEqual([0, 0x55]);
  altair.hold('stop').press('reset').hold('stop', false).toggles(0x1007).press('examine').press('unprotect');
  expect(altair.press('deposit').lamps).toBe(`1007 07 ${FETCH}`);
});

test('absent memory reads FF and takes no deposit', () => {
  expect(small().toggles(0x1000).press('examine').press('deposit').lamps).toBe(`1000 FF ${FETCH}`);
});

test('power off darkens the panel and loses RAM; junk follows its seed', () => {
  const cycled = (junkSeed) =>
    new Altair()
      .put(9, '11')
      .toggles(5)
      .apply({ type: 'power', on: false })
      .apply({ type: 'power', on: true, junkSeed });
  expect(new Altair().apply({ type: 'power', on: false }).press('run').lamps).toBe('0000 00');
  expect(cycled(undefined).memory.some(Boolean)).toBe(false);
  expect(cycled(1).memory).toEqual(cycled(1).memory);
  expect(cycled(1).memory).not.toEqual(cycled(2).memory);
  expect(cycled(1).machine.state.panel).toMatchObject({ toggles: 5, running: false });
});

test("a running lamp's brightness is its share of the T-states", () => {
  // LDAX D (4 + 3) and JMP (4 + 3 + 3), with DE at 8000.
  const altair = new Altair().put(0, '1A C3 00 00').press('run');
  altair.cpu.d = 0x80;
  altair.machine.run(17_000);
  const brightness = altair.machine.lamps.read(altair.machine);
  expect(brightness[LAMP.address + 15]).toBeCloseTo(3 / 17, 6);
  expect(brightness[LAMP.status + 5]).toBeCloseTo(8 / 17, 6);
  expect([brightness[LAMP.status + 7], brightness[LAMP.wait], brightness[LAMP.address + 14]]).toEqual([1, 0, 0]);
});
