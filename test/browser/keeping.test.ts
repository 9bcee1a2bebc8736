import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { readSavedMachine } from '../../src/formats/saved-machine.ts';
import { writeShareFragment } from '../../src/formats/share-link.ts';
import { bootableImage, COUNTING_SYSTEM } from '../support/disks.ts';
import { fixture } from '../support/fixture.ts';
import { fillStorage, browserTest as test, visit } from './visitor.ts';

const linkTo = (number) =>
  writeShareFragment({
    sources: [{ name: `l${number}.asm`, text: ` MVI A,${65 + number}\n OUT 11H\n HLT` }],
    setup: '',
  });
const COUNTING_DISK = { 'count.dsk': bootableImage(COUNTING_SYSTEM) };

async function typingInBasic() {
  const visitor = await visit('?program=basic');
  await visitor.type('10 PRINT 6*7\n');
  await visitor.screen.toContain('6*7');
  return visitor;
}

async function withChangedDisk() {
  const visitor = await visit('?program=none&view=play');
  await visitor.open(COUNTING_DISK);
  await visitor.screen.toContain('1');
  await visitor.saved();
  return visitor;
}

async function expectSecondBoot(visitor) {
  await visitor.tab('Disks');
  await visitor.button('Boot drive 0').click();
  await visitor.screen.toContain('2');
}

test('a BASIC program and a changed disk outlast another program, twelve links and a closed tab', async () => {
  const first = await withChangedDisk();
  await first.choose('BASIC');
  await first.type('10 PRINT 6*7\n');
  await first.screen.toContain('6*7');
  await first.choose('Echo');
  for (let number = 0; number < 12; number++) {
    // Some come as a new page, and some within this one.
    await first.arrive(`${number % 4 ? '' : `?view=play&from=${number}`}${linkTo(number)}`);
    await first.messages.toContain(`l${number}.asm came from the link`);
  }
  const visitor = await first.closeAndReturn();
  expect(await visitor.recentMachines()).toEqual([
    expect.stringMatching(/10 PRINT 6\*7[\s\S]*BASIC/),
    expect.stringContaining('Changes on count.dsk'),
  ]);
  await visitor.bringBack('BASIC');
  await visitor.type('RUN\n');
  await visitor.screen.toContain('42');
  expect(await visitor.recentMachines()).toHaveLength(1);
  await visitor.bringBack('count.dsk');
  await expectSecondBoot(visitor);
});

test('typing is kept from the shelf, a lesson, a file, a link and the power switch, and Undo outlasts a reload', async () => {
  const visitor = await typingInBasic();
  const replacements = [
    () => visitor.choose('Echo'),
    () => visitor.button('Start toggling').click(),
    () => visitor.open({ 'stop.bin': [0x76] }),
    () => visitor.arrive(linkTo(0)),
    () => visitor.view('Desk').then(() => visitor.page.getByRole('switch', { name: 'Power' }).click()),
  ];
  for (const [index, replace] of replacements.entries()) {
    await replace();
    await visitor.messages.toContain('Your work on BASIC is kept');
    if (index === 4) await visitor.saved().then(() => visitor.page.reload());
    await visitor.button('Undo').click();
    await visitor.type(`PRINT 70+${index}\n`);
    await visitor.screen.toContain(`7${index}`);
  }
  await visitor.type('RUN\n');
  await visitor.screen.toContain('42');
});

test('Back returns to the machine that was there, from another address and from a link', async () => {
  const visitor = await typingInBasic();
  await visitor.saved();
  await visitor.arrive('?program=echo');
  await visitor.type('k');
  await visitor.saved();
  await visitor.page.goBack();
  await visitor.screen.toContain('10 PRINT 6*7');
  await visitor.page.evaluate((link) => location.assign(link), linkTo(1));
  await visitor.messages.toContain('Your work on BASIC is kept');
  await visitor.page.goBack();
  await visitor.type('RUN\n');
  await visitor.screen.toContain('42');
  expect(await visitor.recentMachines()).toEqual([expect.stringContaining('Echo')]);
});

test('a disk keeps its changes through a reload in the past, a download and an ejection', async () => {
  const visitor = await withChangedDisk();
  await visitor.tab('Debug');
  await visitor.page.getByLabel('Go to address or label').fill('177');
  await visitor.page.keyboard.press('Enter');
  await visitor.saved(() => visitor.button('Last write').click());
  await visitor.screen.not.toContain('1');
  await visitor.page.reload();
  await visitor.screen.toContain('1');

  await visitor.tab('Disks');
  const drive = visitor.page.getByLabel('Drive 0', { exact: true });
  const [download] = await Promise.all([visitor.page.waitForEvent('download'), drive.getByText('Download').click()]);
  expect(readFileSync(await download.path())[3 + 127]).toBe(0x31);
  await drive.getByText('Eject').click();
  await drive.getByText('Blank disk').waitFor();
  await visitor.button('Undo').click();
  await expectSecondBoot(visitor);
});

test('a source keeps its name when storage is too full to take the new one', async () => {
  const visitor = await visit();
  await visitor.open({ 'mine.asm': ' HLT ; precious' });
  await visitor.saved();
  const rename = (name) => {
    visitor.page.once('dialog', (dialog) => dialog.accept(name));
    return visitor.page.getByLabel('File', { exact: true }).selectOption('Rename');
  };
  const names = () => expect.poll(() => visitor.page.getByLabel('Source file').locator('option').allTextContents());
  await rename('second');
  await names().toEqual(['second.asm']);
  await visitor.saved();
  await visitor.page.evaluate(fillStorage);
  await rename('third');
  await visitor.messages.toContain('second.asm keeps its name');
  await visitor.page.reload();
  await names().toEqual(['second.asm']);
  await visitor.page.getByLabel('Source code').getByText('precious').waitFor();
});

test('a lesson and the toggling guide keep their place over a reload', async () => {
  const visitor = await visit();
  const { page } = visitor;
  await visitor.button('Start toggling').click();
  await visitor.button('Do this step for me').click();
  await page.getByLabel('Your answer').waitFor();
  await visitor.saved();
  await page.reload();
  await page.getByLabel('Your answer').fill('123');
  await visitor.button('Check').click();
  await page.getByText('3 of 5').waitFor();

  await visitor.choose('Add', 'Toggle it in');
  await visitor.button('Do this step for me').click();
  await page.locator('.octal-bytes .done').waitFor();
  await visitor.saved();
  await page.reload();
  await expect.poll(() => page.locator('.octal-bytes .done').allTextContents()).toEqual(['041']);
});

test('Undo names what it would bring back, and goes when something else is loaded', async () => {
  const visitor = await visit();
  await visitor.toggleIn(0, [0o123]);
  await visitor.choose('Echo');
  await visitor.messages.toContain('Your work on Front panel is kept');
  await visitor.choose('Chaser');
  await visitor.messages.toBe('');
  expect(await visitor.recentMachines()).toHaveLength(1);
  const [file] = await Promise.all([
    visitor.page.waitForEvent('download'),
    visitor.page.getByRole('button', { name: /^Download Front panel/ }).click(),
  ]);
  expect(readSavedMachine({ name: 'a', bytes: readFileSync(await file.path()) }).snapshot.ram[0]).toBe(0o123);
  visitor.page.once('dialog', (dialog) => dialog.accept());
  await visitor.page.getByRole('button', { name: /^Delete Front panel/ }).click();
  await visitor.page.getByText('Nothing yet').waitFor();
});

test('storage is asked to persist, and everything goes to another browser in one file', async () => {
  const visitor = await visit('?program=basic', {
    before: () => {
      navigator.storage.persist = async () => {
        window.askedToPersist = true;
        return false;
      };
    },
  });
  await visitor.type('10 PRINT 6*7\n');
  await visitor.page.waitForFunction(() => window.askedToPersist);
  await visitor.screen.toContain('6*7');
  await visitor.open({ 'mine.asm': ' HLT ; precious' });
  await visitor.button('Hex').click();
  await visitor.recentMachines();
  await visitor.page.getByText('Safari does after a week').waitFor();
  const [file] = await Promise.all([
    visitor.page.waitForEvent('download'),
    visitor.button('Export everything').click(),
  ]);
  const bytes = readFileSync(await file.path());

  const other = await visit('?program=none&view=play');
  await other.open({ 'all.zip': bytes.subarray(0, -100) });
  await other.messages.toContain('cut short');
  await other.open({ 'all.zip': bytes });
  await other.messages.toContain('brought 2 machines');
  await other.lamps('Address').toBe('0000');
  await other.recentMachines();
  await other.page.getByLabel('Import an export').setInputFiles({ name: 'b.zip', mimeType: 'a/b', buffer: bytes });
  await other.messages.toContain('brought 0 machines');
  await other.recentMachines();
  await other.bringBack('BASIC');
  await other.type('RUN\n');
  await other.screen.toContain('42');
  await other.tab('Editor');
  await other.page.getByLabel('Source code').getByText('precious').waitFor();
});

test('desks stored by version 1 open, and are listed as recent machines', async () => {
  const first = await visit();
  const { desk } = JSON.parse(Buffer.from(fixture('version-1-browser.json')));
  const machine = gunzipSync(fixture('version-1.t80')).toString();
  await first.page.evaluate(
    async ([desk, json]) => {
      const revive = (_, value) =>
        value?.base64 === undefined ? value : Uint8Array.from(atob(value.base64), (each) => each.charCodeAt(0));
      const put = (name, id, value) =>
        new Promise((resolve) => {
          const request = indexedDB.open(`toggle80.${name}`);
          request.onupgradeneeded = () => request.result.createObjectStore(name);
          request.onsuccess = () => {
            request.result.transaction(name, 'readwrite').objectStore(name).put(value, id).onsuccess = resolve;
          };
        });
      for (const id of ['1', '2']) {
        await put('desks', id, { ...desk, machine: JSON.parse(json, revive) });
        await put('desk-times', id, Number(id));
      }
    },
    [{ ...desk, breakpoints: { addresses: [], watchpoints: [], onInterrupt: false }, lineBreakpoints: [] }, machine],
  );
  const visitor = await first.closeAndReturn();
  await visitor.screen.toContain('!');
  expect(await visitor.recentMachines()).toEqual([expect.stringMatching(/OK[\s\S]*one\.asm/)]);
});
