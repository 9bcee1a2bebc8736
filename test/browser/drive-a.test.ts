import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { zipOf } from '../support/archives.ts';
import { NOTE_COM, NOTED, TYPE_COM } from '../support/com.ts';
import { revisit, browserTest as test } from './visitor.ts';

test('a program is chosen from a ZIP, another is run at drive A, and the file that it wrote is downloaded', async () => {
  const visitor = await revisit();
  const { page } = visitor;
  await visitor.open({
    'tools.zip': zipOf({ 'NOTE.COM': NOTE_COM, 'TYPE.COM': TYPE_COM, '<b>.hex': '', 'A.TXT': 'hello' }),
  });
  const dialog = page.getByRole('dialog', { name: 'tools.zip' });
  await dialog.getByText('<b>.hex').waitFor();
  await dialog.getByLabel('Arguments').fill('a.txt');
  await dialog.getByRole('button', { name: 'TYPE.COM' }).click();
  await visitor.screen.toContain('hello');
  await visitor.button('Drive A').click();
  await page.getByLabel('A command for CP/M').fill('note new.txt');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator(':focus').getAttribute('aria-label')).toBe('A command for CP/M');
  const [saved] = await Promise.all([page.waitForEvent('download'), visitor.button('Download NEW.TXT').click()]);
  expect(readFileSync(await saved.path(), 'latin1')).toBe(NOTED);
});
