import { existsSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { IncludeFinder } from '../assembler/includes.ts';
import { type Chosen, chooseFrom } from '../formats/archives/choose.ts';
import { type BasicListing, isListing, readListing } from '../formats/basic-listing.ts';
import { heard } from '../formats/cassette.ts';
import { readAmong } from '../formats/companions.ts';
import { OUTPUT_FORMATS } from '../formats/output.ts';
import { type Program, type ReadOptions, readProgram } from '../formats/program.ts';
import { loaderPageFor } from '../formats/punch-tape.ts';
import { entryNamed, onBigBasic, shelfProgram } from '../shelf/shelf.ts';
import { findBundled } from '../shelf/sources.ts';
import { InputError, naming } from '../support/input-error.ts';
import { findIncludeOnDisk } from './files.ts';
import type { Output } from './options.ts';
import { readOrHear } from './recordings.ts';
import type { OutputFile } from './writer.ts';

/** The bundled include files stand behind those on disk, so that a copy of a bundled program assembles anywhere. */
export const findInclude: IncludeFinder = (name, from) => findIncludeOnDisk(name, from) ?? findBundled(name, from);

/** The file that a path leads through, as `games.zip/ZORK1.COM` does. */
function archiveOnTheWay(path: string): string | undefined {
  for (let part = dirname(path); part !== dirname(part); part = dirname(part))
    if (existsSync(part)) return statSync(part).isFile() ? part : undefined;
  return undefined;
}

/** A file on disk, the one program of an archive, or a file that is named within one. */
export function readChosen(path: string): Chosen {
  const archive = archiveOnTheWay(path);
  const chosen = chooseFrom(
    readOrHear(archive ?? path),
    archive && path.slice(archive.length + 1).replaceAll(sep, '/'),
  );
  return { ...chosen, main: heard(chosen.main) };
}

export const isBundled = (path: string): boolean =>
  /^\w{1,40}$/.test(path) && !statSync(path, { throwIfNoEntry: false })?.isFile();

/** `path` may also be the name of a bundled program. `chosen` is what it leads to, if that has been read. */
export function openProgram(path: string, options: ReadOptions, chosen?: Chosen): Program & { isArchived?: boolean } {
  if (isBundled(path)) return shelfProgram(path);
  const { main, members } = chosen ?? readChosen(path);
  const readCode = (): Program =>
    members
      ? readAmong(main, members, { ...options, findInclude: findBundled })
      : readProgram(main, { ...options, findInclude });
  const program = isListing(main) ? onBigBasic(readListing(main)) : readCode();
  for (const warning of program.warnings) console.error(warning);
  return { ...program, isArchived: members !== undefined };
}

/** `path` may also be the name of a bundled listing. */
export function openListing(path: string): BasicListing {
  const text = isBundled(path) ? entryNamed(path.toLowerCase())?.listing : undefined;
  if (text) return { name: path, text, warnings: [] };
  const file = isBundled(path) ? undefined : readChosen(path).main;
  if (!file || !isListing(file)) throw new InputError(`${path}: this is not a BASIC listing, which --basic is for`);
  const listing = readListing(file);
  for (const warning of listing.warnings) console.error(warning);
  return listing;
}

/** For commands that want a program's own bytes. */
export function openImage(path: string, options: ReadOptions, chosen?: Chosen): Program {
  const program = openProgram(path, options, chosen);
  if (program.typed) throw new InputError(`${path}: this is a BASIC listing, not machine code; it can only be run`);
  if (program.disk) throw new InputError(`${path}: this is a whole disk, not one program`);
  return program;
}

export function outputFile(program: Program, { path, format }: Output): OutputFile {
  if (['tap', 'wav'].includes(format) && loaderPageFor(program, program.wishes.ramBytes) === undefined) {
    console.error(
      `${path}: warning: the program leaves no page free for a loader, so this tape will not boot by itself`,
    );
  }
  return { path, content: naming(program.name, () => OUTPUT_FORMATS[format](program)) };
}
