import { type Program, type ReadOptions, readProgram } from '../formats/program.ts';
import { findIncludeOnDisk, readInputFile } from './files.ts';

export function openProgram(path: string, options: ReadOptions): Program {
  const program = readProgram(readInputFile(path), { ...options, findInclude: findIncludeOnDisk });
  for (const warning of program.warnings) console.error(warning);
  return program;
}
