// Everything that passes between the page and the worker in which the machine lives.
import type { Breakpoints } from '../../debugger/breakpoints.ts';
import type { Command, Outcome } from '../../debugger/debugger.ts';
import type { InterruptRecord } from '../../debugger/interrupt-log.ts';
import type { SavedMachine } from '../../formats/saved-machine.ts';
import type { Input } from '../../machine/inputs.ts';
import type { MachineView } from './view.ts';

/** How the page wants the machine run and watched. None of it is the machine's own state. */
export interface Settings {
  /** In T-states a second. */
  speed: number;
  radio: boolean;
  watchMemory: boolean;
  watchInterrupts: boolean;
  breakpoints: Breakpoints;
}

/** These change the machine, and are counted. */
export type Action =
  { type: 'input'; input: Input } | { type: 'debug'; command: Command } | { type: 'restore'; saved: SavedMachine };

export const replacesMachine = (action: Action): boolean =>
  action.type === 'restore' || (action.type === 'input' && action.input.type === 'load');

export type ToWorker =
  | Action
  | { type: 'settings'; settings: Partial<Settings> }
  | { type: 'save' }
  /** The page has shown this many more of the printed bytes. */
  | { type: 'shown'; bytes: number };

export interface Printing {
  bytes: Uint8Array;
  /** They take the place of everything so far, because the machine has gone back or been replaced. */
  replaces: boolean;
}

export interface Timeline {
  record: InterruptRecord;
  advice: string[];
}

export interface DebugView {
  inThePast: boolean;
  outcome?: Outcome;
}

export interface Frame {
  type: 'frame';
  view: MachineView;
  debug: DebugView;
  brightness: Float32Array;
  /** One for each terminal. */
  printing: Printing[];
  /** How many actions the machine has taken, so that the page can tell a frame from before its latest. */
  actionsTaken: number;
  /** Only when it has changed. */
  readerTape?: Uint8Array;
  /** These come only while the settings ask for them. */
  ram?: Uint8Array;
  radio?: Float32Array;
  timeline?: Timeline;
}

export type FromWorker = Frame | { type: 'saved'; saved: SavedMachine };
