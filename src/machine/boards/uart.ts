import * as v from 'valibot';
import { REPEAT_T_STATES } from '../../cpu/fast-core-layout.ts';
import { byte as byteSchema, flag, moment } from '../../support/schemas.ts';
import { BAUD_RATES, CLOCK_HZ, type SerialBoard, TELETYPE_BAUD } from '../constants.ts';
import type { Timer } from '../scheduler.ts';
import type { Backplane, Board, IdleLoop, Jumper } from './board.ts';

/** Polls further apart than this have work between them, as when BASIC looks for Ctrl-C between statements. */
const TIGHT_GAP_T_STATES = REPEAT_T_STATES;
const TIGHT_RUN_T_STATES = 1000;
const RECENT_T_STATES = CLOCK_HZ / 10;
const LONG_AGO = -CLOCK_HZ;

export interface UartState {
  control: number;
  received: number;
  receiverFull: boolean;
  /** `hidden` is the 6850's overrun before the last good byte has been read. */
  overrun: 'none' | 'hidden' | 'shown';
  /** A byte is waiting behind the one being shifted out. */
  transmitterFull: boolean;
  receivedAt: number;
  /** When the program last looked for input and found none, and when it began doing nothing else. */
  polledAt: number;
  pollingSince: number;
}

export function createUartState(control: number): UartState {
  return {
    control,
    received: 0,
    receiverFull: false,
    overrun: 'none',
    transmitterFull: false,
    receivedAt: LONG_AGO,
    polledAt: LONG_AGO,
    pollingSince: LONG_AGO,
  };
}

export function baudJumper(label: string): Jumper<number> {
  const help = 'the speed of the SIO and 2SIO, 110 to 19200';
  const names = Object.fromEntries(BAUD_RATES.map((baud) => [baud, `${baud} baud`]));
  return { label, initial: 9600, choices: BAUD_RATES, names, flag: { name: 'baud', argument: 'RATE', help } };
}

export const uartSchema: v.GenericSchema<UartState> = v.object({
  control: byteSchema,
  received: byteSchema,
  receiverFull: flag,
  overrun: v.picklist(['none', 'hidden', 'shown']),
  transmitterFull: flag,
  receivedAt: moment,
  polledAt: moment,
  pollingSince: moment,
});

/** What the serial chips share: a status port, a data port after it, and a double-buffered line. */
export abstract class Uart<Settings = unknown> implements Board {
  readonly ports: readonly number[];
  /** The far end of the line. */
  onTransmit: (byte: number) => void = () => {};
  /** The last byte sent came while another was still waiting, which a real chip would have lost. */
  overwroteLastByte = false;
  private readonly shiftTimer: Timer;

  constructor(
    readonly board: SerialBoard,
    readonly statusPort: number,
    readonly state: UartState,
    protected readonly backplane: Backplane<Settings>,
  ) {
    this.ports = [statusPort, statusPort + 1];
    this.shiftTimer = backplane.scheduler.timer(`transmit ${statusPort}`, () => this.finishCharacter());
    backplane.interrupts.connect(board, () => this.requesting);
  }

  abstract get frameTStates(): number;
  protected abstract get status(): number;
  protected abstract get receiveInterruptEnabled(): boolean;
  protected abstract get transmitInterruptEnabled(): boolean;
  protected abstract writeControl(value: number): void;
  /** Takes a byte off the line, whether or not the last was read. */
  protected abstract latch(byte: number): void;
  protected abstract finishRead(): void;

  protected get requesting(): boolean {
    const { receiverFull, transmitterFull } = this.state;
    return (receiverFull && this.receiveInterruptEnabled) || (!transmitterFull && this.transmitInterruptEnabled);
  }

  get interruptsEnabled(): boolean {
    return this.receiveInterruptEnabled || this.transmitInterruptEnabled;
  }

  get canReceive(): boolean {
    return !this.state.receiverFull;
  }

  get transmitting(): boolean {
    return this.shiftTimer.booked;
  }

  get isBusy(): boolean {
    return this.transmitting;
  }

  get traffic(): number {
    return this.state.receivedAt;
  }

  get polledRecently(): boolean {
    return this.backplane.scheduler.now - this.state.polledAt < RECENT_T_STATES;
  }

  /** A look at the status just before printing does not count. */
  get polledSinceTraffic(): boolean {
    return this.polledRecently && this.state.polledAt >= this.state.pollingSince;
  }

  /** For how long the program has done nothing but poll this port for input; 0 if it is not doing so. */
  get tightPollTStates(): number {
    const { polledAt, pollingSince } = this.state;
    const going = this.backplane.scheduler.now - polledAt <= TIGHT_GAP_T_STATES;
    return going && polledAt - pollingSince >= TIGHT_RUN_T_STATES ? polledAt - pollingSince : 0;
  }

  /** Whether a byte arriving now would raise the CPU's interrupt line, to be taken whenever INTE is next set. */
  get interruptsOnReceive(): boolean {
    return this.receiveInterruptEnabled && this.backplane.interrupts.admits(this.board);
  }

  /** Whether the loop could tell that a byte had arrived. */
  isWatchedBy({ portsRead, interruptible }: IdleLoop): boolean {
    return this.ports.some((port) => portsRead.has(port)) || (interruptible && this.interruptsOnReceive);
  }

  willDisturb({ portsRead, interruptible }: IdleLoop): boolean {
    if (!this.transmitting) return false;
    const interrupts = this.transmitInterruptEnabled && this.backplane.interrupts.admits(this.board);
    return portsRead.has(this.statusPort) || (interruptible && interrupts);
  }

  isForeseeable(port: number): boolean {
    return port === this.statusPort || !this.state.receiverFull;
  }

  get listening(): boolean {
    return this.polledRecently || this.receiveInterruptEnabled;
  }

  receive(byte: number): void {
    const { scheduler, interrupts } = this.backplane;
    if (this.state.receiverFull) interrupts.listener?.lost(this.board, scheduler.now);
    this.state.receivedAt = this.state.pollingSince = scheduler.now;
    this.latch(byte);
    interrupts.update(this.board);
  }

  peek(port: number): number {
    return port === this.statusPort ? this.status : this.state.received;
  }

  input(port: number): number {
    const { state } = this;
    const value = this.peek(port);
    if (!state.receiverFull) {
      const { now } = this.backplane.scheduler;
      if (now - state.polledAt > TIGHT_GAP_T_STATES) state.pollingSince = now;
      this.polledAgain(now);
    } else if (port !== this.statusPort) {
      this.finishRead();
      this.backplane.interrupts.update(this.board);
    }
    return value;
  }

  isQuiet(): boolean {
    return !this.state.receiverFull;
  }

  polledAgain(tStates: number): void {
    // While the transmitter is full, a poll may be waiting for that instead.
    if (this.state.transmitterFull) this.state.pollingSince = tStates;
    this.state.polledAt = tStates;
  }

  output(port: number, value: number): void {
    if (port === this.statusPort) this.writeControl(value);
    else this.transmit(value);
    this.backplane.interrupts.update(this.board);
  }

  /** The far end gets the byte at once and only the flags keep time, so a program that never polls loses nothing. */
  protected transmit(byte: number): void {
    const { now } = this.backplane.scheduler;
    this.state.pollingSince = now;
    this.overwroteLastByte = this.state.transmitterFull;
    if (this.transmitting) this.state.transmitterFull = true;
    else this.shiftTimer.book(now + this.frameTStates);
    this.onTransmit(byte);
  }

  protected baudOr(jumpered: number): number {
    return this.backplane.setup.teletype ? TELETYPE_BAUD : jumpered;
  }

  protected emptyTransmitter(): void {
    this.state.transmitterFull = false;
    this.shiftTimer.cancel();
  }

  private finishCharacter(): void {
    if (!this.state.transmitterFull) return;
    this.state.transmitterFull = false;
    this.shiftTimer.book(this.backplane.scheduler.now + this.frameTStates);
    this.backplane.interrupts.update(this.board);
  }
}
