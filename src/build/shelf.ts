import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from '../assembler/assemble.ts';
import { formatDiagnostic } from '../assembler/diagnostics.ts';
import { findAmong, type SourceFile } from '../assembler/includes.ts';
import type { ShelfEntry } from '../shelf/entry.ts';
import { PROGRAMS_FOLDER } from './firmware.ts';

/** The order in which programs are shown, and the view that each opens in. Any other in the folder goes at the end. */
const PLACES: Record<string, ShelfEntry['view']> = {
  snake: 'play',
  blocks: 'play',
  floe: 'play',
  bargello: 'play',
  abyss: 'play',
  killbit: 'panel',
  pong: 'panel',
  bigbasic: 'play',
  lander: 'play',
  caves: 'play',
  ripples: 'play',
  stopwatch: 'play',
  rally: 'play',
  loan: 'play',
  basic: 'play',
  clock: 'play',
  priority: 'play',
  tasks: 'play',
  typeahead: 'play',
  echo: 'play',
  music: 'panel',
  chaser: 'panel',
  add: 'panel',
  monitor: 'play',
  arithmetic: 'play',
  welcome: 'desk',
};

function readSources(): SourceFile[] {
  const names = readdirSync(PROGRAMS_FOLDER, { recursive: true, encoding: 'utf8' }).map((name) =>
    name.replaceAll('\\', '/'),
  );
  return names
    .filter((name) => /\.(asm|inc|bas)$/.test(name))
    .sort()
    .map((name) => ({ name, text: readFileSync(join(PROGRAMS_FOLDER, name), 'utf8').replaceAll('\r', '') }));
}

/** `comments` are the first lines of the file, each after a semicolon. */
function describe(file: string, comments: string): Omit<ShelfEntry, 'segments' | 'wishes'> {
  const name = file.replace(/\.\w+$/, '');
  const [, title, summary, howToPlay] = (
    /^; (.+?): ([\s\S]+?)\n; To play: (.+(?:\n; (?!toggle80:).+)*)/.exec(comments) ?? []
  ).map((part) => part.replaceAll('\n;', ''));
  if (!title) throw new Error(`${file} must begin with the comments "Title: A sentence." and then "To play: ..."`);
  return { name, title, summary, howToPlay, view: PLACES[name] ?? 'play' };
}

function entryFor({ name: file, text }: SourceFile, sources: SourceFile[]): ShelfEntry {
  if (file.endsWith('.bas'))
    return { ...describe(file, text.replace(/^\d+ REM/gm, ';')), listing: text, segments: [], wishes: {} };
  const { diagnostics, segments, start, wishes } = assemble(text, { name: file, findInclude: findAmong(sources) });
  if (diagnostics.length > 0) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
  const inHex = segments.map(({ address, bytes }) => ({ address, bytes: Buffer.from(bytes).toString('hex') }));
  return { ...describe(file, text), start, wishes, segments: inHex };
}

/** The bundled programs, assembled, as a module. */
export function writeShelf(): string {
  const sources = readSources();
  const order = Object.keys(PLACES);
  const rank = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);
  const entries = sources
    .filter(({ name }) => /^\w+\.(asm|bas)$/.test(name))
    .map((source) => entryFor(source, sources))
    .sort((one, other) => rank(one.name) - rank(other.name));
  return `// Written by src/build/shelf.ts.
export const SHELF_ENTRIES: readonly object[] = ${JSON.stringify(entries)};
export const LISTING_NAMES: readonly string[] = ${JSON.stringify(sources.map(({ name }) => name).filter((name) => name.startsWith('listings/')))};
`;
}

/** Their sources, in a module of its own so that the page need not fetch them until they are wanted. */
export function writeShelfSources(): string {
  return `// Written by src/build/shelf.ts.
export const SHELF_SOURCES: readonly { name: string; text: string }[] = ${JSON.stringify(readSources())};
`;
}
