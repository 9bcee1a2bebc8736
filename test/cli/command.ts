import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, inject } from 'vitest';

const command = join(inject('dist'), 'node/toggle80.js');
export const folder = mkdtempSync(join(tmpdir(), 'toggle80-cli-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export function file(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

export function toggle80(line, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...line.split(' ')], {
    input,
    cwd: folder,
    encoding: 'latin1',
    timeout: 50_000,
  });
  return { status, stdout, stderr };
}

export const startToggle80 = (line) => spawn(process.execPath, [command, ...line.split(' ')], { cwd: folder });
