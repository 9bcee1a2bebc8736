// Writes src/generated: everything that is derived from our sources and so is not kept in git.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFastCore } from './fast-core.ts';
import { writeFirmware } from './firmware.ts';
import { writeShelf, writeShelfSources } from './shelf.ts';
import { synthesiseSounds } from './sounds.ts';

function emit(name: string, content: string | Uint8Array): void {
  const path = join(import.meta.dirname, '../generated', name);
  // Leaving an unchanged file alone spares a running dev server a reload.
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

emit('fast-core.ts', writeFastCore());
emit('firmware.ts', writeFirmware());
emit('shelf.ts', writeShelf());
emit('shelf-sources.ts', writeShelfSources());
for (const [name, wave] of Object.entries(synthesiseSounds())) emit(`sounds/${name}`, wave);
