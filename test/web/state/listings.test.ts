import { expect, test } from 'vitest';
import { openTab } from './tab.ts';

const act = (tab, text) =>
  tab.notices.value
    .flatMap(({ actions = [] }) => actions)
    .find((action) => action.text === text)
    .run();
const listingOf = async (tab) => String(Buffer.from((await tab.listingInMemory()).bytes));

test('a listing runs; a second is offered to that BASIC, whose own program is kept', async () => {
  const tab = await openTab();
  tab.keepDesk();
  await tab.open({ 'one.bas': '10 PRINT 111*2\n' });
  await tab.screen().toContain(' 222 \r\nOK');
  tab.pasteText('20 REM MINE\n');
  await tab.screen().toContain('MINE\r\n');
  await tab.open({ 'two.bas': '5 PRINT 111*3\n' });
  expect(await listingOf(tab)).toBe('10 PRINT 111*2\n20 REM MINE\n');
  await act(tab, 'Type it in');
  await tab.screen().toContain(' 333 \r\nOK');
  expect(await listingOf(tab)).toBe('5 PRINT 111*3\n');
  await tab.bringBack((await tab.recentMachines())[0].id);
  expect(await listingOf(tab)).toContain('MINE');
});

test('a listing is never typed into what is not a BASIC, and a tokenised one changes nothing', async () => {
  const tab = await openTab();
  await tab.open({ 'echo.asm': 'L: IN 10H\n RRC\n JNC L\n IN 11H\n OUT 11H\n JMP L', 'a.bas': '10 PRINT 111*2\n' });
  await tab.messages().toContain('echo.asm does not answer as a BASIC would');
  await expect(tab.listingInMemory()).rejects.toThrow('No BASIC answers');
  await tab.open({ 'b.bas': [0xff, 0x12, 0x62, 10, 0, 0x91, 0] });
  await tab.messages().toContain('b.bas: this is a tokenised BASIC program');
  await tab.screen().toBe('');
  await tab.open({ 'a.bas': '10 PRINT 111*2\n', 'c.bas': '10 PRINT 111*3\n' });
  await tab.programChoice.value.programs[1].open('');
  await tab.screen().toContain(' 333 ');
});
