import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { punchTape } from '../../src/formats/punch-tape.ts';
import { linesOf } from '../support/assembly.ts';
import { revisit, browserTest as test, visit } from './visitor.ts';

const GREETING = linesOf(
  " ORG 100H /  LXI H,TEXT / NEXT: MOV A,M /  OUT 11H /  INX H /  ORA A /  JNZ NEXT /  HLT / TEXT: DB 'Off the tape',0",
);
const TAPE = punchTape({ name: 'hi', ...assemble(GREETING) });

test('the bootstrap is toggled in from the card, a slip is explained, and the tape boots', async () => {
  const visitor = await revisit();
  const { page } = visitor;
  await visitor.open({ 'hi.tap': TAPE });
  await visitor.screen.toContain('Off the tape');
  await visitor.button('Wipe').click();
  await page.getByLabel('Messages').getByRole('button', { name: 'By hand' }).click();
  const card = page.getByLabel('Bootstrap').getByRole('listitem');
  await card.first().waitFor();
  const bootstrap = (await card.allTextContents()).map((octal) => Number.parseInt(octal, 8));
  await visitor.toggleIn(0, bootstrap.with(16, 0));
  await visitor.press('Reset', 'Run');
  await page.getByText('The bootstrap has 000 at 000 020, where it needs 017').waitFor();
  await visitor.press('Stop');
  await visitor.toggleIn(16, [0o17]);
  await visitor.press('Reset', 'Run');
  await visitor.button('Start reader').click();
  await page.getByText('checksum loader for 017 000').waitFor();
  await visitor.button('Skip ahead').click();
  await visitor.screen.toContain('Off the tape');
});

test('what was toggled in is punched, and the Teletype and the saved text show the same transcript', async () => {
  const visitor = await visit();
  const { page } = visitor;
  await visitor.toggleIn(0, [0x3e, 0x71, 0xd3, 0x11, 0x76]);
  await visitor.tab('Tape');
  await visitor.button('Punch').click();
  await visitor.button('Punch a bootable tape').click();
  await visitor.button('At once').click();
  await visitor.screen.toContain('q');
  await visitor.button('Teletype').click();
  await visitor.screen.toContain('Q');
  const [saved] = await Promise.all([page.waitForEvent('download'), visitor.button('Save text').click()]);
  expect(readFileSync(await saved.path(), 'utf8')).toBe('q\n');
});
