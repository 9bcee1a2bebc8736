import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { numbered } from '../support/cpm-disks.ts';
import { browserTest as test, visit } from './visitor.ts';

test('a file that is dropped on a disk is shown, deleted, had back and downloaded unchanged', async () => {
  const visitor = await visit();
  const { page } = visitor;
  const bytes = [...numbered(20)];
  await visitor.tab('Disks');
  await page.getByRole('button', { name: /^Drive 1/ }).click();
  await visitor.button('Blank disk').click();
  await page.getByText('Drop files here').evaluate((target, content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(content)], 'game.com'));
    target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, bytes);
  await page.getByText('292K free').waitFor();
  await visitor.button('View GAME.COM').click();
  expect(await page.getByRole('dialog').locator('pre').textContent()).toContain('0080  01 00 00 01');
  await visitor.button('Close').click();
  await visitor.button('Delete GAME.COM').click();
  await page.getByText('296K free').waitFor();
  await visitor.button('Undo').click();
  const [saved] = await Promise.all([page.waitForEvent('download'), visitor.button('Download GAME.COM').click()]);
  expect([saved.suggestedFilename(), [...readFileSync(await saved.path())]]).toEqual(['GAME.COM', bytes]);
});
