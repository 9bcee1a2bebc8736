// Programs as they are printed: tables of numbers, dumps, assemblers' listings and S-records.
import { InputError, naming } from '../../support/input-error.ts';
import { expectsCpm, moveTo, type Program, warningsAbout } from '../decoded.ts';
import { findPrintout } from './find.ts';
import type { Reading } from './reading.ts';

export type { Reading };

/** Likeliest first, and none if the text is no printed program. Throws if it is one with a fault. */
export function readPrinted(text: string): Reading[] {
  return findPrintout(text)?.read() ?? [];
}

/** The bytes as they must be when the program has been moved by `shift`. */
function relocated({ segments, relocations = [] }: Reading, shift: number): Reading['segments'] {
  return segments.map(({ address, bytes }) => {
    const view = new DataView(bytes.slice().buffer);
    for (const at of relocations.map((each) => each - address).filter((at) => at >= 0 && at < bytes.length - 1))
      view.setUint16(at, view.getUint16(at, true) + shift, true);
    return { address, bytes: new Uint8Array(view.buffer) };
  });
}

/** `load` places text that has no addresses, and moves the lowest address of text that has. */
export function programFromReading(name: string, reading: Reading, load?: number): Program {
  const lowest = reading.segments[0].address;
  const image = { segments: relocated(reading, (load ?? lowest) - lowest), start: reading.start };
  const { segments, start } = naming(name, () => moveTo(image, load ?? lowest));
  const unlinked = reading.relocations && load === undefined;
  const notes = unlinked ? ['the listing is of relocatable code, loaded as listed; for CP/M, load it at 0100h'] : [];
  const warnings = warningsAbout(name, [...reading.warnings, ...notes]);
  return { name, segments, start, wishes: {}, warnings, cpm: expectsCpm(segments) };
}

/** For the command and the library, which cannot ask: takes the reading named or the likeliest, and names the others. */
export function readPrintedProgram(name: string, text: string, options: { load?: number; reading?: string }): Program {
  const readings = findPrintout(text)?.read(options.reading) ?? [];
  const taken = readings.find(({ id }) => id === (options.reading ?? id));
  const offer = ({ id, description }: Reading): string => `${description} (--reading ${id})`;
  if (!taken)
    throw new InputError(`it has no reading called ${options.reading}; it can be ${readings.map(offer).join(' or ')}`);
  const program = programFromReading(name, taken, options.load);
  if (options.reading === undefined && readings.length > 1) {
    const others = readings.slice(1).map(offer).join(' or ');
    program.warnings.unshift(...warningsAbout(name, [`read as ${taken.description}; it could also be ${others}`]));
  }
  return program;
}
