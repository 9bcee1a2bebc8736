import { expect, test } from 'vitest';
import { readProgram } from '../../../src/formats/program.ts';
import { bytesOf } from '../../support/altair.ts';
import { openTab } from './tab.ts';

/** Turns the Dazzler on, and copies the buttons and the first stick's X into its first two bytes. */
const STICKS = { 'sticks.bin': bytesOf('3E 81 D3 0E DB 18 32 00 02 DB 19 32 01 02 C3 04 00') };
const PROGRAM = readProgram({ name: 'sticks.bin', bytes: STICKS['sticks.bin'] });

test('a picture takes the play view unless the user has chosen, and goes with its program', async () => {
  const tab = await openTab();
  await tab.open(STICKS);
  await tab.soon(() => tab.currentView.value).toBe('play');
  await tab.open({ 'halt.bin': bytesOf('76') });
  await tab.soon(() => tab.monitorShown.value).toBe(false);
  expect(tab.joysticksInUse.value).toBe(false);
  for (const stay of [() => tab.chooseView('desk'), () => tab.startInView('code')]) {
    tab.launch(tab.planLaunch(PROGRAM), PROGRAM);
    stay();
    const view = tab.currentView.value;
    await tab.settled();
    await tab.soon(() => tab.monitorShown.value).toBe(true);
    expect(tab.currentView.value).toBe(view);
  }
});

test('keys and fingers on one stick add up, and are all let go together', async () => {
  const tab = await openTab();
  await tab.open(STICKS);
  await tab.soon(() => tab.joysticksInUse.value).toBe(true);
  const read = () => tab.soon(() => [...tab.picture.value.bytes.subarray(0, 2)]);
  tab.holdJoystick('key', 0, { x: 1 });
  tab.holdJoystick('finger', 0, { x: 0.5, buttons: 1 });
  tab.holdJoystick('other key', 1, { buttons: 8 });
  await read().toEqual([0x7e, 126]);
  tab.releaseJoystick('key');
  await read().toEqual([0x7e, 63]);
  tab.releaseJoysticks();
  await read().toEqual([0xff, 0]);
});
