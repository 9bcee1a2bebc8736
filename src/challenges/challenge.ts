import type { Registers } from '../cpu/state.ts';

/** What a trial of the learner's program came to. */
export interface Outcome {
  ram: Uint8Array;
  cpu: Registers;
  halted: boolean;
  printed: string;
  /** A byte was sent while the transmitter was still full. */
  overfilled: boolean;
  ticksLost: number;
}

/** Writes numbers as the learner has chosen to see them. */
export interface Words {
  byte(value: number): string;
  address(value: number): string;
}

/** One input to try a program on. */
export interface Trial {
  /** Completes "With ...". */
  name: string;
  sense?: number;
  /** Bytes to put at the data address first. */
  data?: number[];
  /** Set at the start or, where a main loop is given, once that loop is going round. */
  registers?: Partial<Registers>;
  /** Each key, and the millisecond at which it is pressed. */
  keys?: [key: string, ms: number][];
  ms: number;
  /** What is wrong, if anything is. */
  fault(outcome: Outcome, words: Words): string | undefined;
}

export interface Challenge {
  /** Kept in users' browsers, so never to be changed. */
  id: string;
  title: string;
  summary: string;
  /** Addresses are written as `hexAddress` writes them, so that the page can show them in either radix. */
  task: string;
  /** Where the learner's code goes, and the lines there that solve it. */
  origin: number;
  solution: string;
  /** Code that comes with the challenge, and that the judge puts back whatever has become of it. */
  given?: string;
  /** Bytes to try it on by hand. */
  sample?: string;
  hints: string[];
  trials: Trial[];
}

/** Where every challenge finds its input and leaves its answer: 200 in octal. */
export const DATA = 0x80;

export function wrongByte({ ram }: Outcome, words: Words, address: number, wanted: number): string | undefined {
  if (ram[address] === wanted) return undefined;
  return `address ${words.address(address)} held ${words.byte(ram[address])}, and should hold ${words.byte(wanted)}`;
}

export const neverHalted = ({ halted }: Outcome): string | undefined => (halted ? undefined : 'it never halted');
