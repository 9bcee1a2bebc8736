import { expect, test } from 'vitest';
import { blankDisk, readDisk, writeDisk } from '../../src/formats/disk-image.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { programFromDisk, readProgram } from '../../src/formats/program.ts';
import { fillWithJunk } from '../../src/machine/memory.ts';
import { Bench } from '../debugger/bench.ts';
import { Altair } from '../support/altair.ts';
import { bootableImage, bootSectors, COUNTING_SYSTEM, codeOf } from '../support/disks.ts';

const withDisk = (disk = blankDisk('a'), setup = {}) => new Altair(setup).apply({ type: 'disk', drive: 0, disk });
const diskIn = ({ machine }) => machine.state.floppy.drives[0].disk;
const open = (bytes, name = 'a.dsk') => readProgram({ name, bytes });

function poll(altair, port, mask, wanted = 0) {
  const start = altair.cpu.tStates;
  while ((altair.in(port) & mask) !== wanted) {
    if (altair.idle(20).cpu.tStates - start > 1e6) throw new Error(`port ${port} never showed ${wanted} under ${mask}`);
  }
  return altair.cpu.tStates - start;
}

function writeThroughPorts(altair, { sector, bytes }) {
  poll(altair, 9, 0x3f, sector * 2);
  altair.out(9, 0x80);
  for (const byte of bytes) {
    poll(altair, 8, 1);
    altair.out(10, byte);
  }
  poll(altair, 8, 2);
}

test.each([0x10000, 0x4000])(
  'a disk written through the ports boots by EXAMINE 177400 and RUN, in %i bytes of RAM',
  (ramBytes) => {
    const system = new Uint8Array(5000);
    fillWithJunk(system, 3);
    system.set(codeOf(" MVI A,'!' /  OUT 11H /  HLT"));
    const altair = withDisk(undefined, { ramBytes }).out(8, 0).out(9, 4);
    for (const sector of bootSectors(system)) {
      if (sector.track === 1 && sector.sector === 0) altair.out(9, 1);
      writeThroughPorts(altair, sector);
    }
    expect(altair.toggles(0xff00).press('examine').press('run').waitFor('!')).toBe('!');
    expect(altair.memory.slice(0, system.length)).toEqual(system);
    expect(altair.in(8)).toBe(0xff);
  },
);

test('status and timing follow the manual', () => {
  const altair = withDisk();
  expect([altair.in(8), altair.out(8, 1).in(8), altair.out(8, 0).in(8), altair.in(9)]).toEqual([
    0xff, 0xff, 0xa5, 0xff,
  ]);
  expect(poll(altair.out(9, 4), 8, 4)).toBe(80_000);
  expect([poll(altair.out(9, 1), 8, 2), altair.in(8) & 0x40]).toEqual([20_000, 0x40]);
  poll(altair, 9, 0x3f, 6);
  expect(poll(altair, 9, 1, 1)).toBeLessThanOrEqual(60);
  expect(poll(altair, 8, 0x80)).toBe(220);
  expect([altair.in(10), altair.in(8) & 0x80]).toEqual([0x81, 0x80]);
  expect(poll(altair, 9, 0x3f, 6) + 280).toBeCloseTo(333_333, -2);
});

test('a short write is filled out with its last byte, and a protected disk takes none', () => {
  const [open, locked] = [false, true].map((writeProtected) => {
    const altair = withDisk({ ...blankDisk('a'), writeProtected })
      .out(8, 0)
      .out(9, 4);
    writeThroughPorts(altair, { sector: 0, bytes: [0x80, 7] });
    return diskIn(altair);
  });
  expect([open.changed, ...open.tracks[0].subarray(135, 138)]).toEqual([true, 7, 7, 0x80]);
  expect(locked).toEqual({ ...blankDisk('a'), writeProtected: true });
});

test.each([
  [{ disk: 0 }, 192],
  [{}, 0],
])('with jumpers %j, a second brings %i sector interrupts', (jumpers, count) => {
  const altair = withDisk(undefined, { jumpers })
    .put(0, '04 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FB C9')
    .put(0x20, '31 00 01 FB 76 C3 24 00');
  altair.toggles(0x20).press('examine').out(8, 0).out(9, 0x14).out(0xfe, 0x80).idle(90_000).press('run').seconds(1);
  expect(altair.cpu.b).toBe(count);
});

test('the PROM reports a bad sector with C', () => {
  const image = bootableImage(new Uint8Array(300).map((_, index) => index));
  image[2 * 137 + 10] ^= 1;
  const altair = new Altair().load(loadoutFor(open(image)));
  altair.waitFor('CCC');
  expect([...altair.memory.subarray(0, 3)]).toEqual([0x43, 0x80, 0]);
});

test('the top page is still RAM once a disk has booted', () => {
  expect(
    new Altair()
      .load(loadoutFor(open(bootableImage(codeOf(" MVI A,'!' /  STA 0FF00H /  LDA 0FF00H /  OUT 11H /  HLT")))))
      .waitFor('!'),
  ).toBe('!');
});

test('a disk follows the machine back in time', () => {
  const image = bootableImage(COUNTING_SYSTEM);
  const bench = new Bench(open(image));
  bench.waitFor('1');
  expect(new Altair().load(loadoutFor(programFromDisk(diskIn(bench)))).waitFor('2')).toBe('2');
  expect(Buffer.compare(writeDisk(diskIn(bench.obey({ do: 'backToWrite', address: 127 }))), image)).toBe(0);
});

test.each([76_720, 76_800, 337_568, 337_664, 8_978_432])(
  'an image of %i bytes is read and written back whole',
  (size) => {
    const bytes = new Uint8Array(size);
    fillWithJunk(bytes, size);
    expect(Buffer.compare(writeDisk(readDisk({ name: 'a', bytes })), bytes)).toBe(0);
  },
);

test.each([
  [256_256, 'an IBM 3740 disk'],
  [76_720, 'no system to boot'],
  [100_000, 'ends on track 22'],
  [337_568, 'no system to boot'],
])('an image of %i zeros is refused', (size, message) => {
  expect(() => open(new Uint8Array(size))).toThrow(message);
});

test("the second terminal is on the 2SIO's other port", () => {
  const altair = new Altair().put(0, 'DB 12 0F D2 00 00 DB 13 D3 13 C3 00 00').press('run');
  const printed = [];
  altair.machine.terminals[1].onPrint = (byte) => printed.push(byte);
  altair
    .apply({ type: 'paste', terminal: 1, bytes: Uint8Array.of(65, 66) })
    .type('x')
    .seconds(0.1);
  expect([printed, altair.output]).toEqual([[65, 66], '']);
});

test('a Timesharing BASIC disk is given its jumpers', () => {
  expect(open(bootableImage(codeOf(" DB 'ALTAIR T/S DISK BASIC'"))).wishes.jumpers).toEqual({
    disk: 0,
    rtc: 1,
    '2sio': 2,
  });
  expect(open(bootableImage(COUNTING_SYSTEM)).wishes.jumpers).toBeUndefined();
});
