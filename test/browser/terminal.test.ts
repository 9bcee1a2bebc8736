import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { bytesOf } from '../support/altair.ts';
import { linesOf } from '../support/assembly.ts';
import { lineOf, SHORT_LINE_READER } from '../support/short-line-reader.ts';
import { clockWait } from '../support/waits.ts';
import { revisit, SHOW_KEYS, browserTest as test, visit } from './visitor.ts';

const HELLO = ':0E0100003E48D3113E49D3113E21D311760063\r\n:00000001FF\r\n';

test('a HEX file opens and runs, and a damaged one leaves the machine alone', async () => {
  const visitor = await revisit();
  await visitor.open({ 'hello.hex': HELLO });
  await visitor.screen.toContain('HI!');
  await visitor.open({ '<b>bad.hex': HELLO.replace('48', '47') });
  await visitor.messages.toContain('<b>bad.hex: line 1: bad checksum');
  await visitor.lamps('Status').toContain('HLTA');
});

test("a binary's address is on show and can be changed", async () => {
  const visitor = await revisit();
  await visitor.open({ 'where.bin': bytesOf('3A 06 02 D3 11 76 21') });
  await visitor.page.getByLabel('Load address').fill('002 000');
  await visitor.button('Load again').click();
  await visitor.screen.toContain('!');
});

test('control keys, accented letters and a paste all reach the program', async () => {
  const visitor = await revisit();
  await visitor.open({ 'keys.bin': SHOW_KEYS });
  await visitor.lamps('Status').not.toContain('WAIT');
  // xterm.js ignores inserted text while it believes a key is down, as after an earlier test's Shift-click.
  await visitor.terminal.locator('textarea').press('Shift');
  await visitor.type('é');
  await visitor.page.keyboard.press('Control+c');
  await visitor.screen.toContain('eC');
  await visitor.terminal.locator('textarea').evaluate((textarea) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '10 “a”\r\n20 b\n\rc\n');
    textarea.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await visitor.screen.toContain('eC10 "a"M20 bJMcM');
});

test('keys typed the moment that the page appears all reach the program', async () => {
  const visitor = await visit('?program=basic&view=desk', {
    before: () =>
      new MutationObserver((_changes, observer) => {
        if (!document.querySelector('.terminal-card')) return;
        observer.disconnect();
        for (const key of [...'PRINT 6*8', 'Backspace', '7', 'Enter'])
          document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
      }).observe(document, { childList: true, subtree: true }),
  });
  await visitor.screen.toMatch(/PRINT 6\*7\s+42/);
});

test('mute and volume are remembered', async () => {
  const visitor = await revisit();
  await visitor.page.getByLabel('Volume').fill('0.25');
  await visitor.button('Mute').click();
  await visitor.page.reload();
  expect(await visitor.button('Mute').getAttribute('aria-pressed')).toBe('true');
  expect(await visitor.page.getByLabel('Volume').inputValue()).toBe('0.25');
});

test('opened text keeps its continued lines', async () => {
  const visitor = await revisit();
  await visitor.open({ 'keys.bin': SHOW_KEYS, 'a.txt': '1 A\n\rB\r\n\r\n2 C' });
  await visitor.screen.toContain('1 AJMBMM2 CM');
});

test('the lines that BASIC cuts short are named', async () => {
  const visitor = await revisit();
  const listing = [lineOf(10, 80), lineOf(20, 71), lineOf(30, 72)].join('\n');
  await visitor.open({ 'short.asm': SHORT_LINE_READER, 'a.txt': listing.replaceAll('REM', 'ABC') });
  await visitor.messages.toContain('BASIC has cut lines 10, 30 short');
});

test('a listing just runs, and can be changed and saved as text', async () => {
  const visitor = await revisit();
  await visitor.open({ 'game.bas': '10 INPUT "NAME";N$\r\n' });
  await visitor.screen.toContain('NAME?');
  await visitor.type('x\n20 endd');
  for (const key of ['Backspace', 'Enter']) await visitor.page.keyboard.press(key);
  await visitor.type('print 6*7\n');
  await visitor.screen.toContain(' 42');
  const [saved] = await Promise.all([visitor.page.waitForEvent('download'), visitor.button('Save listing').click()]);
  expect([saved.suggestedFilename(), readFileSync(await saved.path(), 'utf8')]).toEqual([
    'game.bas',
    '10 INPUT "NAME";N$\n20 END\n',
  ]);
});

const captionOf = ({ page }) => expect.poll(() => page.getByLabel('What the machine is doing').innerText());

test('a wait on the clock between DI and EI finishes', async () => {
  const visitor = await revisit();
  await visitor.open({ 'wait.asm': linesOf(clockWait(180)) });
  await visitor.screen.toMatch(/^\s*T\s*$/);
  await captionOf(visitor).toContain('Halted, and no interrupt can wake it');
});

test('10 GOTO 10 is captioned as running, and Ctrl-C ends it', async () => {
  const visitor = await revisit();
  await visitor.choose('BASIC');
  await visitor.screen.toContain('Ready');
  await visitor.type('10 GOTO 10\nRUN\n');
  await captionOf(visitor).toContain('Running round a loop that only a key can end');
  await visitor.page.keyboard.press('Control+c');
  await visitor.screen.toContain('line 10');
});
