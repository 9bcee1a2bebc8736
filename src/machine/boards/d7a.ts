// Cromemco's D+7A, with a JS-1 console on each of its first two pairs of channels. It is fitted with the Dazzler.
import * as v from 'valibot';
import { wholeNumber } from '../../support/schemas.ts';
import { type Backplane, type Board, type BoardKind, FLOATING } from './board.ts';
import { DAZZLER_PORT } from './dazzler.ts';
import { VIDEO_JUMPER, type VideoSettings } from './video-jumper.ts';

const BUTTONS_PORT = 0x18;
const SPEAKER_PORTS = [0x19, 0x1b];
const CONVERSION_WAIT_STATES = 11;
/** Some games take the very ends of the range for the other side. */
export const STICK_REACH = 126;

export interface Joystick {
  /** Right and forward are positive, up to `STICK_REACH`. */
  x: number;
  y: number;
  /** A bit is set for each of buttons 1 to 4 that is held. */
  buttons: number;
}

export interface D7aState {
  sticks: Joystick[];
}

export class D7a implements Board {
  readonly ports = Array.from({ length: 8 }, (_, channel) => BUTTONS_PORT + channel);
  /** `level` is from -128 to 127, and holds until the next. */
  onSound?: (speaker: number, level: number, tStates: number) => void;

  constructor(
    private readonly state: D7aState,
    private readonly backplane: Backplane,
  ) {}

  get fitted(): boolean {
    return this.backplane.boardAt(DAZZLER_PORT.control) !== undefined;
  }

  move(stick: number, { x, y, buttons }: Joystick): void {
    const within = (value: number): number => Math.max(-STICK_REACH, Math.min(STICK_REACH, Math.round(value))) | 0;
    this.state.sticks[stick] = { x: within(x), y: within(y), buttons: buttons & 0x0f };
  }

  peek(port: number): number {
    if (!this.fitted) return FLOATING;
    const [first, second] = this.state.sticks;
    const channels = [~(first.buttons | (second.buttons << 4)), first.x, first.y, second.x, second.y];
    return (channels[port - BUTTONS_PORT] ?? 0) & 0xff;
  }

  input(port: number): number {
    return this.peek(port);
  }

  output(port: number, value: number): void {
    const speaker = SPEAKER_PORTS.indexOf(port);
    if (speaker >= 0 && this.fitted) this.onSound?.(speaker, (value << 24) >> 24, this.backplane.scheduler.now);
  }

  waitStates(port: number): number {
    return port !== BUTTONS_PORT && this.fitted ? CONVERSION_WAIT_STATES : 0;
  }

  /** A loop that does nothing but sound a note is not at rest. */
  rehearseOutput(port: number): boolean {
    return !(this.fitted && SPEAKER_PORTS.includes(port));
  }

  isForeseeable(): boolean {
    return true;
  }

  willDisturb(): boolean {
    return false;
  }
}

const reach = wholeNumber(-STICK_REACH, STICK_REACH);

export const D7A: BoardKind<D7aState, VideoSettings, D7a> = {
  card: {
    name: 'D+7A',
    maker: 'Cromemco',
    about:
      'Turns voltages into numbers and back, on seven channels. Two JS-1 consoles hang on it, each with a stick, four buttons and a speaker that the program must move itself.',
  },
  createState: () => ({ sticks: [0, 1].map(() => ({ x: 0, y: 0, buttons: 0 })) }),
  schema: v.object({
    sticks: v.pipe(v.array(v.object({ x: reach, y: reach, buttons: wholeNumber(0, 0x0f) })), v.length(2)),
  }),
  jumpers: { video: VIDEO_JUMPER },
  build: (state, backplane) => new D7a(state, backplane),
};
