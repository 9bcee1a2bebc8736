import { type Assembly, assemble } from '../../assembler/assemble.ts';
import { findAmong, type SourceFile } from '../../assembler/includes.ts';
import { findBundled } from '../../shelf/sources.ts';

/** Includes are sought among `others`, and then among the bundled programs' own. */
export function assembleAmong({ name, text }: SourceFile, others: readonly SourceFile[]): Assembly {
  const find = findAmong(others);
  return assemble(text, { name, findInclude: (wanted, from) => find(wanted, from) ?? findBundled(wanted, from) });
}
