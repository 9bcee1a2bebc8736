import { play } from '../play.ts';

export const CTRL_C = '\x03';
const READY = 'OK\r\n';

export function start(listing = '', wishes = {}) {
  // At the fastest line, little of a test's time goes in waiting for it.
  const basic = play('bigbasic', { twoSioBaud: 19_200, capitals: 'off', ...wishes });
  basic.waitFor(READY);
  if (listing) settle(basic.paste(`TAPE\r${listing.replaceAll(' / ', '\r')}\rWIDTH 72\r`));
  basic.output = '';
  return basic;
}

export const settle = (basic, seconds = 600) =>
  basic.runUntil(
    () => basic.machine.terminal.backlog === 0 && basic.machine.halted && basic.activity === 'waiting',
    seconds,
  );

/** What is printed between the echo of the first line and the last OK. */
export function ask(basic, lines) {
  const [command] = lines.split('\n');
  basic.output = '';
  const rows = settle(basic.paste(`${lines.replaceAll('\n', '\r')}\r`)).output.split('\r\n');
  return rows
    .slice(Math.ceil(command.length / 72))
    .join('\n')
    .replace(/\n?OK\n$/, '');
}

/** In these short listings, " / " separates lines. */
export const run = (listing, answers = '') => ask(start(listing), `RUN${answers && `\n${answers}`}`);
