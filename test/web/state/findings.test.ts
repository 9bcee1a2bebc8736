import { expect, test } from 'vitest';
import { openTab } from './tab.ts';

test('what the checker finds is said with its line, and stands until that line or the program changes', async () => {
  const tab = await openTab();
  const text = ' NOP\n PUSH B\n HLT\n';
  const marks = (changed) =>
    tab.withFindings(tab.assembleAmong({ name: 'a.asm', text: changed }, [])).diagnostics.map(({ line }) => line);
  tab.writeSource('a.asm', text);
  const program = tab.assembleOwn('a.asm');
  tab.launch(tab.planLaunch(program), program, 'play', { check: true });
  await tab.messages().toContain('a.asm, line 2: this uses the stack before SP is set');
  expect([marks(`${text} NOP`), marks(text.replace('PUSH', 'INX'))]).toEqual([[2], []]);
  await tab.allSourcesStored();
  tab.runBundled('add');
  expect([marks(text), tab.notices.value]).toEqual([[], []]);
});
