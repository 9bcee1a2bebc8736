// The 88-SIO, and the 88-ACR, which is a revision 1 at 300 baud. Unused status bits read 0.

import * as v from 'valibot';
import { CLOCK_HZ, TELETYPE_BAUD } from '../constants.ts';
import type { Board, BoardKind } from './board.ts';
import { STATUS_BITS, type StatusBits, statusBitsTested } from './status-bits.ts';
import { baudJumper, createUartState, Uart, type UartState, uartSchema } from './uart.ts';

export const SIO_PORT = 0x00;
export const ACR_PORT = 0x06;
const ACR_BAUD = 300;

const INPUT_INTERRUPT = 0x01;
const OUTPUT_INTERRUPT = 0x02;
const OVERRUN = 0x10;

/** The status when the line is idle, and the bits that a waiting byte and a full transmitter turn over. */
const LAYOUTS: Record<StatusBits, { idle: number; byteWaiting: number; transmitterFull: number }> = {
  rev1: { idle: 0x01, byteWaiting: 0x01, transmitterFull: 0x80 },
  rev0: { idle: 0x83, byteWaiting: 0x20, transmitterFull: 0x02 },
  cromemco: { idle: 0x80, byteWaiting: 0x40, transmitterFull: 0x80 },
};
const OWNERS = { rev0: 'a revision 0 88-SIO', cromemco: "Cromemco's console" };

export interface SioSettings {
  sioBaud: number;
  sioBits: 'auto' | StatusBits;
}

export interface SioState extends UartState {
  /** The bits that the program last showed that it wants. */
  wanted: StatusBits;
}

export class Sio extends Uart<SioSettings> {
  declare readonly state: SioState;

  get guess(): Board['guess'] {
    const { wanted } = this.state;
    if (wanted === 'rev1' || this.backplane.setup.sioBits !== 'auto') return undefined;
    return { text: `it wants the status bits of ${OWNERS[wanted]} at port 0, so it is given those`, flag: 'sio' };
  }

  override peek(port: number, next?: number): number {
    return port === this.statusPort ? this.statusAs(this.bitsFor(next)) : super.peek(port);
  }

  override input(port: number, next?: number): number {
    if (port === this.statusPort) this.state.wanted = this.bitsFor(next);
    return super.input(port);
  }

  clear(): void {
    this.output(this.statusPort, 0);
  }

  get frameTStates(): number {
    const baud = this.board === 'acr' ? ACR_BAUD : this.baudOr(this.backplane.setup.sioBaud);
    // A Teletype's line has two stop bits.
    return Math.round((CLOCK_HZ * (baud === TELETYPE_BAUD ? 11 : 10)) / baud);
  }

  protected get status(): number {
    return this.statusAs(this.bitsFor());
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

  private bitsFor(next?: number): StatusBits {
    const { setup, access } = this.backplane;
    if (this.board === 'acr') return 'rev1';
    if (setup.sioBits !== 'auto') return setup.sioBits;
    return (next === undefined ? undefined : statusBitsTested(access.peek, next)) ?? this.state.wanted;
  }

  private statusAs(bits: StatusBits): number {
    const { receiverFull, transmitterFull, overrun } = this.state;
    const layout = LAYOUTS[bits];
    const turned = (receiverFull ? layout.byteWaiting : 0) | (transmitterFull ? layout.transmitterFull : 0);
    return (layout.idle ^ turned) | (overrun === 'none' ? 0 : OVERRUN);
  }
}

export const SIO: BoardKind<SioState, SioSettings, Sio> = {
  card: {
    name: '88-SIO',
    maker: 'MITS',
    about:
      'The first serial board: one line, most often to a Teletype. Its status bits were changed early on, so the oldest programs look at other ones.',
    interrupts: ['sio'],
  },
  createState: () => ({ ...createUartState(0), wanted: 'rev1' }),
  schema: v.intersect([uartSchema, v.object({ wanted: v.optional(v.picklist(STATUS_BITS), 'rev1') })]),
  jumpers: {
    sioBaud: baudJumper('88-SIO baud rate'),
    sioBits: {
      label: 'Status bits',
      initial: 'auto',
      choices: ['auto', ...STATUS_BITS],
      names: { auto: 'Follow the program', rev1: 'Revision 1', rev0: 'Revision 0', cromemco: 'Cromemco' },
      flag: { name: 'sio', argument: 'BITS', help: 'the status bits at port 0: auto, rev1, rev0 or cromemco' },
    },
  },
  build: (state, backplane) => new Sio('sio', SIO_PORT, state, backplane),
};

export const ACR: BoardKind<SioState, SioSettings, Sio> = {
  card: {
    name: '88-ACR',
    maker: 'MITS',
    about:
      'An 88-SIO at 300 baud with a modem on its back, which turned bytes into tones for an ordinary cassette recorder.',
    interrupts: ['acr'],
  },
  createState: SIO.createState,
  schema: SIO.schema,
  build: (state, backplane) => new Sio('acr', ACR_PORT, state, backplane),
};
