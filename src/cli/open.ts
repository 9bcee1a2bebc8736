import { OUTPUT_FORMATS } from '../formats/output.ts';
import { type Program, type ReadOptions, readProgram } from '../formats/program.ts';
import { loaderPageFor } from '../formats/punch-tape.ts';
import { naming } from '../support/input-error.ts';
import { findIncludeOnDisk, readInputFile } from './files.ts';
import type { Output } from './options.ts';

export function openProgram(path: string, options: ReadOptions): Program {
  const program = readProgram(readInputFile(path), { ...options, findInclude: findIncludeOnDisk });
  for (const warning of program.warnings) console.error(warning);
  return program;
}

export function outputFile(program: Program, { path, format }: Output): { path: string; content: Uint8Array } {
  if (format === 'tap' && loaderPageFor(program, program.wishes.ramBytes) === undefined) {
    console.error(
      `${path}: warning: the program leaves no page free for a loader, so this tape will not boot by itself`,
    );
  }
  return { path, content: naming(program.name, () => OUTPUT_FORMATS[format](program)) };
}
