import { NO_BYTES } from '../../support/bytes.ts';
import type { IdleLoop } from '../boards/board.ts';
import type { Uart } from '../boards/uart.ts';
import { CLOCK_HZ, type SerialBoard } from '../constants.ts';
import type { Timer } from '../scheduler.ts';
import { createPacingState, offerByte, type PacingHost, type PacingState } from './pacing.ts';

const TELETYPE_T_STATES = CLOCK_HZ / 10;
const MOVING_T_STATES = CLOCK_HZ / 4;

/** From the bell up, since listings have bells and tabs in them. */
const isTextByte = (byte: number): boolean => byte >= 0x07 && byte < 0x80;

export interface ReaderSettings {
  name: string;
  tape: Uint8Array;
  board: SerialBoard;
  position: number;
  running: boolean;
  /** At a Teletype's ten characters a second, and not hurried along by the host. */
  realTime: boolean;
  /** Where the reader stops by itself, so that a tape's trailer is not typed at the program it loaded. */
  stopAt: number | null;
}

export interface ReaderState extends ReaderSettings {
  movedAt: number;
  pacing: PacingState;
}

export function createReaderState(): ReaderState {
  return {
    name: '',
    tape: NO_BYTES,
    board: '2sio',
    position: 0,
    running: false,
    realTime: false,
    stopAt: null,
    movedAt: 0,
    pacing: createPacingState(),
  };
}

/** The paper-tape reader or, on the 88-ACR, the cassette player. It waits for the program, so no byte is lost. */
export class Reader {
  private readonly timer: Timer;
  private examined = { tape: NO_BYTES, isText: true };

  constructor(
    private readonly state: ReaderState,
    private readonly ports: Record<SerialBoard, Uart>,
    private readonly host: PacingHost,
  ) {
    this.timer = host.scheduler.timer('reader', () => this.advance());
  }

  /** The port that tape is waiting for, if any is. */
  get feeding(): Uart | undefined {
    return this.state.running ? this.ports[this.state.board] : undefined;
  }

  get moving(): boolean {
    return this.state.running && this.host.scheduler.now - this.state.movedAt < MOVING_T_STATES;
  }

  /** Whether the tape is a listing or the like, and not a program with its leader. */
  get holdsText(): boolean {
    const { tape } = this.state;
    if (tape !== this.examined.tape) this.examined = { tape, isText: tape.every(isTextByte) };
    return this.examined.isText;
  }

  /** Whether tape might reach a port that the loop is watching. */
  willDisturb(loop: IdleLoop): boolean {
    const { feeding } = this;
    return feeding ? feeding.canReceive && feeding.isWatchedBy(loop) : false;
  }

  set(settings: Partial<ReaderSettings>): void {
    const { state } = this;
    Object.assign(state, settings);
    state.position = Math.min(state.position, state.tape.length);
    state.movedAt = this.host.scheduler.now;
    this.book();
  }

  private book(): void {
    const { state } = this;
    state.running &&= state.position < state.tape.length;
    const slowest = state.realTime && state.board !== 'acr' ? TELETYPE_T_STATES : 0;
    if (state.running)
      this.timer.book(this.host.scheduler.now + Math.max(slowest, this.ports[state.board].frameTStates));
    else this.timer.cancel();
  }

  private advance(): void {
    const { state } = this;
    const port = this.ports[state.board];
    // Nothing but tape comes in by the cassette board, so any look at it is a request.
    const wanted = state.board === 'acr' && port.canReceive && port.polledRecently;
    const byte = state.tape[state.position];
    const offer = wanted ? 'asked' : offerByte(state.pacing, port, this.host, byte);
    if (offer !== 'held') {
      port.receive(byte);
      state.position++;
      // A loader may have no plainer way to ask than a glance.
      this.host.intake.noteTaken(port, byte, offer === 'asked' || !state.pacing.asksPlainly);
      state.movedAt = this.host.scheduler.now;
      if (state.position === state.stopAt) state.running = false;
    }
    this.book();
  }
}
