import { expect, test } from 'vitest';
import { shelfProgram } from '../../../src/shelf/shelf.ts';
import { bytesOf } from '../../support/altair.ts';
import { bootableImage, COUNTING_SYSTEM } from '../../support/disks.ts';
import { newBrowser, openTab } from './tab.ts';

test('starting something chooses its view, and gives the keyboard to a terminal that is there to be typed at', async () => {
  const tab = await openTab();
  const starts = [
    [() => tab.runBundled('killbit'), 'panel', false],
    [() => tab.runBundled('snake'), 'play', true],
    [() => tab.runBundled('pong'), 'panel', false],
    [() => tab.open({ 'a.dsk': bootableImage(COUNTING_SYSTEM) }), 'desk', true],
    [() => tab.open({ 'a.bin': bytesOf('D3 11 76') }), 'play', true],
    [() => tab.open({ 'b.bin': bytesOf('DB FF 76') }), 'panel', false],
    [() => tab.open({ 'a.asm': ' OUT 11H\n HLT' }), 'code', false],
    [() => tab.open({ 'game.asm': " HLT\n DB 27,'[2J'" }), 'play', true],
    [() => tab.startNextLesson(), 'panel', false],
  ];
  for (const [start, view, typedAt] of starts) {
    tab.chooseView(view === 'code' ? 'desk' : 'code');
    const before = tab.terminalFocusRequests.value;
    await start();
    expect([tab.currentView.value, tab.terminalFocusRequests.value > before], String(start)).toEqual([view, typedAt]);
  }
});

test('changing the view does nothing to the machine', async () => {
  const tab = await openTab();
  tab.runBundled('echo');
  const before = tab.actionsSent.value;
  for (const view of tab.VIEWS) tab.chooseView(view);
  expect(tab.actionsSent.value).toBe(before);
});

test('a game is put on the screen and not the Teletype, which stays chosen for other programs', async () => {
  const tab = await openTab();
  tab.changeSetup({ teletype: true });
  for (const [name, teletype] of Object.entries({ snake: false, basic: true, blocks: false })) {
    tab.runBundled(name);
    await tab.settled();
    expect(tab.machineView.value.setup.teletype, name).toBe(teletype);
  }
});

test.each([
  ['its game follows in the play view', undefined, 'play'],
  ['a view that the user has chosen holds', 'code', 'code'],
])('a tape is watched on the desk, and once it is in %s', async (_what, chosen, view) => {
  const tab = await openTab();
  tab.bootTape(tab.onTape(shelfProgram('snake')), 'As in 1975');
  expect([tab.currentView.value, tab.deskPane.value]).toEqual(['desk', 'Tape']);
  if (chosen) tab.chooseView(chosen);
  tab.send({ type: 'reader', settings: { realTime: false } });
  await tab.screen().toMatch(/score/i);
  expect(tab.currentView.value).toBe(view);
});

test('the terminal is in use once a program prints or listens, until the next one', async () => {
  const tab = await openTab();
  for (const [name, used] of Object.entries({ basic: true, killbit: false, echo: true, chaser: false })) {
    tab.runBundled(name);
    await tab.settled();
    await tab.soon(() => tab.terminalInUse.value).toBe(used);
  }
});

test('the view, and a tape that is being loaded by hand, come back with the machine', async () => {
  const browser = newBrowser();
  const first = await openTab(browser);
  first.keepDesk();
  first.bootTape(first.onTape(shelfProgram('echo')), 'By hand');
  first.chooseView('panel');
  await first.saveDesk();
  const second = await openTab(browser);
  await second.restoreDesk(true);
  await second.soon(() => second.handLoad.value).toBeDefined();
  expect([second.currentView.value, second.handLoad.value.plan.segments]).toEqual([
    'panel',
    first.handLoad.value.plan.segments,
  ]);
});

test('the guide follows the radix and uses titles, and a lesson keeps to octal', async () => {
  const tab = await openTab();
  tab.prefer({ radix: 'hex' });
  tab.beginToggling(shelfProgram('add'));
  await tab.soon(() => tab.step.value?.say).toContain('toggles 7 to 0 to 21 ');
  expect([tab.progress.value.course.title, tab.panelRadix.value]).toEqual(['Toggling in Add', 'hex']);
  tab.beginLesson(tab.LESSONS[0]);
  expect(tab.panelRadix.value).toBe('octal');
});
