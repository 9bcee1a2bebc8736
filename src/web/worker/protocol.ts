// Everything that passes between the page and the worker in which the machine lives.

import type { Input } from '../../machine/inputs.ts';
import type { Snapshot } from '../../machine/state.ts';
import type { MachineView } from './view.ts';

export type ToWorker =
  | { type: 'input'; input: Input }
  /** In T-states a second. */
  | { type: 'speed'; speed: number }
  /** Whether frames should bring a copy of memory. */
  | { type: 'watchMemory'; on: boolean }
  | { type: 'radio'; on: boolean }
  | { type: 'snapshot' }
  /** The page has shown this many more of the printed bytes. */
  | { type: 'shown'; bytes: number };

export interface Frame {
  type: 'frame';
  view: MachineView;
  brightness: Float32Array;
  printed: Uint8Array;
  /** Only when it has changed. */
  readerTape?: Uint8Array;
  ram?: Uint8Array;
  radio?: Float32Array;
  /** How many inputs the machine has taken, so that the page can tell a frame from before its latest. */
  inputsTaken: number;
}

export type FromWorker = Frame | { type: 'snapshot'; snapshot: Snapshot };
