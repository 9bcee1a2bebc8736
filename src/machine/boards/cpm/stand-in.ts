// Not a real board: just enough of CP/M's console calls to run a .com file such as a CPU exerciser. The entry points
// at 0000 and 0005 each hold an OUT to it.

import * as v from 'valibot';
import { getPair, PAIR } from '../../../cpu/state.ts';
import { wholeNumber } from '../../../support/schemas.ts';
import { MEMORY_BYTES } from '../../constants.ts';
import type { Segment } from '../../memory.ts';
import { type Backplane, type Board, type BoardKind, type CpuAccess, FLOATING } from '../board.ts';

export const CPM_EXIT_PORT = 0xfc;
export const CPM_CALL_PORT = 0xfd;
const OUT = 0xd3;
const JMP = 0xc3;
const RET = 0xc9;
const CR = 0x0d;
const BACKSPACE = 0x08;
const DOLLAR = 0x24;
const VERSION = 0x22;

export const CPM_PROGRAM_ADDRESS = 0x100;
/** Where the machine stops once a program has jumped to 0000. */
export const CPM_EXIT_ADDRESS = 2;
export const CPM_ENTRY_POINTS: Segment = {
  address: 0,
  bytes: Uint8Array.of(OUT, CPM_EXIT_PORT, JMP, 0, 0, OUT, CPM_CALL_PORT, RET),
};
/** The stack starts on a word of zeros at the top of memory, so that a program may end with RET. */
export const CPM_STACK: Segment = { address: 0xfffe, bytes: Uint8Array.of(0, 0) };

export interface CpmState {
  fitted: boolean;
  readingLine: boolean;
  /** The first call that the program made and we do not provide. */
  missingCall: number | null;
}

export class CpmStandIn implements Board {
  readonly ports = [CPM_EXIT_PORT, CPM_CALL_PORT];

  constructor(
    private readonly state: CpmState,
    private readonly host: Pick<Backplane, 'access' | 'console' | 'stop'>,
  ) {}

  input(): number {
    return FLOATING;
  }

  peek(): number {
    return FLOATING;
  }

  willDisturb(): boolean {
    return false;
  }

  isForeseeable(): boolean {
    return true;
  }

  rehearseOutput(port: number, copies: CpuAccess): boolean {
    if (!this.state.fitted) return true;
    if (port === CPM_EXIT_PORT) return false;
    const state = { ...this.state };
    new CpmStandIn(state, { ...this.host, access: copies }).output(port);
    return state.readingLine === this.state.readingLine && state.missingCall === this.state.missingCall;
  }

  output(port: number): void {
    if (!this.state.fitted) return;
    const { cpu } = this.host.access;
    if (port === CPM_EXIT_PORT) this.host.stop();
    else if (cpu.c === 0) cpu.pc = 0;
    else if (cpu.c === 2) this.print(cpu.e);
    else if (cpu.c === 9) this.printString(getPair(cpu, PAIR.de));
    else {
      const result = this.call(cpu.c);
      // A call that must wait is simply made again.
      if (result === undefined) cpu.pc = (cpu.pc - 2) & 0xffff;
      else Object.assign(cpu, { a: result, l: result, b: 0, h: 0 });
    }
  }

  private call(number: number): number | undefined {
    const { cpu } = this.host.access;
    switch (number) {
      case 1: {
        const key = this.readKey();
        if (key !== undefined) this.print(key);
        return key;
      }
      case 6:
        if (cpu.e === 0xff) return this.readKey() ?? 0;
        this.print(cpu.e);
        return 0;
      case 10:
        return this.readLine(getPair(cpu, PAIR.de));
      case 11:
        return this.keyWaiting() ? 0xff : 0;
      case 12:
        return VERSION;
      default:
        this.state.missingCall ??= number;
        return 0xff;
    }
  }

  private print(...bytes: number[]): void {
    const { statusPort } = this.host.console();
    for (const byte of bytes) this.host.access.output(statusPort + 1, byte);
  }

  private printString(start: number): void {
    const { access } = this.host;
    for (let address = start; address < MEMORY_BYTES && access.peek(address) !== DOLLAR; address++)
      this.print(access.peek(address));
  }

  private keyWaiting(): boolean {
    const port = this.host.console();
    this.host.access.input(port.statusPort);
    return port.state.receiverFull;
  }

  private readKey(): number | undefined {
    return this.keyWaiting() ? this.host.access.input(this.host.console().statusPort + 1) : undefined;
  }

  private readLine(buffer: number): number | undefined {
    const { access } = this.host;
    const lengthAt = (buffer + 1) & 0xffff;
    let length = this.state.readingLine ? access.peek(lengthAt) : 0;
    const key = this.readKey();
    if (key === BACKSPACE || key === 0x7f) {
      if (length > 0) this.print(BACKSPACE, 0x20, BACKSPACE);
      length = Math.max(0, length - 1);
    } else if (key !== undefined) {
      this.print(key);
      if (key !== CR) access.poke((lengthAt + ++length) & 0xffff, key);
    }
    access.poke(lengthAt, length);
    this.state.readingLine = key !== CR && length < access.peek(buffer);
    return this.state.readingLine ? undefined : 0;
  }
}

export const CPM_STAND_IN: BoardKind<CpmState, unknown, CpmStandIn> = {
  createState: () => ({ fitted: false, readingLine: false, missingCall: null }),
  schema: v.object({ fitted: v.boolean(), readingLine: v.boolean(), missingCall: v.nullable(wholeNumber(0, 0xff)) }),
  build: (state, backplane) => new CpmStandIn(state, backplane),
};
