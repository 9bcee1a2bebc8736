import headless from '@xterm/headless';
import { expect, test } from 'vitest';
import { Monitor } from '../../src/cli/monitor.ts';
import { Altair } from '../support/altair.ts';

async function shown(altair, columns, rows, andThen = '') {
  const terminal = new headless.Terminal({ cols: columns, rows, allowProposedApi: true });
  let written = '';
  const screen = { columns, rows, write: (text) => (written += text) };
  const monitor = new Monitor(screen, () => altair.machine.picture);
  monitor.follow();
  await expect.poll(() => written, { interval: 2 }).not.toBe('');
  const firstFrame = written.length;
  monitor.close();
  // A still picture is not drawn again.
  expect(written.length - firstFrame).toBeLessThan(10);
  await new Promise((resolve) => terminal.write(written.slice(0, firstFrame) + andThen, resolve));
  const { active } = terminal.buffer;
  return (row) => active.getLine(active.baseY + row);
}

test("the VDM-1's rows stay at the top while printed text scrolls under them", async () => {
  const altair = new Altair().out(0xc8, 0).put(0xcc00, '48 C9 09 7F');
  const row = await shown(altair, 80, 24, `${'old\r\n'.repeat(30)}new`);
  expect([row(0).translateToString().slice(0, 5), row(23).translateToString(true)]).toEqual(['HI→▒□', 'new']);
  expect([0, 1].map((column) => row(0).getCell(column).isInverse() !== 0)).toEqual([false, true]);
});

test("the Dazzler's dots are half blocks, and a lone one survives a small window", async () => {
  const colours = (cell) => [cell.getChars(), cell.getFgColor(), cell.getBgColor()];
  const coarse = await shown(new Altair().out(0x0f, 0x10).out(0x0e, 0x80).put(0, '09').put(16, '04'), 80, 24);
  expect(colours(coarse(0).getCell(0))).toEqual(['▀', 0xff0000, 0x000080]);
  const fine = await shown(new Altair().out(0x0f, 0x7a).out(0x0e, 0x80).put(2047, '80'), 80, 24);
  expect(colours(fine(19).getCell(39))).toEqual(['▀', 0, 0x00ff00]);
});
