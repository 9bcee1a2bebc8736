// What CP/M's command processor leaves in page zero for a program: its first two arguments as file control blocks,
// and the rest of the command line.
import { DEFAULT_BUFFER } from '../machine/boards/cpm/layout.ts';
import type { Segment } from '../machine/memory.ts';
import { asciiBytes } from '../support/bytes.ts';
import { RECORD_BYTES } from '../support/cpm-files.ts';
import { InputError } from '../support/input-error.ts';
import { plainAscii } from '../support/text.ts';

const FIRST_FCB = 0x5c;
const FCB_SPACING = 16;
/** A count comes before it, and a space and a zero around it. */
const LONGEST_TAIL = RECORD_BYTES - 3;
/** It matches nothing more at a mark that ends a name, such as the `=` of `B:=A:X`. */
const FILE_NAME = / *(?:([A-Z]):)?([^ =_.:;<>]*)(?:\.([^ =_.:;<>]*))?/gy;

const field = (text: string, length: number): string =>
  text.replace(/\*.*/, '?'.repeat(length)).padEnd(length).slice(0, length);

export function commandSegment(commandTail = ''): Segment {
  const words = plainAscii(commandTail).trim().toUpperCase();
  if (words.length > LONGEST_TAIL)
    throw new InputError(`its arguments come to ${words.length} characters, and CP/M has room for ${LONGEST_TAIL}`);
  const tail = words && ` ${words}`;
  const bytes = new Uint8Array(DEFAULT_BUFFER + RECORD_BYTES - FIRST_FCB);
  const names = [...tail.matchAll(FILE_NAME)];
  for (const index of [0, 1]) {
    const [, drive = '@', stem = '', type = ''] = names[index] ?? [];
    bytes.set([drive.charCodeAt(0) - 0x40, ...asciiBytes(field(stem, 8) + field(type, 3))], index * FCB_SPACING);
  }
  bytes.set([tail.length, ...asciiBytes(tail)], DEFAULT_BUFFER - FIRST_FCB);
  return { address: FIRST_FCB, bytes };
}
