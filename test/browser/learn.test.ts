import { expect } from 'vitest';
import { browserTest as test, visit } from './visitor.ts';

/** Reads the page's instruction and does just that, until the lesson ends. */
async function followLesson(visitor) {
  const { page } = visitor;
  const course = page.locator('.course');
  const instruction = page.locator('.instruction');
  for (;;) {
    const say = await instruction.textContent();
    if (await page.locator('.finished').count()) return;
    const before = await course.innerHTML();
    const raised = /\((.+) up\)/.exec(say)?.[1].match(/\d+/g) ?? [];
    if (say.startsWith('Set')) await visitor.setToggles(raised.reduce((value, bit) => value | (1 << bit), 0));
    if (say.startsWith('What do the DATA lamps show')) {
      await page.getByLabel('Your answer').fill(await page.getByLabel('Data lamps').textContent());
      await visitor.button('Check').click();
    } else {
      const legend = /[Pp]ress ([A-Z]+(?: [A-Z]+)?)/.exec(say)[1];
      await visitor.press(legend[0] + legend.slice(1).toLowerCase());
    }
    await expect.poll(() => course.innerHTML()).not.toBe(before);
  }
}

test('a first visit is greeted, and two lessons are finished by doing only what the page says', async () => {
  const visitor = await visit('');
  await visitor.screen.toContain('Start toggling');
  await visitor.button('Start toggling').click();
  await followLesson(visitor);
  await visitor.button('Next lesson: Adding two numbers').click();
  await visitor.page.getByLabel('Octal listing').waitFor();
  await followLesson(visitor);
  await visitor.lamps('Data').toBe('010');
  await visitor.saved(() => visitor.button('All lessons').click());
  await visitor.page.reload();
  await expect.poll(() => visitor.page.getByRole('tabpanel').getByText('Done').count()).toBe(2);
});

test('the guide toggles a program in by itself, and the shelf runs one from tape', async () => {
  const visitor = await visit();
  await visitor.choose('Echo', 'Toggle it in');
  await visitor.button('Do the rest').click();
  await visitor.page.getByText('It is running').waitFor();
  await visitor.type('by hand');
  await visitor.screen.toContain('by hand');
  await visitor.choose('Snake', 'Load from tape');
  await visitor.page.locator('.primary:focus', { hasText: 'Skip ahead' }).waitFor();
  await visitor.page.keyboard.press('Enter');
  await visitor.screen.toMatch(/score/i);
});

test('the radio plays the music program through the speaker', async () => {
  const visitor = await visit(undefined, {
    before: () => {
      const { start } = AudioBufferSourceNode.prototype;
      window.secondsHeard = 0;
      AudioBufferSourceNode.prototype.start = function (...when) {
        // Howler's own sounds are all started with an offset as well.
        if (when.length === 1 && this.buffer.getChannelData(0).some((sample) => sample > 0.05))
          window.secondsHeard += this.buffer.duration;
        return start.apply(this, when);
      };
    },
  });
  await visitor.choose('Music');
  await expect.poll(() => visitor.page.evaluate(() => window.secondsHeard)).toBeGreaterThan(1);
});
