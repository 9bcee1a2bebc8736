import { existsSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { IncludeFinder } from '../assembler/includes.ts';
import { type Chosen, chooseFrom } from '../formats/archives/choose.ts';
import { readAmong } from '../formats/companions.ts';
import { OUTPUT_FORMATS } from '../formats/output.ts';
import { type Program, type ReadOptions, readProgram } from '../formats/program.ts';
import { loaderPageFor } from '../formats/punch-tape.ts';
import { shelfProgram } from '../shelf/shelf.ts';
import { findBundled } from '../shelf/sources.ts';
import { InputError, naming } from '../support/input-error.ts';
import { findIncludeOnDisk, readInputFile } from './files.ts';
import type { Output } from './options.ts';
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
  return chooseFrom(readInputFile(archive ?? path), archive && path.slice(archive.length + 1).replaceAll(sep, '/'));
}

/** `path` may also be the name of a bundled program. */
export function openProgram(path: string, options: ReadOptions): Program & { isArchived?: boolean } {
  if (/^\w{1,40}$/.test(path) && !statSync(path, { throwIfNoEntry: false })?.isFile()) return shelfProgram(path);
  const { main, members } = readChosen(path);
  const program = members
    ? readAmong(main, members, { ...options, findInclude: findBundled })
    : readProgram(main, { ...options, findInclude });
  for (const warning of program.warnings) console.error(warning);
  return { ...program, isArchived: members !== undefined };
}

/** For commands that want a program's own bytes. */
export function openImage(path: string, options: ReadOptions): Program {
  const program = openProgram(path, options);
  if (program.disk) throw new InputError(`${path}: this is a whole disk, not one program`);
  return program;
}

export function outputFile(program: Program, { path, format }: Output): OutputFile {
  if (format === 'tap' && loaderPageFor(program, program.wishes.ramBytes) === undefined) {
    console.error(
      `${path}: warning: the program leaves no page free for a loader, so this tape will not boot by itself`,
    );
  }
  return { path, content: naming(program.name, () => OUTPUT_FORMATS[format](program)) };
}
