import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';

/** Builds the page or the command into a scratch folder, so that tests try what would be shipped. */
export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'toggle80-build-'));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  const testMode = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  const mode = project.name === 'cli' ? 'node' : 'web';
  await build({ logLevel: 'error', mode: mode === 'node' ? mode : undefined, build: { outDir: join(folder, mode) } });
  process.env.NODE_ENV = testMode;
  project.provide('dist', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
