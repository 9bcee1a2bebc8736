// One of the 88-2SIO's two Motorola 6850s. CTS and DCD are grounded, and the line has no noise, so status bits 2, 3,
// 4 and 6 read 0. Unlike the chip, it comes up ready, so that programs which skip the set-up work.

import { CLOCK_HZ } from '../constants.ts';
import type { BoardKind } from './board.ts';
import { baudJumper, createUartState, Uart, type UartState, uartSchema } from './uart.ts';

export const TWO_SIO_PORT = 0x10;
export const TWO_SIO_SECOND_PORT = 0x12;
/** Divide by 16, eight data bits, one stop bit. */
const ACIA_POWER_ON_CONTROL = 0x15;

const MASTER_RESET = 0x03;
const EIGHT_BITS = 0x10;
const TRANSMIT_MODE = 0x60;
const TRANSMIT_INTERRUPT = 0x20;
const SEND_BREAK = 0x60;
const RECEIVE_INTERRUPT = 0x80;
const RDRF = 0x01;
const TDRE = 0x02;
const OVRN = 0x20;
const IRQ = 0x80;

/** Start, data, parity and stop bits, for each value of control bits 4-2. */
const FRAME_BITS = [11, 11, 10, 10, 11, 10, 11, 11];
/** The length of a bit, against the jumpered rate, when the chip divides by 1, 16 or 64. */
const BIT_LENGTHS = [1 / 16, 1, 4, 1];

export interface TwoSioSettings {
  twoSioBaud: number;
}

export class Acia extends Uart<TwoSioSettings> {
  waitStates(_port: number, isInput: boolean): number {
    return Number(isInput);
  }

  get frameTStates(): number {
    const { control } = this.state;
    const bits = FRAME_BITS[(control >> 2) & 7] * BIT_LENGTHS[control & 3];
    return Math.round((CLOCK_HZ * bits) / this.baudOr(this.backplane.setup.twoSioBaud));
  }

  override get canReceive(): boolean {
    return super.canReceive && !this.inReset;
  }

  get inReset(): boolean {
    return (this.state.control & MASTER_RESET) === MASTER_RESET;
  }

  private get dataMask(): number {
    return this.state.control & EIGHT_BITS ? 0xff : 0x7f;
  }

  protected get status(): number {
    if (this.inReset) return 0;
    const { receiverFull, transmitterFull, overrun } = this.state;
    return (
      (receiverFull ? RDRF : 0) |
      (transmitterFull ? 0 : TDRE) |
      (overrun === 'shown' ? OVRN : 0) |
      (this.requesting ? IRQ : 0)
    );
  }

  protected get receiveInterruptEnabled(): boolean {
    return (this.state.control & RECEIVE_INTERRUPT) !== 0;
  }

  protected get transmitInterruptEnabled(): boolean {
    return (this.state.control & TRANSMIT_MODE) === TRANSMIT_INTERRUPT && !this.inReset;
  }

  protected writeControl(value: number): void {
    this.state.control = value;
    if (!this.inReset) return;
    this.state.receiverFull = false;
    this.state.overrun = 'none';
    this.emptyTransmitter();
  }

  protected override transmit(byte: number): void {
    if (!this.inReset && (this.state.control & TRANSMIT_MODE) !== SEND_BREAK) super.transmit(byte & this.dataMask);
  }

  protected latch(byte: number): void {
    const { state } = this;
    if (this.inReset) return;
    if (!state.receiverFull) {
      state.received = byte & this.dataMask;
      state.receiverFull = true;
    } else if (state.overrun === 'none') state.overrun = 'hidden';
  }

  protected finishRead(): void {
    const { state } = this;
    state.receiverFull = state.overrun === 'hidden';
    state.overrun = state.receiverFull ? 'shown' : 'none';
  }
}

export const TWO_SIO: BoardKind<UartState, TwoSioSettings, Acia> = {
  card: {
    name: '88-2SIO',
    maker: 'MITS',
    about:
      'Two serial lines, on Motorola 6850s that the program sets up itself. It became the usual place for the terminal.',
    interrupts: ['2sio'],
  },
  createState: () => createUartState(ACIA_POWER_ON_CONTROL),
  schema: uartSchema,
  jumpers: { twoSioBaud: baudJumper('88-2SIO baud rate') },
  build: (state, backplane) => new Acia('2sio', TWO_SIO_PORT, state, backplane),
};

export const TWO_SIO_SECOND: BoardKind<UartState, TwoSioSettings, Acia> = {
  card: 'twoSio',
  createState: TWO_SIO.createState,
  schema: uartSchema,
  build: (state, backplane) => new Acia('2sio', TWO_SIO_SECOND_PORT, state, backplane),
};
