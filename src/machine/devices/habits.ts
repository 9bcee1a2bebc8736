// Period software wants capitals and has its own ideas about Backspace. The terminal works out which kind it is
// talking to from whatever the program prints before the first key.
import type { Setup } from '../setup.ts';

const GREETING_LIMIT = 240;
const RUBOUT = 0x7f;
const ERASE_BYTES = { underscore: 0x5f, rubout: RUBOUT, backspace: 0x08 };

export interface HabitsState {
  greeting: string;
  greeted: boolean;
}

export const createHabitsState = (): HabitsState => ({ greeting: '', greeted: false });

export function hear(state: HabitsState, byte: number): void {
  if (!state.greeted && state.greeting.length < GREETING_LIMIT) state.greeting += String.fromCharCode(byte & 0x7f);
}

/** A program that greets, but with no small letter, is taken to know none. */
function isPeriod({ greeting }: HabitsState): boolean {
  return /[!-~]/.test(greeting) && !/[a-z]/.test(greeting);
}

export function wantsCapitals(state: HabitsState, { capitals, teletype }: Setup): boolean {
  return teletype || (capitals === 'auto' ? isPeriod(state) : capitals === 'on');
}

export function eraseKey(state: HabitsState, { backspace }: Setup): keyof typeof ERASE_BYTES {
  if (backspace !== 'auto') return backspace;
  if (!isPeriod(state)) return 'backspace';
  // MITS BASIC asks this on a cold start, and says only OK after RESET.
  return /MEMORY SIZE|^[\s\0]*OK/.test(state.greeting) ? 'underscore' : 'rubout';
}

/** The byte that goes down the line for a key. The Backspace key comes as a rubout. */
export function byteForKey(state: HabitsState, setup: Setup, key: number, typed: boolean): number {
  state.greeted = true;
  if (typed && key === RUBOUT) return ERASE_BYTES[eraseKey(state, setup)];
  return key >= 0x61 && key <= 0x7a && wantsCapitals(state, setup) ? key - 0x20 : key;
}
