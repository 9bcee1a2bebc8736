import type { Assembly } from '../assembler/assemble.ts';
import { mapLines } from '../assembler/line-map.ts';

export interface Place {
  file: string;
  line: number;
}

/** Gives a way to find the source line that made the byte at an address. Where two did, the later is in memory. */
export function placesIn(assembly: Assembly | undefined): (address: number) => Place | undefined {
  const lines = assembly ? mapLines(assembly) : [];
  return (wanted) => {
    const found = lines.findLast(({ address, bytes }) => wanted >= address && wanted < address + bytes.length);
    return found && { file: found.file, line: found.line };
  };
}
