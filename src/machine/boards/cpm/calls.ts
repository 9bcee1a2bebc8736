// What each of the BDOS's and the BIOS's calls does. I/O byte 0 makes the terminal the reader, punch and printer too.
import { getPair, PAIR } from '../../../cpu/state.ts';
import type { CpuAccess } from '../board.ts';
import type { Uart } from '../uart.ts';
import { CpmConsole } from './console.ts';
import { allocationOf } from './drive.ts';
import { FAILED, FileCalls, hasDrive } from './file-calls.ts';
import { type BiosCall, biosCallAt, DEFAULT_BUFFER, IO_BYTE, SYSTEM } from './layout.ts';
import { type CpmState, callNamed, noteLack } from './state.ts';

const VERSION = 0x22;
const ASK = 0xff;
const ASK_STATUS = 0xfe;

/** A number is the call's result. One that must wait is simply made again. */
type Outcome = number | 'waiting' | 'exit' | undefined;

const FILE_CALLS: Record<number, keyof FileCalls> = {
  15: 'open',
  16: 'close',
  17: 'searchFirst',
  18: 'searchNext',
  19: 'delete',
  20: 'readNext',
  21: 'writeNext',
  22: 'make',
  23: 'rename',
  30: 'setAttributes',
  33: 'readRandom',
  34: 'writeRandom',
  35: 'measure',
  36: 'tellPosition',
  40: 'writeRandom',
};
const GET_ALLOCATION = 27;

export const usesFiles = (call: number): boolean => call in FILE_CALLS || call === GET_ALLOCATION;

function callConsole({ cpu }: CpuAccess, terminal: CpmConsole): Outcome {
  const de = getPair(cpu, PAIR.de);
  switch (cpu.c) {
    case 1:
      return terminal.readAndEcho() ?? 'waiting';
    case 2:
      return void terminal.print(cpu.e);
    case 3:
      return terminal.readKey() ?? 'waiting';
    case 9:
      return void terminal.printString(de);
    case 10:
      return ({ waiting: 'waiting', done: 0, cancelled: 'exit' } as const)[terminal.readLine(de)];
    case 11:
      return terminal.status();
    default:
      if (cpu.c === 6 && cpu.e >= ASK_STATUS) return cpu.e === ASK ? (terminal.readKey() ?? 0) : terminal.status();
      terminal.send(cpu.e);
      return 0;
  }
}

function callSystem(state: CpmState, access: CpuAccess): Outcome {
  const { cpu } = access;
  const { base } = state;
  switch (cpu.c) {
    case 0:
      return 'exit';
    case 7:
      return base === null ? 0 : access.peek(IO_BYTE);
    case 8:
      if (base !== null) access.poke(IO_BYTE, cpu.e);
      return 0;
    case 12:
      return VERSION;
    case 13:
      Object.assign(state, { buffer: DEFAULT_BUFFER, writeProtected: false });
      return 0;
    case 14:
      return hasDrive(state, cpu.e) ? 0 : FAILED;
    case 24:
      return 1;
    case 25:
    case 38:
    case 39:
      return 0;
    case 26:
      state.buffer = getPair(cpu, PAIR.de);
      return 0;
    case 28:
    case 37:
      state.writeProtected = cpu.c === 28;
      return 0;
    case 29:
      return Number(state.writeProtected);
    case 32:
      if (cpu.e === ASK) return state.user;
      state.user = cpu.e & 0x1f;
      return 0;
  }
  if (base !== null && cpu.c === 31) return base + SYSTEM.diskParameters;
  if (base !== null && cpu.c === GET_ALLOCATION) {
    for (const [at, bits] of allocationOf(state.files).entries()) access.poke(base + SYSTEM.allocation + at, bits);
    return base + SYSTEM.allocation;
  }
  // A program that asks for a later system's call learns from the 0 that it is not there.
  noteLack(state, callNamed(cpu.c));
  return 0;
}

const CONSOLE_CALLS = [1, 2, 3, 4, 5, 6, 9, 10, 11];

function callBdos(state: CpmState, access: CpuAccess, terminal: CpmConsole): Outcome {
  const { cpu } = access;
  if (CONSOLE_CALLS.includes(cpu.c)) return callConsole(access, terminal);
  if (cpu.c in FILE_CALLS) return new FileCalls(state, access, getPair(cpu, PAIR.de))[FILE_CALLS[cpu.c]]();
  return callSystem(state, access);
}

function callBios(call: BiosCall, state: CpmState, { cpu }: CpuAccess, terminal: CpmConsole): Outcome {
  switch (call) {
    case 'CONST':
      return terminal.status();
    case 'CONIN':
    case 'READER':
      return terminal.readKey() ?? 'waiting';
    case 'CONOUT':
    case 'LIST':
    case 'PUNCH':
      return void terminal.send(cpu.c);
    case 'LISTST':
      return 0xff;
    default:
      // Drive A has no sectors. SELDSK says "no such drive" with HL, and the rest "error" with A.
      noteLack(state, `the BIOS's ${call}`);
      if (call === 'SELDSK') Object.assign(cpu, { h: 0, l: 0 });
      return 1;
  }
}

/** Answers the call whose OUT has just been made. */
export function answerCall(state: CpmState, access: CpuAccess, port: Uart): void {
  const { cpu } = access;
  const terminal = new CpmConsole(state, access, port);
  const biosCall = biosCallAt(state.base, cpu.pc);
  const outcome = biosCall ? callBios(biosCall, state, access, terminal) : callBdos(state, access, terminal);
  if (outcome === 'waiting') cpu.pc = (cpu.pc - 2) & 0xffff;
  else if (outcome === 'exit') cpu.pc = state.base === null ? 0 : (state.base + SYSTEM.exit) & 0xffff;
  else if (outcome === undefined) return;
  else if (biosCall) cpu.a = outcome;
  else Object.assign(cpu, { a: outcome & 0xff, l: outcome & 0xff, b: outcome >> 8, h: outcome >> 8 });
}
