import axe from 'axe-core';
import { expect } from 'vitest';
import { browserTest as test, visit } from './visitor.ts';

async function violations({ page }, within = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations: found } = await page.evaluate(
    (part) => window.axe.run(part, { resultTypes: ['violations'] }),
    within,
  );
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

test('axe finds nothing wrong in any view or pane, the guide, the tape, the Teletype or the dialogs', async () => {
  const visitor = await visit('?program=echo&view=desk');
  const { page } = visitor;
  const expectClean = async (where, within) => expect(await violations(visitor, within), where).toEqual([]);
  await expectClean('the desk');
  await eachPane(visitor, (name) => expectClean(name, '.panes'));
  await visitor.type('k');
  for (const view of ['Panel', 'Play', 'Code']) {
    await visitor.view(view);
    await expectClean(view);
  }
  await visitor.choose('Add', 'Toggle it in');
  await page.getByLabel('Octal listing').waitFor();
  await expectClean('the guide');
  await visitor.choose('Echo', 'Load from tape');
  for (const name of ['By hand', 'Teletype', 'Punch']) {
    await visitor.button(name).click();
    await expectClean(name, '.panes, .terminal-card');
  }
  await visitor.tab('Disks');
  await visitor.button('Open a second line').click();
  await page.getByLabel('Second line').waitFor();
  await expectClean('the second line', '.panes');
  for (const [name, sign] of Object.entries({ Help: 'Level n', 'Recent machines': 'Bring back', Programs: 'Snake' })) {
    await visitor.button(name).click();
    await page.getByRole('dialog').getByText(sign).first().waitFor();
    await expectClean(name, 'dialog');
    await page.keyboard.press('Escape');
  }
  await visitor.tab('Learn');
  await page.getByText('Paste it here').click();
  await page.getByLabel('The printed text').fill('076 052 166');
  await expectClean('printed text', 'dialog');
  await visitor.button('Toggling sheet').click();
  await page.getByText('For an Altair 8800').waitFor();
  await expectClean('the toggling sheet', '.toggling-sheet');
});

test('no pane spills sideways and the page never scrolls, on a tablet or a phone, where axe is content too', async () => {
  const visitor = await visit('?program=echo&view=desk');
  const { page } = visitor;
  const spill = () =>
    page.locator('.pane, .card-head, .bar').evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth));
  for (const [width, height] of [
    [1024, 768],
    [390, 844],
  ]) {
    await page.setViewportSize({ width, height });
    await eachPane(visitor, async (name) => {
      expect(Math.max(...(await spill())), `${name} at ${width}`).toBe(0);
      await visitor.expectNoScrolling();
    });
  }
  for (const view of ['Panel', 'Play', 'Code']) {
    await visitor.view(view);
    expect(await violations(visitor), view).toEqual([]);
  }
});

test('a program is toggled in, run and talked to by keyboard alone, with reduced motion', async () => {
  const visitor = await visit();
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
  expect(await visitor.page.evaluate(() => document.activeElement.ariaLabel)).not.toBe('Keyboard');
});
