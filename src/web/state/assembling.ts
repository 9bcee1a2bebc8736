import { type Assembly, assemble } from '../../assembler/assemble.ts';
import { findAmong, type SourceFile } from '../../assembler/includes.ts';
import { type Program, programFromAssembly } from '../../formats/program.ts';
import { findBundled } from '../../shelf/sources.ts';
import { InputError } from '../../support/input-error.ts';
import { sourceNamed, sources } from './sources.ts';

/** Includes are sought among `others`, and then among the bundled programs' own. */
export function assembleAmong({ name, text }: SourceFile, others: readonly SourceFile[]): Assembly {
  const find = findAmong(others);
  return assemble(text, { name, findInclude: (wanted, from) => find(wanted, from) ?? findBundled(wanted, from) });
}

export const assemblyOfOwn = (name: string): Assembly =>
  assembleAmong(sourceNamed(name) ?? { name, text: '' }, sources.peek());

/** One of the user's files as a program. It is refused with its first error, since the editor shows the rest. */
export function assembleOwn(name: string, assembly: Assembly = assemblyOfOwn(name)): Program {
  const fault = assembly.diagnostics.find(({ severity }) => severity === 'error');
  if (fault) throw new InputError(`${fault.file}:${fault.line}:${fault.column}: error: ${fault.message}`);
  if (assembly.segments.length === 0) throw new InputError(`${name} makes no bytes yet.`);
  return programFromAssembly(name, assembly);
}
