import { concatBytes, NO_BYTES } from '../../support/bytes.ts';
import type { IdleLoop } from '../boards/board.ts';
import type { Uart } from '../boards/uart.ts';
import { CLOCK_HZ } from '../constants.ts';
import type { Timer } from '../scheduler.ts';
import type { Setup } from '../setup.ts';
import { byteForKey, createHabitsState, type HabitsState, hear } from './habits.ts';
import { createPacingState, offerByte, type PacingHost, type PacingState } from './pacing.ts';
import type { Reader } from './reader.ts';

/** A typed key waits this long for the one before it to be read, and then overruns it. */
const TYPE_AHEAD_T_STATES = CLOCK_HZ / 2;

export interface TerminalState {
  /** The status port of the board that the program was last seen to use. */
  follows: number;
  typed: Uint8Array;
  pasted: Uint8Array;
  /** How many bytes have been printed, ever. */
  printed: number;
  pacing: PacingState;
  habits: HabitsState;
}

export function createTerminalState(follows: number): TerminalState {
  return {
    follows,
    typed: NO_BYTES,
    pasted: NO_BYTES,
    printed: 0,
    pacing: createPacingState(),
    habits: createHabitsState(),
  };
}

export interface TerminalHost extends PacingHost {
  setup: Setup;
  reader: Reader;
}

/** The far end of a serial line: it queues keys for the machine, and passes on what the machine prints. */
export class Terminal {
  onPrint: (byte: number) => void = () => {};
  private readonly timer: Timer;

  /** `choices` are the ports that it can be plugged into. */
  constructor(
    name: string,
    readonly state: TerminalState,
    private readonly choices: readonly Uart[],
    private readonly host: TerminalHost,
  ) {
    this.timer = host.scheduler.timer(name, () => this.sendNext());
  }

  get port(): Uart {
    const { choices } = this;
    return this.chosenPort ?? choices.find(({ statusPort }) => statusPort === this.state.follows) ?? choices[0];
  }

  private get chosenPort(): Uart | undefined {
    return this.choices.find(({ board }) => board === this.host.setup.console);
  }

  get backlog(): number {
    return this.state.typed.length + this.state.pasted.length;
  }

  /** Whether queued keys might reach a port that the loop is watching. Only a typed key can overrun another. */
  willDisturb(loop: IdleLoop): boolean {
    if (this.backlog === 0) return false;
    const ports = this.chosenPort ? [this.chosenPort] : this.choices;
    return ports.some((port) => port.isWatchedBy(loop) && (port.canReceive || this.state.typed.length > 0));
  }

  /** False if the terminal is not on that line. */
  print(from: Uart, byte: number): boolean {
    if (!this.choices.includes(from) || (this.chosenPort ?? from) !== from) return false;
    this.state.follows = from.statusPort;
    this.state.printed++;
    hear(this.state.habits, byte);
    this.onPrint(byte);
    return true;
  }

  type(keys: Uint8Array): void {
    this.state.typed = concatBytes([this.state.typed, keys]);
    this.sendNext();
  }

  paste(text: Uint8Array): void {
    this.state.pasted = concatBytes([this.state.pasted, text]);
    if (!this.timer.booked) this.sendNext();
  }

  cancelPaste(): void {
    this.state.pasted = NO_BYTES;
  }

  /** After RESET, another program may be about to run. */
  forgetProgram(): void {
    this.state.habits = createHabitsState();
    this.state.pacing = createPacingState();
  }

  private followProgram(): void {
    const current = this.port;
    if (current.tightPollTStates > 0) return;
    const others = this.choices.filter((port) => port !== current && port !== this.host.reader.feeding);
    const better = others.find((port) => port.tightPollTStates > 0 || (port.listening && !current.listening));
    if (better) this.state.follows = better.statusPort;
  }

  private sendNext(): void {
    if (this.backlog === 0) return;
    this.followProgram();
    const { state, port } = this;
    const { scheduler, reader, setup } = this.host;
    const sinceLast = scheduler.now - port.state.receivedAt;
    // As on a Teletype, a tape on the same line goes first.
    const lineShared = reader.feeding === port;
    if (state.typed.length > 0) {
      const lineFree = sinceLast >= port.frameTStates && !(lineShared && reader.moving);
      if (lineFree && (port.canReceive || sinceLast >= TYPE_AHEAD_T_STATES)) {
        port.receive(byteForKey(state.habits, setup, state.typed[0], true));
        state.typed = state.typed.subarray(1);
      }
    } else if (!lineShared) this.offerPasted(port);
    if (this.backlog > 0) this.timer.book(scheduler.now + port.frameTStates);
  }

  private offerPasted(port: Uart): void {
    const { state, host } = this;
    const byte = state.pasted[0];
    const offer = offerByte(state.pacing, port, host, byte);
    if (offer === 'held') return;
    port.receive(byteForKey(state.habits, host.setup, byte, false));
    state.pasted = state.pasted.subarray(1);
    host.intake.noteTaken(port, byte, offer === 'asked');
  }
}
