import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readDirectory } from '../../../src/filesystems/filesystems.ts';
import { writeDisk } from '../../../src/formats/disk-image.ts';
import { BASIC_DISK, CALL, diskWith, ibmImage, newFiles, smallCpm } from '../../support/cpm-disks.ts';
import { openTab } from './tab.ts';

async function tabWith(input) {
  const tab = await openTab();
  tab.send(input);
  await tab.settled();
  const files = async () => readDirectory((await tab.diskIn(0)).tracks).files;
  const choose = (text) =>
    tab.attempt(tab.notices.value.flatMap(({ actions = [] }) => actions).find((action) => action.text === text).run);
  return { ...tab, files, choose, names: async () => (await files()).map(({ name }) => name) };
}

test('a file opened on a running CP/M is offered to its disk, and CP/M then finds it', async () => {
  const tab = await tabWith({ type: 'load', loadout: smallCpm() });
  tab.speed.value = Infinity;
  tab.typeKeys(CALL.select);
  await tab.soon(() => tab.machineView.value.drives[0].track === 2 && tab.machineView.value.activity).toBe('waiting');
  await tab.open({ 'new.txt': 'new\n', 'a.zip': zipSync({ 'game.com': Uint8Array.of(0xc9) }) });
  await tab.messages().toBe('CP/M is running. Where should new.txt and game.com go?');
  await tab.choose('Put on A:');
  expect(await tab.names()).toEqual(['GAME.COM', 'NEW.TXT', 'OLD.TXT']);
  tab.typeKeys(CALL.open + CALL.takeBlock);
  await tab.screen().toContain('\0\x05');

  await tab.open({ 'game.com': [0xc9] });
  await tab.choose('Open instead');
  expect(tab.loadedProgram.value.name).toBe('game.com');
});

test('a CP/M that cannot be told of a change keeps its disk as it is', async () => {
  const tab = await tabWith({ type: 'load', loadout: smallCpm(0x31) });
  await tab.putFiles(0, newFiles({ 'new.txt': 'new' }));
  await tab.messages().toContain('work.dsk has not been changed: only CP/M 1.4 and 2.2');
  expect(await tab.names()).toEqual(['OLD.TXT']);
});

test('deleted and replaced files can be had back, a long name is shortened, and protection holds', async () => {
  const tab = await tabWith({ type: 'disk', drive: 0, disk: diskWith({ A: 'a', B: 'b' }) });
  for (const file of await tab.files()) await tab.deleteFile(0, file);
  await tab.messages().toBe('Deleted A and B from work.dsk.');
  await tab.choose('Undo');
  await tab.putFiles(0, newFiles({ a: 'z' }));
  await tab.messages().toContain('That replaced the earlier A.');
  await tab.choose('Undo');
  expect((await tab.files()).map(({ read }) => read()[0])).toEqual([0x61, 0x62]);

  await tab.putFiles(0, newFiles({ 'my long name.text': 'x' }));
  await tab.choose('Call it MYLONGNA.TEX');
  tab.send({ type: 'diskMarks', drive: 0, marks: { writeProtected: true } });
  await expect(tab.putFiles(0, newFiles({ c: 'c' }))).rejects.toThrow('work.dsk: it is write-protected');
  expect(await tab.names()).toEqual(['A', 'B', 'MYLONGNA.TEX']);
});

test('an image dropped on an empty drive goes in it, and a listing dropped on a BASIC disk is opened as usual', async () => {
  const tab = await tabWith({ type: 'disk', drive: 0, disk: BASIC_DISK });
  tab.noteDropOn(2, [{ name: 'two.dsk' }]);
  await tab.open({ 'two.dsk': writeDisk(BASIC_DISK) });
  expect((await tab.diskIn(2)).name).toBe('two.dsk');
  tab.noteDropOn(0, [{ name: 'a.bas' }]);
  await tab.open({ 'a.bas': '10 PRINT\n' });
  expect(tab.loadedProgram.value.name).toBe('a.bas');
});

test('a source goes to the editor, and an IBM 3740 image is listed without going in a drive', async () => {
  const tab = await tabWith({ type: 'disk', drive: 0, disk: diskWith({ 'A.ASM': '\tNOP\r\n' }) });
  await tab.editFile((await tab.files())[0]);
  expect(tab.sourceNamed(tab.openSource.value)).toEqual({ name: 'A.ASM', text: '\tNOP\n' });
  expect(await tab.allSourcesStored()).toBe(true);
  await tab.open({ 'ibm.dsk': ibmImage() });
  expect(tab.looseDisks.value[0].directory.files[0].name).toBe('README.TXT');
  expect(await tab.diskIn(1)).toBeNull();
});
