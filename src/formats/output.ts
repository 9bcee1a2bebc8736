import { writeCassetteWav } from '../audio/write-wav.ts';
import { CPM_PROGRAM_ADDRESS } from '../machine/boards/cpm/layout.ts';
import { flatten } from '../machine/image.ts';
import { asciiBytes } from '../support/bytes.ts';
import { InputError } from '../support/input-error.ts';
import { hexAddress } from '../support/numbers.ts';
import { writeIntelHex } from './intel-hex.ts';
import type { Program } from './program.ts';
import { punchTape } from './punch-tape.ts';

/** The files that a program can be written as, by extension. */
export const OUTPUT_FORMATS = {
  hex: (program: Program): Uint8Array => asciiBytes(writeIntelHex(program)),
  bin: (program: Program): Uint8Array => flatten(program, program.segments[0]?.address ?? 0),
  tap: punchTape,
  wav: (program: Program): Uint8Array => writeCassetteWav(punchTape(program)),
  com(program: Program): Uint8Array {
    const lowest = program.segments[0]?.address ?? CPM_PROGRAM_ADDRESS;
    if (lowest < CPM_PROGRAM_ADDRESS) {
      throw new InputError(
        `a .com file loads at 0100h, but this program starts at ${hexAddress(lowest)}; begin it with ORG 100H`,
      );
    }
    return flatten(program, CPM_PROGRAM_ADDRESS);
  },
};

export type OutputFormat = keyof typeof OUTPUT_FORMATS;
