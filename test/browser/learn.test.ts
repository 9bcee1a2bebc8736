import { expect } from 'vitest';
import { revisit, browserTest as test, visit } from './visitor.ts';

const MAGAZINE = `SAY HELLO

ADDRESS  OCTAL        MNEMONIC   REMARKS
000 000  076 110      MVI A,110  the letter H
000 002  323 021      OUT 21     to the terminal
000 004  166          HLT        and stop`;

const paste = (page, text) =>
  page.evaluate((data) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', data);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

test('a first visit is greeted, and the first lesson is finished without its answers on show', async () => {
  const visitor = await visit('');
  const { page } = visitor;
  const answer = async (text) => {
    await page.getByLabel('Your answer').fill(text);
    await visitor.button('Check').click();
  };
  await visitor.screen.toContain('Start toggling');
  await visitor.button('Start toggling').click();
  await page.getByText('(2 and 0 up), then press EXAMINE').waitFor();
  await visitor.setToggles(5);
  await visitor.press('Examine');
  await visitor.lamps('Data').toBe('01 010 011');
  await answer('83');
  await page.getByText('Not quite. From the left, the three groups are 1, then 2, then 2 + 1').waitFor();
  await answer('123');
  await page.getByText('Press EXAMINE NEXT').waitFor();
  await visitor.press('Examine next');
  await answer('306');
  await page.getByText('Put the octal number 052').waitFor();
  await visitor.setToggles(0o52);
  await visitor.press('Deposit');
  await visitor.button('Next lesson: Adding two numbers').click();
  await visitor.button('All lessons').click();
  await expect.poll(() => page.getByRole('tabpanel').getByText('Done').count()).toBe(1);
});

test("a magazine's octal table is pasted, mended, put on a sheet, toggled in with the guide and run", async () => {
  const visitor = await revisit();
  const { page } = visitor;
  await paste(page, MAGAZINE.replace('323 021', '323 081'));
  await page
    .getByRole('dialog')
    .getByText(/line 5/)
    .waitFor();
  await page.getByLabel('The printed text').fill(MAGAZINE);
  await expect
    .poll(() => page.getByLabel('How it was read').innerText())
    .toMatch(/000 002\s+323 021\s+OUT 021\s+Sends A/);
  await visitor.button('Toggling sheet').click();
  await page.getByRole('img', { name: '5, 4, 3, 2, 1 up' }).waitFor();
  await visitor.button('Back').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Toggle it in' }).click();
  await page.getByText('Puts 110 in A.').waitFor();
  for (const byte of ['076', '110', '323', '021', '166']) {
    await page.getByText(`Quicker: type ${byte} Enter`).waitFor();
    await page.keyboard.type(`${byte}\n`);
  }
  await page.getByText('Press RESET').waitFor();
  await visitor.press('Reset');
  await page.getByText('then press RUN').or(page.getByText('Press RUN')).waitFor();
  await visitor.press('Run');
  await visitor.screen.toContain('H');
});

test('numbers in the address open as if pasted', async () => {
  const visitor = await visit('?program=none&view=play&bytes=076,052,323,021,166');
  await visitor.button('Run it').click();
  await visitor.screen.toContain('*');
});

test('an interrupt challenge is failed by a spoilt register, and then solved', async () => {
  const visitor = await revisit();
  const { page } = visitor;
  const handler = ' IN 11H\n STA 80H\n LDA 81H\n INR A\n STA 81H\n';
  const write = async (lines) => {
    await page.getByLabel('Source code').click();
    await page.keyboard.press('Control+a');
    await page.keyboard.insertText(` ORG 38H\n${lines} EI\n RET\n`);
    await visitor.button('Judge it').click();
  };
  await visitor.tab('Learn');
  await page.getByRole('button', { name: 'A keyboard handler' }).click();
  await page.getByLabel('Source code').getByText('your program goes').waitFor();
  await write(handler);
  await page.getByText("With the key K, the handler changed the main program's register A").waitFor();
  await visitor.button('Hint').click();
  await page.getByText('Hint 1 of 3').waitFor();
  await write(` PUSH PSW\n${handler} POP PSW\n`);
  await page.getByText('passed all 3 trials').waitFor();
});

test('a game from tape makes skipping the next step, and the radio plays the music program', async () => {
  const visitor = await revisit();
  await visitor.choose('Snake', 'Load from tape');
  await visitor.page.locator('.primary:focus', { hasText: 'Skip ahead' }).waitFor();
  await visitor.page.keyboard.press('Enter');
  await visitor.screen.toMatch(/score/i);
  await visitor.page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    window.secondsHeard = 0;
    AudioBufferSourceNode.prototype.start = function (...when) {
      // Howler's own sounds are all started with an offset as well.
      if (when.length === 1 && this.buffer.getChannelData(0).some((sample) => sample > 0.05))
        window.secondsHeard += this.buffer.duration;
      return start.apply(this, when);
    };
  });
  await visitor.choose('Music');
  await expect.poll(() => visitor.page.evaluate(() => window.secondsHeard)).toBeGreaterThan(1);
  await visitor.button('Radio').click();
});
