import { statSync } from 'node:fs';
import type { IncludeFinder } from '../assembler/includes.ts';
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

/** `path` may also be the name of a bundled program. */
export function openProgram(path: string, options: ReadOptions): Program {
  if (/^\w{1,40}$/.test(path) && !statSync(path, { throwIfNoEntry: false })?.isFile()) return shelfProgram(path);
  const program = readProgram(readInputFile(path), { ...options, findInclude });
  for (const warning of program.warnings) console.error(warning);
  return program;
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
