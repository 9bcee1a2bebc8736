import { expect } from 'vitest';
import { bytesOf } from '../support/altair.ts';
import { browserTest as test, visit } from './visitor.ts';

test('the addition program is toggled in, and its sum read off the lamps', async () => {
  const visitor = await visit(undefined, { reducedMotion: 'no-preference' });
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
});

test('an interrupt-driven echo is toggled in, and its halt ended by STOP held with RESET', async () => {
  const visitor = await visit();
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
  const visitor = await visit();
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
