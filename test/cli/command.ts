import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, inject, onTestFinished } from 'vitest';

const command = join(inject('dist'), 'node/toggle80.js');
export const folder = mkdtempSync(join(tmpdir(), 'toggle80-cli-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Whatever the command rescues stays in the test's own folder. */
const surroundings = { cwd: folder, env: { PATH: process.env.PATH, HOME: folder, TMPDIR: folder } };

export const pathOf = (name) => join(folder, name);
export const contentOf = (name) => readFileSync(pathOf(name));
export const hiddenFilesIn = (name) => readdirSync(pathOf(name)).filter((entry) => entry.startsWith('.'));

export function file(name, content) {
  mkdirSync(dirname(pathOf(name)), { recursive: true });
  writeFileSync(pathOf(name), content);
  return name;
}

function runToEnd(program, words, options) {
  const { status, stdout, stderr } = spawnSync(program, words, {
    ...surroundings,
    encoding: 'latin1',
    timeout: 50_000,
    ...options,
  });
  return { status, stdout, stderr };
}

export const toggle80 = (line, input = '') => runToEnd(process.execPath, [command, ...line.split(' ')], { input });

/** What a shell needs to be given to run the command. */
export const TOGGLE80 = `'${process.execPath}' '${command}'`;
export const shell = (line, input = '') => runToEnd('sh', ['-c', line], { input });

/** Gives the child, with `printed(text)` and `said(text)` to wait on its two streams, and `ended` for its result. */
export function start(program, words) {
  const child = spawn(program, words, surroundings);
  onTestFinished(() => void child.kill('SIGKILL'));
  const seen = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (chunk) => (seen[stream] += chunk));
  const waitOn = (stream) => async (text) => {
    while (!seen[stream].includes(text)) await once(child[stream], 'data');
  };
  const ended = once(child, 'close').then(([status]) => ({ status, ...seen }));
  return Object.assign(child, { printed: waitOn('stdout'), said: waitOn('stderr'), ended });
}

export const startToggle80 = (line, nodeFlags = []) =>
  start(process.execPath, [...nodeFlags, command, ...line.split(' ')]);
