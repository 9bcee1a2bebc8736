// What the stand-in keeps in memory. Every entry point is an OUT to it and a RET, so it is all data.
import { MEMORY_BYTES } from '../../constants.ts';
import { endOf } from '../../image.ts';
import type { Segment } from '../../memory.ts';
import { DISK_PARAMETERS } from './drive.ts';

export const CPM_EXIT_PORT = 0xfc;
export const CPM_CALL_PORT = 0xfd;
export const CPM_PROGRAM_ADDRESS = 0x100;
export const IO_BYTE = 3;
export const DEFAULT_BUFFER = 0x80;

/** In the order of their jumps. */
export const BIOS_CALLS = [
  'BOOT',
  'WBOOT',
  'CONST',
  'CONIN',
  'CONOUT',
  'LIST',
  'PUNCH',
  'READER',
  'HOME',
  'SELDSK',
  'SETTRK',
  'SETSEC',
  'SETDMA',
  'READ',
  'WRITE',
  'LISTST',
  'SECTRAN',
] as const;
export type BiosCall = (typeof BIOS_CALLS)[number];

/** Offsets from the system's base. The last 512 bytes are left for a stack that starts at the top of memory. */
export const SYSTEM = {
  bdos: 6,
  diskParameters: 0x10,
  allocation: 0x100,
  bios: 0x300,
  biosEntries: 0x340,
  exit: 0x380,
  end: 0x600,
} as const;

const PAGE_ZERO_CODE_BYTES = 8;
const OUT = 0xd3;
const JMP = 0xc3;
const RET = 0xc9;
const ENTRY = [OUT, CPM_CALL_PORT, RET];
const jumpTo = (address: number): number[] => [JMP, address & 0xff, address >> 8];
const EXIT = [OUT, CPM_EXIT_PORT, ...jumpTo(0)];

/** The highest place for the system that is above the program and clear of all else, if there is one. */
export function findSystemBase(
  program: Segment,
  taken: readonly { start: number; end: number }[],
  ramBytes: number,
): number | null {
  for (let base = ramBytes - SYSTEM.end; base >= endOf(program); base -= 0x100)
    if (taken.every(({ start, end }) => end <= base || start >= base + SYSTEM.end)) return base;
  return null;
}

/** With no room for the system, the two entry points lie in page zero itself, and there is no BIOS. */
export function systemSegments(base: number | null): Segment[] {
  if (base === null) return [{ address: 0, bytes: Uint8Array.of(...EXIT, ...ENTRY) }];
  const bytes = new Uint8Array(SYSTEM.exit + EXIT.length);
  bytes.set(ENTRY, SYSTEM.bdos);
  bytes.set(DISK_PARAMETERS, SYSTEM.diskParameters);
  bytes.set(EXIT, SYSTEM.exit);
  for (const [index, call] of BIOS_CALLS.entries()) {
    const entry = SYSTEM.biosEntries + index * ENTRY.length;
    bytes.set(ENTRY, entry);
    bytes.set(jumpTo(base + (call.endsWith('BOOT') ? SYSTEM.exit : entry)), SYSTEM.bios + index * 3);
  }
  const pageZero = [...jumpTo(base + SYSTEM.bios + 3), 0, 0, ...jumpTo(base + SYSTEM.bdos)];
  return [
    { address: 0, bytes: Uint8Array.from(pageZero) },
    { address: base, bytes },
    { address: base + SYSTEM.end - 2, bytes: Uint8Array.of(0, 0) },
  ];
}

/** The stack starts on a word of zeros, so that a program may end with RET. */
export const stackTop = (base: number | null, ramBytes: number): number =>
  (base === null ? ramBytes : base + SYSTEM.end) - 2;

export const isInSystem = (base: number | null, address: number): boolean =>
  address < PAGE_ZERO_CODE_BYTES || (base !== null && address >= base && address < base + SYSTEM.end);

/** Which of the BIOS's entries `pc` is in. */
export function biosCallAt(base: number | null, pc: number): BiosCall | undefined {
  return base === null ? undefined : BIOS_CALLS[Math.floor((pc - base - SYSTEM.biosEntries) / ENTRY.length)];
}

export const isJustPastExit = (ram: Uint8Array, pc: number): boolean =>
  ram[(pc + MEMORY_BYTES - 2) & 0xffff] === OUT && ram[(pc + MEMORY_BYTES - 1) & 0xffff] === CPM_EXIT_PORT;
