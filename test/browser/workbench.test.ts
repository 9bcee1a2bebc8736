import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { writeShareFragment } from '../../src/formats/share-link.ts';
import { revisit, browserTest as test, Visitor, visit } from './visitor.ts';

const ECHO = [
  ' LXI SP,100H',
  ' MVI A,95H',
  ' OUT 10H',
  ' EI',
  'IDLE: JMP IDEL',
  ' ORG 38H',
  ' IN 11H',
  ' OUT 11H',
  ' EI',
  ' RET',
];
const editorOf = ({ page }) => page.getByLabel('Source code');
const presentLine = ({ page }) =>
  expect.poll(() => page.locator('.code-row[aria-current=true]').allTextContents().then(String));

async function write(visitor, text) {
  await visitor.view('Code');
  await editorOf(visitor).getByText('ORG').first().waitFor();
  await editorOf(visitor).click();
  await visitor.page.keyboard.press('Control+a');
  await visitor.page.keyboard.insertText(text);
}

test('a program is written, mended, debugged backwards, kept over a reload and shared', async () => {
  const visitor = await visit('?program=none&view=code');
  const { page } = visitor;
  await write(visitor, ECHO.join('\n'));
  await expect.poll(() => page.locator('.cm-lintRange-error').allTextContents()).toEqual(['IDEL']);
  await page.getByText('did you mean IDLE?').click();
  await page.keyboard.press('Shift+End');
  await page.keyboard.type('IDLE');
  await expect.poll(() => page.locator('.cm-lintRange-error').count()).toBe(0);
  for (const key of ['ArrowDown', 'ArrowDown', 'F9', 'Control+Enter']) await page.keyboard.press(key);
  await visitor.lamps('Status').toContain('INTE');

  await visitor.type('k');
  await presentLine(visitor).toContain('IN 11H');
  await visitor.lamps('Address').toBe('000 070');
  await expect.poll(() => page.locator('.present-line').textContent()).toContain('IN 11H');
  await visitor.button('Step').click();
  await visitor.button('Step').click();
  await visitor.screen.toContain('k');
  for (let steps = 0; steps < 4; steps++) await visitor.button('Step back').click();
  await presentLine(visitor).toContain('JMP IDLE');
  await visitor.lamps('Status').toBe('INTE MEMR MI WO WAIT');
  await visitor.screen.not.toContain('k');

  // A switch that is worked in the past starts a new future from there.
  await visitor.saved();
  await page.reload();
  await presentLine(visitor).toContain('JMP IDLE');
  await visitor.button('Continue').click();
  await presentLine(visitor).toContain('IN 11H');
  await visitor.button('Share').click();
  const friend = await visit(await page.getByLabel('Link').inputValue());
  await expect.poll(() => editorOf(friend).innerText()).toContain('JMP IDLE');
  await friend.lamps('Status').toContain('INTE');
  await friend.messages.toContain('came from the link');
  await friend.type('shared');
  await friend.screen.toContain('shared');
});

test("a link's markup stays text", async () => {
  const text = ' HLT ; <img src=x onerror=alert(1)>';
  const visitor = await revisit();
  const link = writeShareFragment({ sources: [{ name: '<b>a.asm', text }], setup: '' });
  await visitor.page.evaluate((hash) => location.assign(hash), link);
  await expect.poll(() => editorOf(visitor).innerText()).toContain('<img src=x');
  await visitor.messages.toContain('<b>a.asm came from the link');
});

test('two tabs share their sources and keep their own machines', async () => {
  const one = await visit();
  await one.toggleIn(0, [0o111]);
  await one.saved();
  const other = await new Visitor(await one.page.context().newPage()).arrive('?view=code');
  await other.screen.toContain('Welcome');
  await write(other, ' HLT ; from the other tab');
  await one.tab('Editor');
  await expect.poll(() => editorOf(one).innerText()).toContain('from the other tab');
  await one.saved();
  await one.page.close();
  const later = await new Visitor(await other.page.context().newPage()).arrive('');
  await later.lamps('Data').toBe('111');
});

test('a load over memory that was toggled in can be undone, and a saved machine opens again', async () => {
  const visitor = await revisit();
  await visitor.toggleIn(0, [0o123]);
  await visitor.tab('Machine');
  const [saved] = await Promise.all([visitor.page.waitForEvent('download'), visitor.button('Save machine').click()]);
  await visitor.choose('Echo');
  await visitor.lamps('Status').toContain('HLTA');
  await visitor.button('Undo').click();
  await visitor.lamps('Data').toBe('123');
  await visitor.choose('Echo');
  await visitor.lamps('Status').toContain('HLTA');
  await visitor.open({ 'altair.t80': readFileSync(await saved.path()) });
  await visitor.lamps('Data').toBe('123');
});

test('the timeline goes to the moment of an interrupt, and its line', async () => {
  const visitor = await revisit();
  await visitor.choose('Tasks');
  await visitor.screen.toMatch(/primes/i);
  await visitor.view('Code');
  await visitor.button('Timeline').click();
  await visitor.page.getByText('SCHEDULER').waitFor();
  await visitor.button('Earlier interrupt').click();
  await presentLine(visitor).toContain('PUSH');
});

test.each([
  [
    'blocked',
    () => {
      const refuse = () => {
        throw new DOMException('denied', 'SecurityError');
      };
      for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
        Object.defineProperty(window, name, { get: refuse });
    },
  ],
  [
    'full',
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('full', 'QuotaExceededError');
      };
    },
  ],
])('when storage is %s, the page says so and works', async (message, before) => {
  const visitor = await visit('?program=none&view=code', { before });
  await write(visitor, " MVI A,'#'\n OUT 11H\n HLT");
  await visitor.button('Assemble and run').click();
  await visitor.screen.toContain('#');
  await visitor.messages.toContain(message);
});

test("Big BASIC's source leads to the files that it includes", async () => {
  const visitor = await visit();
  await visitor.choose('Big BASIC', 'Source');
  const text = visitor.page.locator('.cm-content');
  await visitor.page
    .getByText(/[\d,]+ bytes/)
    .first()
    .waitFor();
  await text.locator('.cm-line', { hasText: 'lib/ports.inc' }).click({ modifiers: ['Control'] });
  await expect.poll(() => text.innerText()).toContain('The ports and bits');
});
