import { expect } from 'vitest';
import { revisit, browserTest as test } from './visitor.ts';

test('in the open case, the keyboard moves a wire and fits a PROM, and a bad range is refused', async () => {
  const visitor = await revisit();
  const { page } = visitor;
  const map = expect.poll(() => page.getByLabel('Memory map').innerText());
  await visitor.tab('Machine');

  await page.getByRole('button', { name: /^88-VI/ }).press('Enter');
  await page.getByRole('radiogroup', { name: 'Clock (RTC) wire' }).getByLabel('Not wired').press('ArrowRight');
  await expect.poll(() => page.getByLabel('Clock (RTC) interrupt').inputValue()).toBe('Level 0, highest');

  await page.getByRole('button', { name: 'PROM not in the case' }).press('Enter');
  const range = page.getByRole('tabpanel').getByRole('textbox');
  await range.fill('banana');
  await range.press('Enter');
  await expect.poll(() => page.locator('.card-jumpers .bad').innerText()).toContain('banana');
  expect(await range.inputValue()).toBe('banana');
  await range.fill('0xF000-0xFFFF');
  await range.press('Enter');
  await map.toMatch(/PROM\s+360 000–377 377/);

  await visitor.button('Restore defaults').click();
  await map.not.toContain('PROM');
  expect(await range.inputValue()).toBe('none');
  await visitor.tab('Programs');
});
