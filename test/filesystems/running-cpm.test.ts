import { describe, expect, test } from 'vitest';
import { UnknownCpm } from '../../src/filesystems/cpm-probe.ts';
import { readDirectory } from '../../src/filesystems/filesystems.ts';
import { BusyCpm, placeInCpm, planChange, planPlainChange } from '../../src/filesystems/running-cpm.ts';
import { blankDisk } from '../../src/formats/disk-image.ts';
import { Altair } from '../support/altair.ts';
import { CALL, diskWith, newFiles, numbered, smallCpm } from '../support/cpm-disks.ts';

const ADD = { add: newFiles({ 'NEW.TXT': numbered(20) }) };
const [FOUND, MISSED] = [0, 0x7f];

function start(version) {
  const altair = new Altair().load(smallCpm(version));
  const call = (name) =>
    altair
      .type(CALL[name])
      .seconds(2)
      .output.charCodeAt(altair.output.length - 1);
  const change = (what, plan = planChange) =>
    altair.apply({ type: 'diskEdit', ...plan(altair.machine.snapshot(), 0, what).edit });
  const files = () => readDirectory(altair.machine.state.floppy.drives[0].disk.tracks).files;
  call('select');
  return { altair, call, change, files };
}

test('left to itself, the system misses a new file and gives its blocks away', () => {
  const { call, change, files } = start();
  change(ADD, planPlainChange);
  expect(files()[0].blocks).toEqual([3, 4]);
  expect([call('open'), call('takeBlock')]).toEqual([MISSED, 3]);
});

describe('CP/M 2.2', () => {
  test('finds a new file, keeps its blocks clear, and does not take the disk for another', () => {
    const { call, change } = start();
    change(ADD);
    expect([call('open'), call('takeBlock'), call('check')]).toEqual([FOUND, 5, 0]);
  });

  test('keeps the blocks of a file that is still open, and gets back those of a deleted one', () => {
    const { call, change, files } = start();
    expect(call('takeBlock')).toBe(3);
    change(ADD);
    expect(files()[0].blocks).toEqual([4, 5]);
    change({ remove: [{ name: 'OLD.TXT', user: 0 }] });
    expect([call('takeBlock'), call('takeBlock'), call('check')]).toEqual([2, 6, 0]);
  });

  test('still notices a disk that was changed without its knowledge', () => {
    const { altair, call, change } = start();
    change(ADD);
    altair.apply({ type: 'disk', drive: 0, disk: diskWith({ 'OTHER.TXT': 'other' }) });
    change(ADD);
    expect([call('open'), call('check')]).toEqual([FOUND, 1]);
  });

  test('is not disturbed in the middle of a call, nor given a disk of another format', () => {
    const { altair, call, change } = start();
    change(ADD);
    altair.type(CALL.open).seconds(0.3);
    expect(() => change(ADD)).toThrow(BusyCpm);
    call('check');
    altair.apply({ type: 'disk', drive: 0, disk: blankDisk('big', '8-inch disk', 2048) });
    expect(() => change(ADD)).toThrow('takes that drive for another kind of disk');
  });
});

test("CP/M 1.4's tables are found though it has no header to point to them", () => {
  const { altair, call, change } = start(0);
  // It has no count of entries either, so the file takes the old one's place.
  change({ ...ADD, remove: [{ name: 'OLD.TXT', user: 0 }] });
  expect([call('open'), call('takeBlock'), call('check')]).toEqual([FOUND, 4, 0]);
  expect(placeInCpm(altair.machine.snapshot())).toEqual({ drive: 0, user: 0 });
});

test('a later CP/M is not meddled with, and other programs are not taken for CP/M', () => {
  expect(() => start(0x31).change(ADD)).toThrow(UnknownCpm);
  expect(placeInCpm(new Altair().put(0, 'C3 03 E0 00 00 C3 06 D0').machine.snapshot())).toBeUndefined();
});
