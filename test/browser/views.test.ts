import { expect } from 'vitest';
import { SHELF } from '../../src/shelf/shelf.ts';
import { PHONE, revisit, SHOW_KEYS, SIDEWAYS, browserTest as test, visit } from './visitor.ts';

const inSight = (locator) =>
  locator.evaluateAll(
    (all) =>
      all.filter((element) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        const onTop = (x, y) =>
          (element.closest('.terminal-body') ?? element.parentElement).contains(document.elementFromPoint(x, y));
        return right > left && onTop(Math.min(left + 5, right), top + 2) && onTop((left + right) / 2, bottom - 2);
      }).length,
  );

/** To be run in the page. */
function controlsUnder(messages) {
  const cover = messages.getBoundingClientRect();
  return [...document.querySelectorAll(':is(header, main) :is(button, input, select, [role=switch])')]
    .filter((control) => {
      const box = control.getBoundingClientRect();
      const [left, right] = [Math.max(box.left, cover.left), Math.min(box.right, cover.right)];
      const [top, bottom] = [Math.max(box.top, cover.top), Math.min(box.bottom, cover.bottom)];
      const overlaps = left < right && top < bottom;
      return overlaps && document.elementsFromPoint((left + right) / 2, (top + bottom) / 2).includes(control);
    })
    .map((control) => control.ariaLabel ?? control.textContent);
}

async function expectMessagesToHideNothing(visitor) {
  await visitor.open({ 'halt.bin': [0x76] });
  await visitor.messages.toContain('halt.bin');
  await visitor.open({ 'bad.hex': ':0100000076FF' });
  await visitor.messages.toMatch(/halt\.bin[\s\S]*bad\.hex/);
  for (const view of ['Desk', 'Panel', 'Play', 'Code']) {
    await visitor.view(view);
    expect(await visitor.page.getByLabel('Messages').evaluate(controlsUnder), view).toEqual([]);
    await visitor.expectNoScrolling();
  }
}

/** The switches' spacing, a terminal row's height and the editor's lines, each in its own view. */
async function sizes(visitor) {
  const { page } = visitor;
  await visitor.view('Panel');
  const [left, right] = [await visitor.toggle(1).boundingBox(), await visitor.toggle(0).boundingBox()];
  await visitor.expectNoScrolling();
  await visitor.view('Play');
  const row = page.locator('.xterm-rows > div');
  await expect.poll(() => inSight(row)).toBe(24);
  const { height } = await row.first().boundingBox();
  await visitor.expectNoScrolling();
  await visitor.view('Code');
  await page.getByLabel('Register A').waitFor();
  for (const beside of [page.getByLabel('Register A'), page.getByLabel('Byte at'), visitor.button('Step')])
    expect(await inSight(beside)).toBe(1);
  await visitor.expectNoScrolling();
  return [right.x - left.x, height, await inSight(page.locator('.cm-line'))];
}

test('on a laptop each job has its room, and each grows with the window', async () => {
  const visitor = await visit('?program=killbit');
  await visitor.button('Source').click();
  await visitor.page.getByText('GLOW').first().waitFor();
  const small = await sizes(visitor);
  for (const [index, least] of [38, 19, 24].entries()) expect(small[index]).toBeGreaterThanOrEqual(least);
  await visitor.page.setViewportSize({ width: 1920, height: 970 });
  for (const [index, size] of (await sizes(visitor)).entries()) expect(size).toBeGreaterThan(small[index]);
  await visitor.button('Full screen').click();
  await visitor.page.waitForFunction(() => document.fullscreenElement);
});

test('the whole shelf is in sight with its pictures, and a game from it has the keyboard and shows its interrupts', async () => {
  const visitor = await visit('?view=desk&program=none');
  const { page } = visitor;
  await expect.poll(() => inSight(page.getByRole('button', { name: /^Run: / }))).toBe(SHELF.length);
  await visitor.button('Programs').click();
  const cards = page.getByRole('dialog').getByRole('listitem');
  await expect.poll(() => inSight(cards.locator('p'))).toBe(SHELF.length);
  await expect
    .poll(() => cards.locator('img').evaluateAll((all) => all.every((each) => each.naturalWidth > 0)))
    .toBe(true);
  await cards.getByRole('button', { name: 'Run: Snake' }).click();
  await visitor.screen.toContain('Press any key');
  await page.keyboard.press('ArrowUp');
  await visitor.screen.not.toContain('Press any key');
  await page.getByLabel('Interrupts as they happen').getByText('Clock').first().waitFor();
});

test.each([PHONE, SIDEWAYS])(
  'a phone of $viewport.width has what was started in view, with keys for fingers and no control under a message',
  async (phone) => {
    const visitor = await visit('', phone);
    const { page } = visitor;
    await visitor.button('Start toggling').tap();
    await page.getByText('then press EXAMINE').waitFor();
    for (const bit of [2, 0]) await visitor.toggle(bit).tap();
    await visitor.button('Examine').tap();
    await page.getByLabel('Your answer').waitFor();
    expect(await inSight(page.getByLabel('Your answer').or(page.locator('.teach p')))).toBe(2);
    expect(await inSight(page.getByRole('switch'))).toBe(17);
    const [lamp, toggle] = [
      await page.getByText('A2', { exact: true }).boundingBox(),
      await visitor.toggle(2).boundingBox(),
    ];
    expect([lamp.x, lamp.y + lamp.height]).toEqual([expect.closeTo(toggle.x, 0), expect.closeTo(toggle.y, 0)]);
    expect(Math.min(toggle.width, toggle.height)).toBeGreaterThanOrEqual(44);
    await visitor.expectNoScrolling();

    await visitor.choose('Snake');
    await visitor.screen.toContain('Press any key');
    expect(await inSight(page.locator('.xterm-rows > div'))).toBe(24);
    await page.getByLabel('Game pad').getByRole('button', { name: 'Up' }).tap();
    await visitor.screen.not.toContain('Press any key');
    await visitor.expectNoScrolling();

    await visitor.open({ 'keys.bin': SHOW_KEYS });
    await visitor.messages.toContain('keys.bin');
    await visitor.button('Dismiss').first().tap();
    for (const key of ['Esc', 'Tab', 'Arrow up', 'Ctrl']) await visitor.button(key).tap();
    await page.keyboard.type('cc');
    await visitor.screen.toContain('[I[[ACc');
    await visitor.open({ 'halt.bin': [0x76] });
    await page.getByText('Long-press it').waitFor();
    await expectMessagesToHideNothing(visitor);
  },
);

test('on a laptop no control is under a message', async () => {
  await expectMessagesToHideNothing(await revisit());
});

test('a shown address can be typed back, Help has the ports, and the error bar steps through the errors', async () => {
  const visitor = await visit();
  const { page } = visitor;
  await visitor.button('Examine').focus();
  await page.keyboard.type('377 000 ');
  await visitor.lamps('Address').toBe('377 000');
  await visitor.button('Hex').click();
  await visitor.button('Help').click();
  await expect
    .poll(() => page.getByRole('dialog').innerText())
    .toMatch(/FF00[\s\S]*10, 11\s+88-2SIO[\s\S]*Level n calls RST n/);
  await page.keyboard.press('Escape');
  await visitor.open({ 'slips.asm': ' JMP ONE\n NOP\n JMP TWO' });
  await page.getByText('1 of 2. Line 1').click();
  await visitor.button('Next error').click();
  await page.getByText('2 of 2. Line 3').waitFor();
  await expect.poll(() => page.locator('.cm-activeLine').textContent()).toContain('TWO');
});

test('screen readers hear what is printed, and sound says when it is waiting', async () => {
  const visitor = await visit('?program=basic');
  await visitor.page.keyboard.type('PRINT 6*7\n');
  const log = visitor.terminal.getByRole('log');
  await expect.poll(() => log.ariaSnapshot()).toContain('42');
  expect(await log.getAttribute('aria-live')).toBe('polite');
  await visitor.arrive('?program=music');
  await visitor.messages.toContain('Sound is waiting for a click');
  await visitor.page.getByRole('heading', { name: 'Music' }).click();
  await visitor.messages.not.toContain('Sound is waiting');
});
