import { expect, test } from 'vitest';
import { bytesOf } from '../../support/altair.ts';
import { openTab } from './tab.ts';

test('a misplaced binary can be moved by a button, and what it then wants is said, but not again on a reload', async () => {
  const tab = await openTab();
  const about = (topic) => tab.notices.value.find((notice) => notice.topic === topic);
  tab.sayDiagnoses();
  await tab.open({ 'tv.bin': bytesOf('C3 03 40 3E 80 D3 0E C3 07 40') });
  await tab.messages().toContain('tv.bin: it seems built for 100 000, but is loaded at 000 000');
  await about('diagnosis').actions[0].run([]);
  await tab.messages().toContain('tv.bin: it wants a Dazzler');
  expect(about('diagnosis')).toBeUndefined();
  about('guess').actions[0].run([]);
  expect(tab.deskPane.value).toBe('Machine');

  tab.reopen(await tab.saveMachine());
  await tab.settled();
  expect(about('guess')).toBeUndefined();
});
