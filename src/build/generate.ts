// Writes src/generated: everything that is derived from our sources and so is not kept in git.

import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileFastCore, fastCoreSource } from './fast-core.ts';
import { writeFirmware } from './firmware.ts';
import { writeShelf, writeShelfSources } from './shelf.ts';
import { synthesiseSounds } from './sounds.ts';

const pathOf = (name: string): string => join(import.meta.dirname, '../generated', name);

function emit(name: string, content: string | Uint8Array): void {
  const path = pathOf(name);
  // Leaving an unchanged file alone spares a running dev server a reload.
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

// Compiling takes seconds, so it is done only when its source has changed.
const coreSource = fastCoreSource();
const coreHeading = `// Written by src/build/fast-core.ts, from source ${hash('sha256', coreSource)}.\n`;
if (!existsSync(pathOf('fast-core.ts')) || !readFileSync(pathOf('fast-core.ts'), 'utf8').startsWith(coreHeading)) {
  emit('fast-core.ts', coreHeading + (await compileFastCore(coreSource)));
}
emit('firmware.ts', writeFirmware());
emit('shelf.ts', writeShelf());
emit('shelf-sources.ts', writeShelfSources());
for (const [name, wave] of Object.entries(synthesiseSounds())) emit(`sounds/${name}`, wave);
