// Everything that passes between the page and the worker in which the machine lives.
import type { Finding } from '../../checker/checker.ts';
import type { Breakpoints } from '../../debugger/breakpoints.ts';
import type { Command, Outcome } from '../../debugger/debugger.ts';
import type { SourceDigest } from '../../debugger/interrupt-digest.ts';
import type { InterruptRecord } from '../../debugger/interrupt-log.ts';
import type { News } from '../../diagnosis/examiner.ts';
import type { SavedMachine } from '../../formats/saved-machine.ts';
import type { Input } from '../../machine/inputs.ts';
import type { Picture } from '../../machine/picture.ts';
import type { Radix } from '../../support/numbers.ts';
import type { FileView, MachineView } from './view.ts';

/** How the page wants the machine run and watched. None of it is the machine's own state. */
export interface Settings {
  /** In T-states a second. */
  speed: number;
  slowsOnGuess: boolean;
  /** No time passes, while the page works out a change from the machine as it stands. */
  held: boolean;
  radio: boolean;
  watchMemory: boolean;
  /** For the timeline, whose advice is in this radix. */
  watchInterrupts: boolean;
  radix: Radix;
  /** For the live watch. */
  digestInterrupts: boolean;
  breakpoints: Breakpoints;
}

/** A whole machine, and whether the user has typed at it, deposited into it or changed a disk of it. */
export interface HeldMachine {
  saved: SavedMachine;
  worked: boolean;
}

/** These change the machine, and are counted. */
export type Action =
  | {
      type: 'input';
      input: Input;
      /** What a load is of. */
      program?: SavedMachine['program'];
      /** A load was asked for at drive A, with this line. */
      command?: string;
      /** The page did it by itself, so it is no work of the user's. */
      scripted?: boolean;
      /**
       * A load is checked until the next load, restore or power-off, or until the debugger goes back. The checker sees
       * every cycle, so meanwhile maximum speed is that of the cycle-exact core.
       */
      check?: boolean;
    }
  | { type: 'debug'; command: Command }
  | ({ type: 'restore' } & HeldMachine);

export const replacesMachine = (action: Action): boolean =>
  action.type === 'restore' || (action.type === 'input' && action.input.type === 'load');

/** The two differ while the debugger has gone back. */
export type Moment = 'shown' | 'present';

export type ToWorker =
  | Action
  | { type: 'settings'; settings: Partial<Settings> }
  | { type: 'save'; moment: Moment }
  /** The page has shown this many more of the printed bytes. */
  | { type: 'shown'; bytes: number };

/** Printed at each load. It undoes whatever modes the last program left the screen in, and clears it. */
export const FRESH_PAGE = '\x18\x1b[!p\x1b[2J\x1b[H';

export interface Printing {
  bytes: Uint8Array;
  /** They take the place of everything so far, because the machine has gone back or been replaced. */
  replaces: boolean;
}

export interface Timeline {
  record: InterruptRecord;
  advice: string[];
}

/** The interrupts since the last frame. */
export interface InterruptDigest {
  /** Earlier digests were of another program, or another run of it. */
  fresh: boolean;
  /** The machine is running above 2 MHz, where watching could slow it. */
  tooFast: boolean;
  /** The real time that it stands for. */
  ms: number;
  sources: SourceDigest[];
  /** Time goes on, but no frame will come until something changes. */
  rests: boolean;
}

export interface DebugView {
  inThePast: boolean;
  outcome?: Outcome;
}

export interface PictureChange {
  /** Nothing, while no board has one on. */
  picture?: Picture;
  /** After a load or a restore, it is another machine's. */
  cause: 'load' | 'restore' | 'change';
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
  /** What the checker has found since the last frame. */
  findings: Finding[];
  /** What has been worked out about the program since the last frame. */
  news?: News;
  /** These come only when they have changed. */
  readerTape?: Uint8Array;
  driveA?: FileView[];
  video?: PictureChange;
  /** The joysticks' speakers since the last frame, unless they were silent. */
  speakers?: Float32Array;
  /** These come only while the settings ask for them. */
  ram?: Uint8Array;
  radio?: Float32Array;
  timeline?: Timeline;
  interrupts?: InterruptDigest;
}

export type FromWorker =
  | Frame
  | ({ type: 'saved' } & HeldMachine)
  /** Another machine has taken this one's place. It comes whole if work would otherwise be lost with it. */
  | { type: 'replaced'; saved?: SavedMachine; actionsTaken: number };
