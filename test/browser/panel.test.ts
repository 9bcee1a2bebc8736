import { expect } from 'vitest';
import { bytesOf } from '../support/altair.ts';
import { revisit, browserTest as test, visit } from './visitor.ts';

test('the addition program is toggled in, and its sum read off the lamps', async () => {
  const visitor = await revisit();
  await visitor.page.emulateMedia({ reducedMotion: 'no-preference' });
  await visitor.toggleIn(0, bytesOf('3A 80 00 47 3A 81 00 80 32 82 00 C3 00 00'));
  await visitor.clickIn(0x80, [5, 3]);
  await visitor.press('Reset', 'Run');
  await visitor.lamps('Status').not.toContain('WAIT');
  await visitor.press('Stop');
  await visitor.setToggles(0x82);
  await visitor.press('Examine');
  await visitor.lamps('Address').toBe('000 202');
  await visitor.lamps('Data').toBe('010');
  await visitor.lamps('Status').toBe('MEMR MI WO WAIT');
  await visitor.litAddressLamps.toEqual([1, 7]);
  await visitor.page.emulateMedia({ reducedMotion: 'reduce' });
});

test('an interrupt-driven echo is toggled in, and its halt ended by STOP held with RESET', async () => {
  const visitor = await revisit();
  await visitor.toggleIn(0, bytesOf('31 00 01 3E 95 D3 10 FB 76 C3 08 00'));
  await visitor.toggleIn(0x38, bytesOf('DB 11 D3 11 FB C9'));
  await visitor.press('Reset', 'Run');
  await visitor.lamps('Status').toContain('HLTA');
  await visitor.type('Hello, 8080');
  await visitor.screen.toContain('Hello, 8080');
  await visitor.button('Stop').click({ modifiers: ['Shift'] });
  await visitor.press('Reset');
  await visitor.lamps('Status').toBe('MEMR MI WO WAIT');
  await visitor.lamps('Data').toBe('061');
});

test('a drag sets a row of toggles, and the keyboard works the panel with octal digits', async () => {
  const visitor = await revisit();
  const { mouse, keyboard } = visitor.page;
  await mouse.move(...(await visitor.centreOf(visitor.toggle(5))));
  await mouse.down();
  await mouse.move(...(await visitor.centreOf(visitor.toggle(1))), { steps: 3 });
  await mouse.up();
  expect(await visitor.toggles()).toBe(0b111110);
  await visitor.button('Examine').focus();
  await keyboard.type('1234');
  await keyboard.press('Space');
  await visitor.lamps('Address').toBe('002 234');
});

test('without WebGL the panel still draws', async () => {
  const visitor = await visit(undefined, {
    before: () => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        return /webgl/.test(kind) ? null : getContext.call(this, kind, ...rest);
      };
    },
  });
  await visitor.setToggles(0x8010);
  await visitor.press('Examine');
  await visitor.litAddressLamps.toEqual([4, 15]);
});

test("Pong's rules are in sight, and its players' keys hold their switches up", async () => {
  const visitor = await revisit();
  await visitor.choose('Pong');
  const { keyboard } = visitor.page;
  await visitor.page.getByText('four wins').waitFor();
  await visitor.expectNoScrolling();
  await keyboard.down('a');
  await keyboard.down('l');
  await expect.poll(() => visitor.toggles()).toBe(0x8100);
  await keyboard.up('a');
  await expect.poll(() => visitor.toggles()).toBe(0x0100);
});

test('a worker that fails is replaced, with the machine as it was', async () => {
  const visitor = await revisit();
  await visitor.toggleIn(0, [0o111, 0o222]);
  await visitor.page.workers()[0].evaluate(() => {
    setTimeout(() => {
      throw new Error('a fault made by the test');
    });
  });
  await visitor.messages.toContain('has been restarted');
  await visitor.press('Reset');
  await visitor.lamps('Data').toBe('111');
  await visitor.press('Examine next');
  await visitor.lamps('Data').toBe('222');
  visitor.errors = visitor.errors.filter((error) => !error.includes('a fault made by the test'));
});
