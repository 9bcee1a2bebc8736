// What the full-speed core and its caller agree on. The core's memory starts with the machine's 64K.
import type { Registers } from './state.ts';

export const LAYOUT = {
  writable: 0x10000,
  flags: 0x10100,
  registers: 0x10300,
  adjusted: 0x10400,
  end: 0x12800,
} as const;

export const CORE_REGISTERS: readonly (keyof Registers)[] = ['a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'sp', 'pc'];

export const MOST_WAIT_STATES = 15;

/** Added to the byte that an input gives. */
export const INPUT = {
  /** Once for each. */
  waitState: 0x100,
  /** Until something else happens, reading this port again soon gives the same, so the core need not ask. */
  repeats: 0x1000,
} as const;

/** How soon is soon. */
export const REPEAT_T_STATES = 200;
