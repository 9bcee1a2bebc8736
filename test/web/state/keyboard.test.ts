import { test } from 'vitest';
import { openTab } from './tab.ts';

test('keys typed as the page starts wait for its program to be loaded, and to reset its port', async () => {
  const tab = await openTab();
  void tab.holdKeysDuring(Promise.resolve().then(() => tab.runBundled('echo')));
  tab.typeKeys('one ');
  await Promise.resolve();
  tab.typeKeys('two ');
  await tab.screen().toContain('one two ');
  tab.typeKeys('three');
  await tab.screen().toContain('one two three');
});

test.each([
  ['nothing is loaded', {}],
  ['the first program never listens', { 'count.bin': [0x03, 0xc3, 0x00, 0x00] }],
])('keys are not held for ever when %s', async (_name, files) => {
  const tab = await openTab();
  await tab.holdKeysDuring(tab.open(files));
  tab.typeKeys('k');
  await tab.soon(() => tab.machineView.value.terminal.lastKey).toBe(0x6b);
});
