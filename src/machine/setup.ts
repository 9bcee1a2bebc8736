import type { BoardKind, Jumper } from './boards/board.ts';
import { BOARDS } from './boards/list.ts';
import { type CaseSetup, MEMORY_BYTES } from './constants.ts';

type Kinds = typeof BOARDS;
export type BoardName = keyof Kinds;

type SettingsOf<Kind> = Kind extends { jumpers?: infer Jumpers }
  ? { [Name in keyof Jumpers]: Jumpers[Name] extends Jumper<infer Value> ? Value : never }
  : never;
type AllAtOnce<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** Everything that would be set with the lid off, and the terminal's habits. */
export type Setup = CaseSetup & AllAtOnce<SettingsOf<Kinds[BoardName]>>;

/** The list, for code that treats every board alike. */
export const KINDS = Object.entries(BOARDS) as unknown as [BoardName, BoardKind<object>][];

/** Each board's jumpers, under their names in the set-up. Two boards may share one. */
export const BOARD_JUMPERS = Object.entries(Object.assign({}, ...KINDS.map(([, kind]) => kind.jumpers))) as [
  keyof Setup,
  Jumper<string | number>,
][];

const CASE_DEFAULTS: CaseSetup = {
  ramBytes: MEMORY_BYTES,
  jumpers: { sio: 'cpu', '2sio': 'cpu', acr: 'cpu' },
  teletype: false,
  console: 'auto',
  capitals: 'auto',
  backspace: 'auto',
};

export const DEFAULT_SETUP = {
  ...CASE_DEFAULTS,
  ...Object.fromEntries(BOARD_JUMPERS.map(([name, { initial }]) => [name, initial])),
} as Readonly<Setup>;

/** Bytes from a pipe or a script are passed as they are; only a person at a keyboard needs help with period habits. */
export const PIPED_SETUP: Readonly<Partial<Setup>> = { capitals: 'off', backspace: 'rubout' };
