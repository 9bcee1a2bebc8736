import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { bootableImage, COUNTING_SYSTEM } from '../support/disks.ts';
import { browserTest as test, visit } from './visitor.ts';

test('a disk boots, keeps its changes over a reload, and is downloaded with them', async () => {
  const visitor = await visit();
  const { page } = visitor;
  const drive = page.getByLabel('Drive 0', { exact: true });
  await visitor.open({ 'count.dsk': bootableImage(COUNTING_SYSTEM) });
  await visitor.screen.toContain('1');
  await visitor.saved();
  await page.reload();
  await visitor.button('Boot drive 0').click();
  await visitor.screen.toContain('2');

  const [saved] = await Promise.all([page.waitForEvent('download'), drive.getByText('Download').click()]);
  expect(readFileSync(await saved.path())[3 + 127]).toBe(0x32);
});
