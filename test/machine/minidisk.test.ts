import * as v from 'valibot';
import { expect, test } from 'vitest';
import { blankDisk, readDisk, writeDisk } from '../../src/formats/disk-image.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readProgram } from '../../src/formats/program.ts';
import { misfitOf } from '../../src/machine/boards/floppy-controllers.ts';
import { diskSchema, kindOf } from '../../src/machine/disk.ts';
import { fillWithJunk } from '../../src/machine/memory.ts';
import { Bench } from '../debugger/bench.ts';
import { Altair } from '../support/altair.ts';
import { bootableImage, COUNTING_SYSTEM, codeOf } from '../support/disks.ts';

const blank = () => blankDisk('a', 'minidisk');
const withDisk = (disk = blank(), setup = {}) => new Altair(setup).apply({ type: 'disk', drive: 0, disk });
const driveOf = ({ machine }) => machine.state.floppy.drives[0];
const read = (bytes) => readDisk({ name: 'a.dsk', bytes });
const open = (bytes, name = 'a.dsk') => readProgram({ name, bytes });

function poll(altair, port, mask, wanted = 0, stride = 4) {
  const start = altair.cpu.tStates;
  while ((altair.in(port) & mask) !== wanted) {
    if (altair.idle(stride).cpu.tStates - start > 3e6) throw new Error(`port ${port} never showed ${wanted}`);
  }
  return altair.cpu.tStates - start;
}

test('a system of three tracks boots, when opened and by EXAMINE 177400 and RUN', () => {
  const system = new Uint8Array(5000);
  fillWithJunk(system, 3);
  system.set(codeOf(" MVI A,'!' /  OUT 11H /  HLT"));
  const image = bootableImage(system, 'minidisk');
  const byHand = withDisk(read(image)).toggles(0xff00).press('examine').press('run');
  for (const altair of [new Altair().load(loadoutFor(open(image, 'unnamed'))), byHand]) {
    expect(altair.waitFor('!')).toBe('!');
    expect(altair.memory.slice(0, system.length)).toEqual(system);
  }
});

test('status and timing follow the manual', () => {
  const altair = withDisk();
  expect([altair.in(8), altair.out(8, 1).in(8), altair.out(8, 4).in(8), altair.in(9)]).toEqual([255, 255, 0xa5, 255]);
  expect(poll(altair, 8, 4, 0, 1000)).toBe(2_000_000);
  expect(altair.out(8, 0).out(9, 8).in(8) & 4).toBe(0);
  expect([altair.out(9, 1).in(9), poll(altair, 8, 2, 0, 1000), altair.in(8) & 0x44]).toEqual([255, 100_000, 0x40]);
  poll(altair, 9, 0xff, 0xde, 20);
  expect([poll(altair, 9, 1, 1), poll(altair, 8, 0x80), altair.in(10), poll(altair, 8, 0x80)]).toEqual([
    60, 940, 0x81, 128,
  ]);
  expect(poll(altair, 9, 0xff, 0xc0)).toBe(25_000 - 1128);
  expect([poll(altair.out(9, 0x80), 8, 1), poll(altair.out(10, 0x81), 8, 1)]).toEqual([2000, 128]);
  expect(driveOf(altair.out(9, 3)).track).toBe(0);
});

test.each([
  [4, true],
  [1, true],
  [8, false],
])('the motor stops after 6.4 seconds, and command %i puts that off: %s', (command, restarts) => {
  const altair = withDisk().out(8, 0).idle(1000).out(9, command);
  expect(altair.idle(restarts ? 12_799_999 : 12_798_999).in(8)).not.toBe(0xff);
  expect(altair.idle(1).in(8)).toBe(0xff);
  expect(poll(altair.out(8, 0), 8, 4, 0, 1000)).toBe(2_000_000);
});

test('sector interrupts come 80 a second, and the machine rests only once the motor has stopped', () => {
  const altair = withDisk(undefined, { jumpers: { disk: 0 } })
    .put(0, '03 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FB C9')
    .put(0x20, '31 00 01 FB 76 C3 24 00');
  altair.toggles(0x20).press('examine').out(8, 0).out(9, 0x10).out(0xfe, 0x80).idle(2_010_000).press('run').seconds(1);
  expect([altair.cpu.c, altair.activity === 'stuck']).toEqual([80, false]);
  expect(altair.seconds(5).activity).toBe('stuck');
});

test('a minidisk follows the machine back in time', () => {
  const image = bootableImage(COUNTING_SYSTEM, 'minidisk');
  const bench = new Bench(open(image));
  bench.waitFor('1');
  expect(driveOf(bench).disk.changed).toBe(true);
  expect(Buffer.compare(writeDisk(driveOf(bench.obey({ do: 'backToWrite', address: 127 })).disk), image)).toBe(0);
});

test('the first disk chooses the controller, and one of the other kind reads as an empty drive', () => {
  const altair = withDisk().apply({ type: 'disk', drive: 1, disk: blankDisk('b') });
  expect(altair.out(8, 1).in(8)).toBe(0xff);
  expect(altair.apply({ type: 'disk', drive: 0, disk: null }).idle(13e6).in(8)).toBe(0xa5);
  expect([misfitOf('minidisk', 3), misfitOf('minidisk', 4)]).toEqual([undefined, 'the 88-MDS has only 4 drives']);
});

test('an image is told by its size, unless its sectors show it to be a piece of another', () => {
  const [mini, large] = [blank(), blankDisk('b')].map(writeDisk);
  expect(kindOf(read(Buffer.concat([mini, Buffer.alloc(592)])))).toBe('minidisk');
  expect(() => read(new Uint8Array(77_312))).toThrow('of another kind');
  expect(() => read(large.subarray(0, 76_800))).toThrow('ends on track 17');
  expect(() => read(mini.subarray(0, 70_000))).toThrow('ends on track 31');
});

test('a stored disk is wholly of one kind', () => {
  const { tracks } = blank();
  const choices = [tracks, tracks.slice(1), [...tracks.slice(1), blankDisk('b').tracks[0]]];
  expect(choices.map((each) => v.is(diskSchema, { ...blank(), tracks: each }))).toEqual([true, false, false]);
});
