import axe from 'axe-core';
import { expect } from 'vitest';
import { browserTest as test, visit } from './visitor.ts';

async function violations({ page }) {
  await page.evaluate(axe.source);
  const { violations: found } = await page.evaluate(() => window.axe.run());
  return found.map(({ id, nodes }) => `${id}: ${nodes.slice(0, 3).map(({ html }) => html.slice(0, 120))}`);
}

/** What each pane shows once its code has come. */
const PANES = {
  Programs: 'Snake',
  Learn: 'Reading the lamps',
  Editor: 'Hello from the 8080',
  Debug: 'Last write',
  Interrupts: 'Earlier interrupt',
  Tape: 'Thread a file',
  Disks: 'Boot drive 0',
  Machine: 'RAM fitted',
};

async function eachPane(visitor, look) {
  for (const [name, sign] of Object.entries(PANES)) {
    await visitor.tab(name);
    await visitor.page.getByRole('tabpanel').getByText(sign).first().waitFor();
    await look(name);
  }
}

test('axe finds nothing wrong in any pane, the guide, the tape, the Teletype or the help', async () => {
  const visitor = await visit('');
  const expectClean = async (where) => expect(await violations(visitor), where).toEqual([]);
  await eachPane(visitor, expectClean);
  await visitor.tab('Programs');
  await visitor.button('Toggle it in: Add').click();
  await visitor.page.getByLabel('Octal listing').waitFor();
  await expectClean('the guide');
  await visitor.tab('Programs');
  await visitor.button('Load from tape: Echo').click();
  for (const name of ['By hand', 'Teletype', 'Punch']) {
    await visitor.button(name).click();
    await expectClean(name);
  }
  await visitor.tab('Disks');
  await visitor.button('Open a second line').click();
  await visitor.page.getByLabel('Second line').waitFor();
  await expectClean('the second line');
  await visitor.button('Help').click();
  await expectClean('the help');
});

test.each([
  [390, 844],
  [1024, 768],
  [1440, 900],
])('at %i by %i no pane spills sideways', async (width, height) => {
  const visitor = await visit('', { viewport: { width, height } });
  const spill = () =>
    visitor.page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('.pane, .card-head')].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    );
  await eachPane(visitor, async (name) => expect(Math.max(...(await spill())), name).toBe(0));
  if (width === 1440) expect(await visitor.page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
});

test('a program is toggled in, run and talked to by keyboard alone, with reduced motion', async () => {
  const visitor = await visit(undefined, { reducedMotion: 'reduce' });
  const { keyboard } = visitor.page;
  const tabTo = async (name, key = 'Tab') => {
    for (let presses = 0; presses < 60; presses++) {
      if ((await visitor.page.evaluate(() => document.activeElement.ariaLabel)) === name) return;
      await keyboard.press(key);
    }
    throw new Error(`${key} never reached ${name}`);
  };
  await tabTo('Deposit');
  for (const [index, octal] of '333 020 017 322 000 000 333 021 323 021 303 000 000'.split(' ').entries()) {
    if (index === 1) await tabTo('Deposit next');
    await keyboard.type(`${octal} `);
  }
  await tabTo('Reset');
  await keyboard.press('Space');
  await tabTo('Run', 'Shift+Tab');
  await keyboard.press('Enter');
  await tabTo('Keyboard');
  await keyboard.type('no mouse', { delay: 20 });
  await visitor.screen.toContain('no mouse');
  await keyboard.press('Escape');
  await keyboard.press('Tab');
  expect(await visitor.page.evaluate(() => document.activeElement.role)).toBe('tab');
});
