// The 88-SIO, revision 1, and the 88-ACR, which is one at 300 baud. Unused status bits read 0.

import { CLOCK_HZ, TELETYPE_BAUD } from '../constants.ts';
import type { BoardKind } from './board.ts';
import { baudJumper, createUartState, Uart, type UartState, uartSchema } from './uart.ts';

export const SIO_PORT = 0x00;
export const ACR_PORT = 0x06;
const ACR_BAUD = 300;

const INPUT_INTERRUPT = 0x01;
const OUTPUT_INTERRUPT = 0x02;
const NO_BYTE_WAITING = 0x01;
const OVERRUN = 0x10;
const TRANSMITTER_BUSY = 0x80;

export interface SioSettings {
  sioBaud: number;
}

export class Sio extends Uart<SioSettings> {
  clear(): void {
    this.output(this.statusPort, 0);
  }

  get frameTStates(): number {
    const baud = this.board === 'acr' ? ACR_BAUD : this.baudOr(this.backplane.setup.sioBaud);
    // A Teletype's line has two stop bits.
    return Math.round((CLOCK_HZ * (baud === TELETYPE_BAUD ? 11 : 10)) / baud);
  }

  protected get status(): number {
    const { receiverFull, transmitterFull, overrun } = this.state;
    return (
      (receiverFull ? 0 : NO_BYTE_WAITING) |
      (transmitterFull ? TRANSMITTER_BUSY : 0) |
      (overrun === 'none' ? 0 : OVERRUN)
    );
  }

  protected get receiveInterruptEnabled(): boolean {
    return (this.state.control & INPUT_INTERRUPT) !== 0;
  }

  protected get transmitInterruptEnabled(): boolean {
    return (this.state.control & OUTPUT_INTERRUPT) !== 0;
  }

  protected writeControl(value: number): void {
    this.state.control = value & (INPUT_INTERRUPT | OUTPUT_INTERRUPT);
  }

  protected latch(byte: number): void {
    this.state.overrun = this.state.receiverFull ? 'shown' : 'none';
    this.state.received = byte;
    this.state.receiverFull = true;
  }

  protected finishRead(): void {
    this.state.receiverFull = false;
  }
}

export const SIO: BoardKind<UartState, SioSettings, Sio> = {
  card: {
    name: '88-SIO',
    maker: 'MITS',
    about:
      'The first serial board: one line, most often to a Teletype. Its status bits were changed early on, so the oldest programs look at other ones.',
    interrupts: ['sio'],
  },
  createState: () => createUartState(0),
  schema: uartSchema,
  jumpers: { sioBaud: baudJumper('88-SIO baud rate') },
  build: (state, backplane) => new Sio('sio', SIO_PORT, state, backplane),
};

export const ACR: BoardKind<UartState, SioSettings, Sio> = {
  card: {
    name: '88-ACR',
    maker: 'MITS',
    about:
      'An 88-SIO at 300 baud with a modem on its back, which turned bytes into tones for an ordinary cassette recorder.',
    interrupts: ['acr'],
  },
  createState: SIO.createState,
  schema: uartSchema,
  build: (state, backplane) => new Sio('acr', ACR_PORT, state, backplane),
};
