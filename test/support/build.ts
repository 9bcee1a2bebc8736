import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const VITE = join(import.meta.dirname, '../../node_modules/vite/bin/vite.js');
const statusFile = (folder) => join(folder, 'status');

/**
 * Starts to build the page or the command into a scratch folder, so that tests try what would be shipped.
 * Other tests run meanwhile, and those that need it wait in `untilBuilt`.
 */
export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'toggle80-build-'));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  const [name, mode] = project.name === 'cli' ? ['node', 'node'] : ['web', 'production'];
  const builder = spawn(
    process.execPath,
    [VITE, 'build', '--logLevel', 'error', '--mode', mode, '--outDir', join(folder, name)],
    { stdio: ['ignore', 'inherit', 'inherit'], env: { ...process.env, NODE_ENV: 'production' } },
  );
  const built = once(builder, 'close').then(([status]) => writeFileSync(statusFile(folder), String(status)));
  project.provide('dist', folder);
  return async () => {
    await built;
    rmSync(folder, { recursive: true, force: true });
  };
}

export async function untilBuilt(folder) {
  const status = () => existsSync(statusFile(folder)) && readFileSync(statusFile(folder), 'utf8');
  while (!status()) await pause(50);
  if (status() !== '0') throw new Error('The build failed, and has said why above.');
}
