import type { Segment } from '../../machine/memory.ts';
import { InputError } from '../../support/input-error.ts';

/** One way to take a printed program. */
export interface Reading {
  /** What `--reading` calls it. */
  id: string;
  /** Such as "an octal table with split addresses". */
  description: string;
  segments: Segment[];
  start?: number;
  hasAddresses: boolean;
  warnings: string[];
  /** The addresses of the words that a listing marks as moving with the program. */
  relocations?: number[];
}

/** Text that is known for a printed program, though it may yet prove to have a fault. */
export interface Printout {
  /** The numbers of the lines that hold its bytes. */
  lines: ReadonlySet<number>;
  /** Likeliest first. With an id, that reading is tried even if a likelier one has a fault. */
  read(id?: string): Reading[];
}

export const faultAt = (line: number, message: string): InputError => new InputError(`line ${line}: ${message}`);
