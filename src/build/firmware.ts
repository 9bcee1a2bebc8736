import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from '../assembler/assemble.ts';
import { formatDiagnostic } from '../assembler/diagnostics.ts';
import { flatten } from '../machine/image.ts';

export const PROGRAMS_FOLDER: string = join(import.meta.dirname, '../../assets/programs');

function assembleFirmware(name: string, edit: (source: string) => string = (source) => source): number[] {
  const assembly = assemble(edit(readFileSync(join(PROGRAMS_FOLDER, 'firmware', name), 'utf8')), {
    name,
    dialect: 'intel',
  });
  if (assembly.diagnostics.length > 0) throw new Error(assembly.diagnostics.map(formatDiagnostic).join('\n'));
  return [...flatten(assembly, assembly.segments[0].address)];
}

/** The 8080 code that the simulator itself needs, as a module. */
export function writeFirmware(): string {
  const loader = assembleFirmware('loader.asm');
  const pageUp = assembleFirmware('loader.asm', (source) => source.replace(/ORG +0$/m, 'ORG 100H'));
  const pageBytes = loader.flatMap((byte, offset) => (byte === pageUp[offset] ? [] : offset));
  const dropped = loader.findIndex((byte, offset) => byte === offset + 1);
  if (dropped >= 0)
    throw new Error(`The bootstrap would drop byte ${dropped} of the loader as leader; move the code by a byte.`);
  const minidiskBoot = assembleFirmware('boot.asm', (source) => source.replace(/^ROUND +EQU +32/m, 'ROUND EQU 16'));
  return `// Written by src/build/firmware.ts.
export const LOADER: Uint8Array = Uint8Array.of(${loader});
/** The offsets of the loader's bytes that hold its own page. */
export const LOADER_PAGE_BYTES: readonly number[] = [${pageBytes}];
export const BOOT_PROM: Uint8Array = Uint8Array.of(${assembleFirmware('boot.asm')});
export const MINIDISK_BOOT_PROM: Uint8Array = Uint8Array.of(${minidiskBoot});
`;
}
