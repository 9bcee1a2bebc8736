import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeShareFragment } from '../../../src/formats/share-link.ts';
import { cuterFile, play, wavOf } from '../../support/cassettes.ts';
import { bootableImage, COUNTING_SYSTEM } from '../../support/disks.ts';
import { newBrowser, openTab } from './tab.ts';

test('a source opens with the file that it includes, and a faulty one is refused with its line', async () => {
  const tab = await openTab();
  await tab.open({ 'main.asm': " MVI A,'+'\n INCLUDE show.inc\n HLT\n", 'SHOW.INC': ' OUT 11H\n' });
  await tab.screen().toContain('+');
  await tab.open({ 'slip.asm': ' NOP\n MVI A,FFH\n' });
  await tab.messages().toContain('slip.asm:2:8: error');
});

test("a link never replaces the visitor's file of the same name, and one cut short is refused", async () => {
  const tab = await openTab();
  const link = writeShareFragment({ sources: [{ name: 'hello.asm', text: ' HLT ; theirs' }], setup: '' });
  tab.writeSource('hello.asm', ' NOP ; mine');
  await tab.openShareFragment(link);
  expect([tab.sourceNamed('hello.asm').text, tab.sourceNamed(tab.openSource.value).text]).toEqual([
    ' NOP ; mine',
    ' HLT ; theirs',
  ]);
  await expect(tab.openShareFragment(link.slice(0, -20))).rejects.toThrow('damaged or cut short');
});

test('when two tabs change one file without hearing of each other, both versions are kept', async () => {
  const browser = newBrowser();
  const [one, other] = [await openTab(browser), await openTab(browser)];
  other.writeSource('hello.asm', ' NOP ; theirs');
  await other.allSourcesStored();
  one.writeSource('hello.asm', ' HLT ; mine');
  await one.messages().toContain('kept as hello-2.asm');
  expect(one.sources.value.map(({ text }) => text)).toEqual([' NOP ; theirs', ' HLT ; mine']);
});

test('when the settings cannot be read, the page says so and uses the defaults', async () => {
  const browser = newBrowser();
  browser.localStorage.setItem('toggle80.preferences', '{"vers');
  const tab = await openTab(browser);
  await tab.messages().toContain('could not be read');
  expect(tab.preferences.value.radix).toBe('octal');
});

test('a changed disk outlasts any number of tabs that only looked at a program', async () => {
  const browser = newBrowser();
  const first = await openTab(browser);
  first.keepDesk();
  await first.open({ 'count.dsk': bootableImage(COUNTING_SYSTEM) });
  await first.screen().toContain('1');
  await first.saveDesk();
  const later = await openTab(browser);
  for (let tabs = 0; tabs < 20; tabs++)
    await later.writeDesk(`tab ${tabs}`, {
      ...later.surroundings(),
      machine: await later.saveMachine(),
      worked: false,
    });
  expect((await later.recentMachines()).map(({ name }) => name)).toEqual(['count.dsk']);
  expect(await later.deskTimes()).toHaveLength(9);
});

test('a program for the top of memory is offered a PROM, which is for that program alone', async () => {
  const tab = await openTab();
  await tab.open({ 'top.asm': ' ORG 0F810H\n HLT\n' });
  tab.notices.value[0].actions.find(({ text }) => text === 'Fit it as a PROM').run();
  await tab.soon(() => tab.machineView.value?.setup.rom).toBe('0xF800-0xF8FF');
  expect(tab.preferences.value.setup.rom).toBe('none');
});

test('CUTER is the one to start, whichever order the files come in', async () => {
  const tab = await openTab();
  await tab.open({
    'a.asm': " ORG 0C000H\n NOP\n JMP GO\n JMP GO\nGO: MVI A,'>'\n OUT 11H\n HLT\n",
    'game.asm': " MVI A,'G'\n OUT 11H\n HLT\n",
  });
  await tab.screen().toBe('>');
});

test('a recording opens from inside an archive, beside its notes', async () => {
  const tab = await openTab();
  const sound = wavOf([play(cuterFile('SAY', 0, Uint8Array.of(0x3e, 0x77, 0xd3, 0x11, 0x76)), { format: 'CUTS' })]);
  await tab.open({ 'side.zip': zipSync({ 'tapes/SAY.WAV': sound, 'notes.txt': Buffer.from('Side A') }) });
  await tab.screen().toContain('w');
});
