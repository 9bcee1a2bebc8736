import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { bytesOf } from '../support/altair.ts';
import { revisit, browserTest as test } from './visitor.ts';

/** Fills the Dazzler's picture with the first stick's X, masked to red: D gives red, and rest gives black. */
const RED_WHEN_RIGHT = bytesOf('3E 81 D3 0E 3E 10 D3 0F 21 00 02 DB 19 E6 10 77 23 7C FE 04 C2 0B 00 C3 08 00');
/** Turns the VDM-1 on, and puts each key from the 2SIO on its screen. */
const KEYS_TO_VDM = bytesOf('AF D3 C8 21 00 CC DB 10 0F D2 06 00 DB 11 77 23 C3 06 00');

test('the monitor shows a picture that keys steer, and takes typing for the VDM-1', async () => {
  const visitor = await revisit();
  const { page } = visitor;
  const monitor = page.getByRole('region', { name: 'Monitor', exact: true });
  const isRed = async () => {
    const [x, y] = await visitor.centreOf(monitor);
    const { data } = PNG.sync.read(await page.screenshot({ clip: { x, y, width: 40, height: 1 } }));
    return data.some((red, at) => at % 4 === 0 && red > 100 && data[at + 1] < 50);
  };
  await visitor.open({ 'red.bin': RED_WHEN_RIGHT });
  await page.getByRole('img', { name: '32 by 32 dots in colour' }).waitFor();
  await page.getByRole('group', { name: 'Joystick 1' }).waitFor();
  await page.keyboard.down('d');
  await expect.poll(isRed).toBe(true);
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await expect.poll(isRed).toBe(false);
  await page.keyboard.up('d');

  await visitor.open({ 'type.bin': KEYS_TO_VDM });
  const text = page.getByRole('log', { name: "The VDM-1's text" });
  await text.waitFor({ state: 'attached' });
  await monitor.click();
  await page.keyboard.type('WASD');
  await expect.poll(() => text.textContent()).toContain('WASD');
});
