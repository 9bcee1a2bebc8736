import { assemble } from '../../src/assembler/assemble.ts';
import { formatDiagnostic } from '../../src/assembler/diagnostics.ts';
import { hex } from '../../src/support/numbers.ts';

/** In these short sources, " / " separates lines. */
export const linesOf = (source) => source.replaceAll(' / ', '\n');

/** The bytes as `3E 01 @0100 76`, and the first line of each message. */
export function tryAssembling(source, options = {}) {
  const { segments, diagnostics } = assemble(linesOf(source), { name: 'a.asm', ...options });
  const runs = segments.map(({ address, bytes }) => [
    ...(address ? [`@${hex(address, 4)}`] : []),
    ...Array.from(bytes, (byte) => hex(byte, 2)),
  ]);
  return { bytes: runs.flat().join(' '), messages: diagnostics.map((each) => formatDiagnostic(each).split('\n')[0]) };
}
