import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { constants } from 'node:os';
import { expect, test } from 'vitest';
import { readSavedMachine } from '../../src/formats/saved-machine.ts';
import { Altair } from '../support/altair.ts';
import { contentOf, file, hiddenFilesIn, pathOf, shell, start, startToggle80, TOGGLE80, toggle80 } from './command.ts';

const RECORD_R = " MVI A,'R'\n OUT 7\n";
const waiter = file(
  'waiter.asm',
  `${RECORD_R}SAY: OUT 11H\nWAIT: IN 10H\n RRC\n JNC WAIT\n IN 11H\n MVI A,'R'\n JMP SAY\n`,
);
// Each slice of a run at full speed still prints more than a pipe holds.
const flood = file('flood.asm', `${RECORD_R}SAY: OUT 11H\n MVI B,16\nREST: DCR B\n JNZ REST\n JMP SAY\n`);

const keeping = (name) => `--save ${name}.t80 --record ${name}.tap`;

function expectKept(name) {
  expect(contentOf(`${name}.tap`).toString()).toBe('R');
  expect(hiddenFilesIn('.')).toEqual([]);
  const resumed = new Altair();
  resumed.machine.restore(readSavedMachine({ name, bytes: contentOf(`${name}.t80`) }).snapshot);
  expect(resumed.type('x').waitFor('R', 1)).toBe('R');
}

async function started(line, nodeFlags) {
  const child = startToggle80(line, nodeFlags);
  await child.printed('R');
  return child;
}

test.each(['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGALRM'])('both files are written on %s', async (signal) => {
  const child = await started(`run ${waiter} ${keeping(signal)}`);
  child.kill(signal);
  expect(await child.ended).toMatchObject({ status: 128 + constants.signals[signal], stderr: '' });
  expectKept(signal);
});

test('and on a signal while nobody is reading the output', async () => {
  const child = await started(`run ${flood} --speed max ${keeping('unread')}`);
  child.stdout.pause();
  await expect.poll(() => child.stdout.readableLength, { timeout: 50_000 }).toBeGreaterThan(0);
  child.kill('SIGTERM');
  expect((await child.ended).status).toBe(143);
  expectKept('unread');
});

test('and when the output pipe closes, with standard error on it too', () => {
  expect(shell(`${TOGGLE80} run ${flood} --speed max --stats ${keeping('head')} 2>&1 | head -c 3`).stdout).toBe('RRR');
  expectKept('head');
});

test.runIf(existsSync('/dev/full'))('and when the output cannot be written', () => {
  const { status, stderr } = shell(`${TOGGLE80} run ${flood} ${keeping('full')} > /dev/full`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^toggle80: cannot write to standard output: .*\n$/)]);
  expectKept('full');
});

test.runIf(process.platform === 'linux').each([waiter, flood])('and when the terminal of %s closes', async (source) => {
  const name = `closed-${source}`;
  const status = file(`${name}.status`, '');
  const line = `trap '' HUP; ${TOGGLE80} run ${source} ${keeping(name)}; echo $? > ${status}`;
  const terminal = start('script', ['-qc', line, '/dev/null']);
  await terminal.printed('R');
  terminal.kill('SIGKILL');
  await expect.poll(() => contentOf(status).toString(), { timeout: 50_000 }).toMatch(/^(0|1|129)\n/);
  expectKept(name);
});

test.each([
  ['handler', "process.stdin.on('data', fail)"],
  ['loop', "process.stdin.on('data', () => (process.stdout.write = fail))"],
])('and after an error in the %s', async (name, sabotage) => {
  const fault = file(`${name}.cjs`, `const fail = () => { throw new Error('a planted fault'); };\n${sabotage};`);
  const child = await started(`run ${waiter} ${keeping(name)}`, ['--require', pathOf(fault)]);
  child.stdin.write('x');
  expect(await child.ended).toMatchObject({ status: 1, stderr: expect.stringContaining('a planted fault') });
  expectKept(name);
});

test('one that cannot be written goes elsewhere, and does not stop the other', async () => {
  mkdirSync(pathOf('gone'));
  const child = await started(`run ${waiter} --record gone/lone.tap --save lone.rescued.t80`);
  rmSync(pathOf('gone'), { recursive: true });
  child.stdin.end();
  expect(await child.ended).toMatchObject({ status: 1, stderr: expect.stringContaining('is in lone.rescued.tap') });
  expectKept('lone.rescued');
});

test('a file that is to be saved is refused to other commands, and not saved over if something else writes it', async () => {
  const child = await started(`run ${waiter} ${keeping('shared')}`);
  for (const line of [`run ${waiter} --save shared.t80`, `asm ${waiter} -o shared.tap`])
    expect(toggle80(line)).toMatchObject({ status: 1, stderr: expect.stringContaining('in use by another') });
  for (const ending of ['t80', 'tap']) file(`shared.${ending}`, 'theirs');
  child.stdin.end();
  expect((await child.ended).status).toBe(1);
  expect(`${contentOf('shared.t80')} ${contentOf('shared.tap')}`).toBe('theirs theirs');
  expectKept('shared.rescued');
  expect(toggle80('run shared.rescued.t80', 'x')).toEqual({ status: 0, stdout: 'R', stderr: '' });
});

test('an empty recording leaves an earlier one, and says so', () => {
  const { status, stderr } = toggle80(`run ${file('mute.asm', ' HLT\n')} --record ${file('old.tap', 'earlier')}`);
  expect([status, stderr]).toEqual([0, expect.stringContaining('old.tap: warning: nothing was recorded')]);
  expect(contentOf('old.tap').toString()).toBe('earlier');
});

test('a recording that is cut short says so', () => {
  const endless = file('endless.asm', 'MORE: OUT 7\n JMP MORE\n');
  expect(toggle80(`run ${endless} --speed max --max-cycles 30000000 --record long.tap`).stderr).toContain('ran out');
});
