// Writes src/generated: everything that is derived from our sources and so is not kept in git.

import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

/** Stands for all that a picture can depend on: the programs, the machine that runs them and the code that draws. */
function stampOfPictures(): string {
  const folders = ['build/pictures', 'cpu', 'formats', 'machine', 'shelf', 'support', 'video'];
  const sources = folders.flatMap((folder) => {
    const path = join(import.meta.dirname, '..', folder);
    const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
    return names.sort().map((name) => join(path, name));
  });
  const contents = [...sources, pathOf('shelf.ts'), pathOf('fast-core.ts')].map((path) => readFileSync(path));
  return hash('sha256', Buffer.concat(contents));
}

const picturesOnDisk = (): string[] => (existsSync(pathOf('pictures')) ? readdirSync(pathOf('pictures')).sort() : []);
const stamp = stampOfPictures();
const receipt = (): string => [stamp, ...picturesOnDisk()].join('\n');
if (!existsSync(pathOf('pictures.txt')) || readFileSync(pathOf('pictures.txt'), 'utf8') !== receipt()) {
  // The machine imports what has just been written, so it cannot be loaded any sooner.
  const { drawShelf } = await import('./pictures/pictures.ts');
  const pictures = await drawShelf();
  for (const name of picturesOnDisk()) if (!pictures.has(name)) rmSync(pathOf(`pictures/${name}`));
  for (const [name, picture] of pictures) emit(`pictures/${name}`, picture);
  emit('pictures.txt', receipt());
}
