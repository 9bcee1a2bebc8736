import { expect, test } from 'vitest';
import { zipOf } from '../../support/archives.ts';
import { comOf, NOTE_COM, NOTED, TYPE_COM } from '../../support/com.ts';
import { openTab } from './tab.ts';

const names = (tab) => tab.soon(() => tab.driveA.value.map(({ name }) => name));
const ended = async (tab) => {
  await tab.settled();
  await tab.soon(() => tab.machineView.value?.programEnded).toBe(true);
};
const act = (tab, text) =>
  tab.notices.value
    .flatMap(({ actions = [] }) => actions)
    .find((action) => action.text === text)
    .run();

test('programs opened together are offered; what they write can be read, follows stepping back, and is not lost', async () => {
  const tab = await openTab();
  tab.keepDesk();
  tab.sayNewFiles();
  await tab.open({ 'note.com': NOTE_COM, 'type.com': TYPE_COM, 'a.txt': 'one\n' });
  expect(tab.programChoice.value.programs.map(({ name }) => name)).toEqual(['note.com', 'type.com']);
  await tab.programChoice.value.programs[0].open('b.txt');
  await tab.messages().toContain('Written on drive A: B.TXT.');
  expect(String(Buffer.from((await tab.readFromDriveA('B.TXT')).bytes))).toBe(NOTED);

  await ended(tab);
  for (let step = 0; step < 40; step++) tab.debug({ do: 'back', by: 'instruction' });
  await names(tab).toEqual(['A.TXT', 'NOTE.COM', 'TYPE.COM']);
  tab.debug({ do: 'present' });
  await ended(tab);
  await tab.runCommand('type b.txt');
  await ended(tab);
  await tab.runCommand('a:type.com a.txt');
  await tab.screen().toContain('A>TYPE B.TXT\r\nnoted\r\n\r\nA>A:TYPE.COM A.TXT\r\none');
  await expect(tab.runCommand('pip')).rejects.toThrow('There is no PIP.COM on drive A.');
  expect(await tab.recentMachines()).toEqual([]);

  tab.deleteFromDriveA('B.TXT');
  await tab.soon(() => tab.recentMachines()).toMatchObject([{ changedDisks: [{ name: 'drive A' }] }]);
  await tab.bringBack((await tab.recentMachines())[0].id);
  await names(tab).toContain('B.TXT');
});

test('a lone .com joins the drive, other files are offered to it, and a call that we lack is named', async () => {
  const tab = await openTab();
  tab.sayDiagnoses();
  await tab.open({ 'game.zip': zipOf({ 'game/TYPE.COM': TYPE_COM, 'game/A.DAT': [0], 'other/B.DAT': [0] }) });
  await names(tab).toEqual(['A.DAT', 'TYPE.COM']);
  await tab.open({ 'clock.com': comOf(' BDOS 105,0 /  BDOS 1,0 /  RET') });
  await tab.messages().toContain('clock.com: it asked for CP/M call 105');
  await tab.open({ 'game.bas': '10 PRINT\n' });
  await act(tab, 'Put it on drive A');
  await names(tab).toEqual(['A.DAT', 'CLOCK.COM', 'GAME.BAS', 'TYPE.COM']);
  await expect(tab.putOnDriveA([{ name: 'BIG.DAT', bytes: new Uint8Array(2 ** 23) }])).rejects.toThrow(
    'drive A holds 8160K',
  );
});

test('a source from an archive goes to the editor with its include, and nothing else does', async () => {
  const tab = await openTab();
  await tab.open({
    'a.zip': zipOf({ 'a.asm': ' INCLUDE SAY.INC\n HLT', 'say.inc': " MVI A,'x'\n OUT 11H", 'b.inc': '' }),
  });
  await tab.screen().toBe('x');
  expect(tab.sources.value.map(({ name }) => name).sort()).toEqual(['a.asm', 'say.inc']);
});
