import { describe, expect, test } from 'vitest';
import { readSavedMachine, writeSavedMachine } from '../../src/formats/saved-machine.ts';
import { LAMP } from '../../src/machine/controls.ts';
import { Altair } from '../support/altair.ts';

const FIELD = 32_000;
/** INX B, for ever. */
const COUNTING = '03 C3 00 00';
const dazzled = (format, setup) => new Altair(setup).out(0x0f, format).out(0x0e, 0x81);
const lapsOf = (altair) =>
  altair
    .put(0, COUNTING)
    .press('run')
    .run(10 * FIELD).cpu.b *
    256 +
  altair.cpu.c;

describe('the Dazzler', () => {
  test.each([
    [0x30, 0.156],
    [0x10, 0.039],
  ])('in format %i takes %d of the bus, which HLDA shows', (format, share) => {
    expect(1 - lapsOf(dazzled(format)) / lapsOf(new Altair())).toBeCloseTo(share, 2);
    const { machine } = dazzled(format).put(0, COUNTING).press('run');
    machine.run(10 * FIELD);
    expect(machine.lamps.read(machine)[LAMP.hlda]).toBeCloseTo(share, 2);
  });

  test('takes nothing once CLR or the program has turned it off, or where there is none', () => {
    const free = lapsOf(new Altair());
    for (const altair of [dazzled(0x30).press('clear'), dazzled(0x30).out(0x0e, 1), dazzled(0x30, { video: 'none' })])
      expect([lapsOf(altair), altair.machine.picture]).toEqual([free, undefined]);
  });

  test('gives exactly 3F for 4 ms between fields, and flips bit 7 with each row', () => {
    const altair = new Altair({ video: 'dazzler' }).out(0x0f, 0x20);
    const seen = Array.from({ length: FIELD / 125 }, (_, line) => altair.idle(line && 125).in(0x0e));
    expect(seen.slice(0, 7)).toEqual([0x7f, 0x7f, 0x7f, 0xff, 0xff, 0xff, 0x7f]);
    expect(seen.slice(191)).toEqual([0xff, ...new Array(64).fill(0x3f)]);
  });

  test('is not there for a glance, but is for a program that waits on it', () => {
    expect([0x0e, 0x18, 0x19, 0xc8].map((port) => new Altair().idle(25_000).in(port))).toEqual([255, 255, 255, 255]);
    const waiting = new Altair().put(0, 'DB 0E E6 40 C2 00 00 76').press('run');
    expect([waiting.activity, waiting.run(FIELD).machine.halted]).toEqual(['working', true]);
  });

  test('reads round the top of memory', () => {
    const { bytes } = dazzled(0x20).out(0x0e, 0xff).put(0xfe00, '11').put(0x5ff, '22').machine.picture;
    expect([bytes.length, bytes[0], bytes[2047]]).toEqual([2048, 0x11, 0x22]);
  });

  test('lets a machine with a still picture rest', () => {
    expect(dazzled(0x30).put(0, '76').press('run').run(FIELD).activity).toBe('stuck');
  });
});

describe('the D+7A', () => {
  test('reads two sticks, with 0 for a button that is held', () => {
    const altair = dazzled(0);
    const read = () => [0x18, 0x19, 0x1a, 0x1b, 0x1c].map((port) => altair.in(port));
    expect(read()).toEqual([0xff, 0, 0, 0, 0]);
    altair.apply({ type: 'joystick', stick: 0, held: { x: 500, y: -1, buttons: 1 } });
    altair.apply({ type: 'joystick', stick: 1, held: { x: -128, y: 5, buttons: 8 } });
    expect(read()).toEqual([0x7e, 0x7e, 0xff, 0x82, 5]);
  });

  test('adds 11 wait states to a conversion, and sounds its speakers', () => {
    const altair = new Altair({ video: 'dazzler' }).put(0, 'DB 18 DB 19 3E BF D3 1B 76').press('run');
    const heard = [];
    altair.machine.cards.d7a.onSound = (...sound) => heard.push(sound);
    altair.run(10 + 21 + 7 + 21);
    expect([altair.cpu.tStates, altair.cpu.address, heard]).toEqual([59, 8, [[1, -65, 45]]]);
  });
});

describe('the VDM-1', () => {
  test('brings its own memory to a small machine, when a program first speaks to it', () => {
    const altair = new Altair({ ramBytes: 4096 });
    expect(altair.machine.picture).toBeUndefined();
    altair.out(0xc8, 3).machine.poke(0xcfff, 0x41);
    const { scroll, bytes } = altair.machine.picture;
    expect([scroll, bytes[0], bytes[1023], altair.memory[0xd000]]).toEqual([3, 0x20, 0x41, 0xff]);
  });

  test('times a scroll', () => {
    const altair = new Altair().out(0xc8, 0);
    expect([altair.idle(500_000).in(0xc8) & 1, altair.idle(500_000).in(0xc8) & 1]).toEqual([1, 0]);
  });
});

test('a saved machine keeps its picture and its share of the bus', () => {
  const first = dazzled(0x30).put(0, COUNTING).put(0x200, '5A').press('run').run(12_345);
  const second = new Altair();
  const bytes = writeSavedMachine({ snapshot: first.machine.snapshot(), transcripts: [] });
  second.machine.restore(readSavedMachine({ name: 'a.t80', bytes }).snapshot);
  expect([second.run(FIELD).cpu, second.machine.picture]).toEqual([first.run(FIELD).cpu, first.machine.picture]);
});
