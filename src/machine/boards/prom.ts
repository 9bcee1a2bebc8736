// A PROM board. Its contents lie in the machine's memory like any others, so it has no state of its own.
import * as v from 'valibot';
import { InputError } from '../../support/input-error.ts';
import { hex, parseNumber } from '../../support/numbers.ts';
import { MEMORY_BYTES } from '../constants.ts';
import { type BoardKind, FLOATING, type OwnMemory } from './board.ts';

/** What one 1702A holds. */
const CHIP_BYTES = 256;
const NO_PROM = 'none';

export interface PromSettings {
  /** `none`, or as `romAround` writes it. */
  rom: string;
}

/** The whole chips that hold the addresses from `start` up to, but not including, `end`. */
export function romAround(start: number, end: number): string {
  return `0x${hex(start - (start % CHIP_BYTES), 4)}-0x${hex((end - 1) | (CHIP_BYTES - 1), 4)}`;
}

export function promMemory(rom: string): OwnMemory[] {
  if (rom === NO_PROM) return [];
  const [start, last] = rom.split('-').map(Number);
  return [{ start, end: last + 1, writable: false }];
}

function readRom(text: string): string {
  if (['', NO_PROM].includes(text.trim().toLowerCase())) return NO_PROM;
  const ends = text.split('-').map((part) => parseNumber(part.trim()));
  const [start, last] = ends;
  if (ends.length !== 2 || start === undefined || last === undefined || last >= MEMORY_BYTES)
    throw new InputError(`"${text}" is not START-END within 64K, such as 0xF000-0xFFFF, or none`);
  if (last < start) throw new InputError(`${text} ends before it starts`);
  const rom = romAround(start, last + 1);
  if (start % CHIP_BYTES || (last + 1) % CHIP_BYTES)
    throw new InputError(`${text} is not whole chips of ${CHIP_BYTES} bytes; ${rom} would hold it`);
  return rom;
}

export const PROM: BoardKind<object, PromSettings> = {
  card: {
    name: 'PROM',
    maker: 'MITS and others',
    about:
      'Memory that a program cannot change and the power switch cannot clear. A monitor or a loader in it spared its owner the toggling.',
  },
  createState: () => ({}),
  schema: v.object({}),
  jumpers: {
    rom: {
      label: 'PROM addresses',
      initial: NO_PROM,
      read: readRom,
      flag: { name: 'rom', argument: 'START-END', help: 'make that range a PROM, such as 0xF000-0xFFFF' },
    },
  },
  build: (_state, { setup }) => ({
    ports: [],
    get fitted() {
      return setup.rom !== NO_PROM;
    },
    get memory() {
      return promMemory(setup.rom);
    },
    input: () => FLOATING,
    peek: () => FLOATING,
    output: () => {},
    willDisturb: () => false,
    isForeseeable: () => true,
  }),
};
