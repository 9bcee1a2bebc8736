import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'toggle80-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, input: '', encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'a tarball': () =>
    join(scratch, run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1)),
  // This installs what has been committed.
  'a git URL': () => `git+${pathToFileURL(resolve('.'))}`,
};

test.each(Object.keys(SOURCES))('installed from %s, the command, the page and the typed library work', async (kind) => {
  const folder = join(scratch, kind.replaceAll(' ', '-'));
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', SOURCES[kind]());
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['toggle80']);

  copyFileSync('test/install/example.ts', join(folder, 'example.ts'));
  run(folder, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'example.ts');
  expect(run(folder, process.execPath, 'example.js')).toBe('IBM\n');

  const command = join(folder, 'node_modules/.bin/toggle80');
  expect(run(folder, command, 'run', 'snake', '--speed', 'max')).toContain('Score');
  const server = spawn(command, ['serve', '--port', '0']);
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec((await once(server.stderr, 'data'))[0]);
    expect(await (await fetch(address)).text()).toContain('<title>toggle80');
  } finally {
    server.kill();
  }
});

test('the manual shows this same example', () => {
  expect(readFileSync('docs/command-and-library.md', 'utf8')).toContain(
    readFileSync('test/install/example.ts', 'utf8'),
  );
});
