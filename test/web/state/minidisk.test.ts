import { expect, test } from 'vitest';
import { blankDisk, writeDisk } from '../../../src/formats/disk-image.ts';
import { bootableImage, COUNTING_SYSTEM } from '../../support/disks.ts';
import { openTab } from './tab.ts';

test('a minidisk boots past 8-inch disks, which are kept, and no more of those go in', async () => {
  const tab = await openTab();
  const large = writeDisk(blankDisk(''));
  const mini = bootableImage(COUNTING_SYSTEM, 'minidisk');
  await tab.open({ 'mini.dsk': mini, 'large.dsk': large });
  await tab.messages().toContain('Open one kind at a time');
  tab.changeDisk(1, blankDisk('left.dsk'));
  await tab.open({ 'mini.dsk': mini });
  await tab.screen().toContain('1');
  await tab.open({ 'large.dsk': large });
  await tab.messages().toContain('large.dsk: this 8-inch disk needs the 88-DCDD');
  const [first, second, third] = await Promise.all([0, 1, 2].map(tab.diskIn));
  expect([first.changed, writeDisk(first).length, second.name, third]).toEqual([true, 76_720, 'left.dsk', null]);
});
