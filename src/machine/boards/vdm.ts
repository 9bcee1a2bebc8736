// Processor Technology's VDM-1: 1K of its own RAM, shown as 16 rows of 64 characters.
import * as v from 'valibot';
import { byte, flag, moment } from '../../support/schemas.ts';
import { CLOCK_HZ } from '../constants.ts';
import type { Picture, VdmSwitches } from '../picture.ts';
import { type Backplane, type Board, type BoardKind, FLOATING, type Jumper, type OwnMemory } from './board.ts';
import { VIDEO_JUMPER, type VideoSettings } from './video-jumper.ts';

const VDM_PORT = 0xc8;
const SCREEN: OwnMemory = { start: 0xcc00, end: 0xd000, writable: true };
const SPACE = 0x20;
const TIMER_RUNNING = 0x01;
const PAST_MARGIN = 0x02;
/** The real one-shot runs for a quarter to a half of a second. */
const TIMER_T_STATES = (CLOCK_HZ * 3) / 8;
const LINE_T_STATES = 128;
/** 576 dots at 13.5 MHz. */
const SHOWN_T_STATES = 85;

export type VdmSettings = VideoSettings & VdmSwitches;

export interface VdmState {
  scroll: number;
  scrolledAt: number;
  /** A program has shown that it wants the board. */
  wanted: boolean;
}

export class Vdm implements Board {
  readonly ports = [VDM_PORT];

  constructor(
    private readonly state: VdmState,
    private readonly backplane: Backplane<VdmSettings>,
  ) {}

  get fitted(): boolean {
    const { video } = this.backplane.setup;
    return video === 'vdm' || (video === 'auto' && this.state.wanted);
  }

  get guess(): Board['guess'] {
    const guessed = this.backplane.setup.video === 'auto' && this.state.wanted;
    return guessed ? { text: 'it wants a VDM-1, so one has been fitted', flag: 'video' } : undefined;
  }

  get memory(): OwnMemory[] {
    return this.fitted ? [SCREEN] : [];
  }

  picture(ram: Uint8Array): Picture | undefined {
    if (!this.fitted) return undefined;
    const { contrast, cursor, controls } = this.backplane.setup;
    const bytes = ram.slice(SCREEN.start, SCREEN.end);
    return { board: 'vdm', scroll: this.state.scroll, bytes, contrast, cursor, controls };
  }

  peek(): number {
    if (!this.fitted) return FLOATING;
    const { now } = this.backplane.scheduler;
    return (
      (now - this.state.scrolledAt < TIMER_T_STATES ? TIMER_RUNNING : 0) |
      (now % LINE_T_STATES >= SHOWN_T_STATES ? PAST_MARGIN : 0)
    );
  }

  input(): number {
    return this.peek();
  }

  output(_port: number, value: number): void {
    const { state, backplane, fitted } = this;
    Object.assign(state, { scroll: value, scrolledAt: backplane.scheduler.now, wanted: true });
    if (fitted || !this.fitted) return;
    backplane.remap();
    // Where there was no RAM, what the program has written so far is lost, and is most likely a cleared screen.
    for (let address = Math.max(SCREEN.start, backplane.setup.ramBytes); address < SCREEN.end; address++)
      backplane.access.poke(address, SPACE);
  }

  isForeseeable(): boolean {
    return !this.fitted;
  }

  willDisturb(): boolean {
    return false;
  }
}

function switchPair<Value extends string>(name: string, label: string, choices: Value[]): Jumper<Value> {
  const help = `the VDM-1's ${label.toLowerCase()}: ${choices.join(', ')}`;
  return { label, initial: choices[0], choices, flag: { name, argument: 'HOW', help } };
}

export const VDM: BoardKind<VdmState, VdmSettings, Vdm> = {
  card: {
    name: 'VDM-1',
    maker: 'Processor Technology',
    about:
      'Shows its own 1K of memory as 16 rows of 64 characters. A program changes the screen by storing a byte, hundreds of times faster than a terminal could follow.',
  },
  createState: () => ({ scroll: 0, scrolledAt: -CLOCK_HZ, wanted: false }),
  schema: v.object({ scroll: byte, scrolledAt: moment, wanted: flag }),
  jumpers: {
    video: VIDEO_JUMPER,
    contrast: switchPair('contrast', 'Contrast', ['normal', 'reversed']),
    cursor: switchPair('cursor', 'Cursor', ['steady', 'blinking', 'none']),
    controls: switchPair('controls', 'Control codes', ['shown', 'obeyed', 'hidden']),
  },
  build: (state, backplane) => new Vdm(state, backplane),
};
