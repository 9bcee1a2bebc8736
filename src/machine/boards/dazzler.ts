// Cromemco's Dazzler. It has no memory: for each row of bytes it holds the CPU, and reads the row from main RAM.
import * as v from 'valibot';
import { byte, count, flag } from '../../support/schemas.ts';
import type { Picture } from '../picture.ts';
import type { Timer } from '../scheduler.ts';
import { type Backplane, type Board, type BoardKind, FLOATING } from './board.ts';
import { VIDEO_JUMPER, type VideoSettings } from './video-jumper.ts';

export const DAZZLER_PORT = { control: 0x0e, format: 0x0f };
export const DAZZLER_FORMAT = { fine: 0x40, large: 0x20, colour: 0x10, ink: 0x0f };

const ON = 0x80;
const BLOCK_BYTES = 512;
const BETWEEN_FIELDS = 0x3f;
const IN_FIELD = 0x7f;
const ODD_ROW = 0x80;
/** 192 lines are shown and 64 are blank, at 125 T-states each. */
const SHOWN_T_STATES = 24_000;
const FIELD_T_STATES = 32_000;
/** The large picture's hold is what makes the manual's 15%. */
const ROWS = {
  large: { everyTStates: 375, heldTStates: 78 },
  small: { everyTStates: 750, heldTStates: 39 },
};
/** A look or two at the port may be a search of them all. This many is a wait for the picture's end. */
const LOOKS_OF_A_WAIT = 64;

export interface DazzlerState {
  control: number;
  format: number;
  /** A program has shown that it wants the board. */
  wanted: boolean;
  looks: number;
}

export class Dazzler implements Board {
  readonly ports = Object.values(DAZZLER_PORT);
  private readonly rowTimer: Timer;

  constructor(
    private readonly state: DazzlerState,
    private readonly backplane: Backplane<VideoSettings>,
  ) {
    this.rowTimer = backplane.scheduler.timer('dazzler row', () => {
      backplane.hold(this.rows.heldTStates);
      this.rewire();
    });
  }

  get fitted(): boolean {
    const { video } = this.backplane.setup;
    return video === 'dazzler' || (video === 'auto' && this.state.wanted);
  }

  get guess(): Board['guess'] {
    const guessed = this.backplane.setup.video === 'auto' && this.state.wanted;
    return guessed ? { text: 'it wants a Dazzler, so one has been fitted, with joysticks', flag: 'video' } : undefined;
  }

  picture(ram: Uint8Array): Picture | undefined {
    if (!this.isOn) return undefined;
    const { control, format } = this.state;
    const start = (control & ~ON) * BLOCK_BYTES;
    const bytes = new Uint8Array(format & DAZZLER_FORMAT.large ? 4 * BLOCK_BYTES : BLOCK_BYTES);
    const belowTop = ram.subarray(start, start + bytes.length);
    bytes.set(belowTop);
    bytes.set(ram.subarray(0, bytes.length - belowTop.length), belowTop.length);
    return { board: 'dazzler', format, bytes };
  }

  peek(port: number): number {
    if (port !== DAZZLER_PORT.control || !this.fitted) return FLOATING;
    const elapsed = this.backplane.scheduler.now % FIELD_T_STATES;
    if (elapsed >= SHOWN_T_STATES) return BETWEEN_FIELDS;
    return Math.floor(elapsed / this.rows.everyTStates) % 2 ? IN_FIELD | ODD_ROW : IN_FIELD;
  }

  input(port: number): number {
    const { state } = this;
    const value = this.peek(port);
    if (port === DAZZLER_PORT.control && this.mayBeWanted) state.wanted = ++state.looks >= LOOKS_OF_A_WAIT;
    return value;
  }

  output(port: number, value: number): void {
    const { state } = this;
    if (port === DAZZLER_PORT.format) state.format = value;
    else state.control = value;
    state.wanted ||= (state.control & ON) !== 0;
    this.rewire();
  }

  isForeseeable(port: number): boolean {
    return port !== DAZZLER_PORT.control || !(this.fitted || this.mayBeWanted);
  }

  /** Holding the CPU only slows it, and a loop that changes nothing cannot tell. */
  willDisturb(): boolean {
    return false;
  }

  clear(): void {
    this.output(DAZZLER_PORT.control, 0);
  }

  rewire(): void {
    const { now } = this.backplane.scheduler;
    const { everyTStates } = this.rows;
    const elapsed = now % FIELD_T_STATES;
    const nextRow = (Math.floor(elapsed / everyTStates) + 1) * everyTStates;
    if (this.isOn) this.rowTimer.book(now - elapsed + (nextRow < SHOWN_T_STATES ? nextRow : FIELD_T_STATES));
    else this.rowTimer.cancel();
  }

  get mayBeWanted(): boolean {
    return this.backplane.setup.video === 'auto' && !this.state.wanted;
  }

  private get isOn(): boolean {
    return (this.state.control & ON) !== 0 && this.fitted;
  }

  private get rows(): typeof ROWS.large {
    return this.state.format & DAZZLER_FORMAT.large ? ROWS.large : ROWS.small;
  }
}

export const DAZZLER: BoardKind<DazzlerState, VideoSettings, Dazzler> = {
  card: {
    name: 'Dazzler',
    maker: 'Cromemco',
    about:
      'Put colour on a television in 1976. It has no memory of its own: it takes the bus from the CPU to read each row, which slows the program and lights HLDA.',
  },
  createState: () => ({ control: 0, format: 0, wanted: false, looks: 0 }),
  schema: v.object({ control: byte, format: byte, wanted: flag, looks: count }),
  jumpers: { video: VIDEO_JUMPER },
  build: (state, backplane) => new Dazzler(state, backplane),
};
