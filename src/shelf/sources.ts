import type { IncludeFinder, SourceFile } from '../assembler/includes.ts';
import { SHELF_SOURCES } from '../generated/shelf-sources.ts';

/** Only by its whole path, such as lib/serial.inc, so that someone's own missing file is never quietly stood in for. */
export const findBundled: IncludeFinder = (name) =>
  SHELF_SOURCES.find((source) => source.name === name.toLowerCase() && name.includes('/'));

export function bundledSource(program: string): SourceFile | undefined {
  return SHELF_SOURCES.find(({ name }) => name === `${program}.asm`);
}
