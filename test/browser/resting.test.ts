import { expect } from 'vitest';
import { linesOf } from '../support/assembly.ts';
import { clockWait } from '../support/waits.ts';
import { browserTest as test, visit } from './visitor.ts';

const captionOf = ({ page }) => expect.poll(() => page.getByLabel('What the machine is doing').innerText());

test('a wait on the clock between DI and EI finishes', async () => {
  const visitor = await visit();
  await visitor.open({ 'wait.asm': linesOf(clockWait(180)) });
  await visitor.screen.toMatch(/^\s*T\s*$/);
  await captionOf(visitor).toContain('Halted, and no interrupt can wake it');
});

test('10 GOTO 10 is captioned as running, and Ctrl-C ends it', async () => {
  const visitor = await visit('?program=basic');
  await visitor.screen.toContain('Ready');
  await visitor.type('10 GOTO 10\nRUN\n');
  await captionOf(visitor).toContain('Running round a loop that only a key can end');
  await visitor.page.keyboard.press('Control+c');
  await visitor.screen.toContain('line 10');
});
