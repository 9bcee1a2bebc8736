// The library. Whatever is exported here must keep working in every later release, so it shows no inner types.

import { assemble as assembleSource } from './assembler/assemble.ts';
import { findAmong, includedFile } from './assembler/includes.ts';
import { Checker } from './checker/checker.ts';
import { type Place, placesIn } from './checker/places.ts';
import { chooseFrom } from './formats/archives/choose.ts';
import { isListing, readListing } from './formats/basic-listing.ts';
import { readAmong } from './formats/companions.ts';
import { loadoutFor } from './formats/loadout.ts';
import { type Program as Decoded, programFromAssembly, readProgram } from './formats/program.ts';
import { CLOCK_HZ } from './machine/constants.ts';
import { Machine } from './machine/machine.ts';
import { proveRest, runToRestingHalt } from './machine/rest-proof.ts';
import { DEFAULT_SETUP, PIPED_SETUP } from './machine/setup.ts';
import { parseSetupFlags } from './machine/setup-flags.ts';
import { onBigBasic } from './shelf/shelf.ts';
import { InputError } from './support/input-error.ts';
import { keystrokesFor } from './support/text.ts';

export { InputError };

export interface Program {
  /** Runs of bytes, in ascending order. */
  readonly segments: readonly { readonly address: number; readonly bytes: Uint8Array }[];
  readonly start?: number;
  readonly warnings?: readonly string[];
}

export interface AssembleOptions {
  /** Without it, the source's own evidence decides. */
  dialect?: 'intel' | 'dri' | 'm80';
  /** The files that the source includes, by name: text, or exact bytes for INCBIN. */
  includes?: Record<string, string | Uint8Array>;
}

/** Throws an InputError that lists every fault with its line and column. */
export function assemble(source: string, { dialect, includes = {} }: AssembleOptions = {}): Program {
  const findInclude = findAmong(Object.entries(includes).map(([name, contents]) => includedFile(name, contents)));
  return programFromAssembly('source', assembleSource(source, { dialect, findInclude }));
}

/**
 * Decodes a source, Intel HEX, a binary, a .com, a BASIC listing, a tape as bytes or as a WAV, a disk, or an
 * archive of one program. Throws an InputError if it cannot.
 */
export function readFile(name: string, bytes: Uint8Array): Program {
  const { main, members } = chooseFrom({ name, bytes: new Uint8Array(bytes) });
  if (isListing(main)) return onBigBasic(readListing(main));
  return members ? readAmong(main, members) : readProgram(main);
}

/** `f` is the flags as PUSH PSW writes them: sign 80h, zero 40h, auxiliary carry 10h, parity 04h and carry 01h. */
export type Registers = Record<'a' | 'f' | 'b' | 'c' | 'd' | 'e' | 'h' | 'l' | 'sp' | 'pc', number>;

export interface AltairOptions {
  /** Fills `warnings` with whatever would not work on a real Altair. The machine runs more slowly. */
  check?: boolean;
}

export interface Warning {
  /** Such as `never-set`. Later releases may add kinds, and reword messages. */
  readonly kind: string;
  /** Of the instruction to blame. */
  readonly address: number;
  readonly message: string;
  /** Only for a program that came from source. */
  readonly file?: string;
  readonly line?: number;
}

const REGISTER_LIMITS: Registers = {
  a: 255,
  f: 255,
  b: 255,
  c: 255,
  d: 255,
  e: 255,
  h: 255,
  l: 255,
  sp: 0xffff,
  pc: 0xffff,
};

function checkNumber(what: string, value: unknown, most: number): void {
  if (!Number.isInteger(value) || (value as number) < 0 || (value as number) > most)
    throw new InputError(`${what} must be a whole number from 0 to ${most}, not ${String(value)}`);
}

/** Slices start short, to notice a wait soon, and grow, so that long work is not slowed by looking for one. */
const FIRST_SLICE_T_STATES = 200_000;
const LONGEST_SLICE_T_STATES = 4 * CLOCK_HZ;
const SLICE_GROWTH = 1.25;
const DEFAULT_T_STATES = 60 * CLOCK_HZ;

/** A whole machine, with a program loaded and ready to go. */
export class Altair {
  /** Everything printed on the terminal so far, without bit 7. */
  output = '';
  readonly #machine = new Machine();
  readonly #checker?: Checker;
  readonly #placeOf?: (address: number) => Place | undefined;

  /** `setup` takes the command's set-up options, such as `--irq rtc=1 --sense 0x22`. */
  constructor(program: Program, setup = '', { check = false }: AltairOptions = {}) {
    const decoded = { name: 'program', wishes: {}, ...program } as Decoded;
    const loadout = loadoutFor(decoded, {
      setup: { ...DEFAULT_SETUP, ...PIPED_SETUP },
      wishes: parseSetupFlags(setup),
    });
    this.#machine.apply({ type: 'load', loadout });
    this.#machine.terminal.onPrint = (byte) => {
      this.output += String.fromCharCode(byte & 0x7f);
    };
    if (!check) return;
    this.#checker = new Checker(this.#machine, loadout.segments);
    this.#machine.probe = this.#checker.probe;
    this.#placeOf = placesIn(decoded.assembly);
  }

  /** What the checker has found so far. Without `check` it throws, so that no program is passed unchecked. */
  get warnings(): Warning[] {
    if (!this.#checker) throw new InputError('there are warnings only if the Altair is made with { check: true }');
    return this.#checker.findings.map((finding) => ({ ...finding, ...this.#placeOf?.(finding.address) }));
  }

  /** A copy of them as they stand. */
  get registers(): Readonly<Registers> {
    const { a, f, b, c, d, e, h, l, sp, pc } = this.#machine.state.cpu;
    return Object.freeze({ a, f, b, c, d, e, h, l, sp, pc });
  }

  /** Sets those that are named. A new `pc` ends a halt, and sets a program that has ended going again. */
  setRegisters(values: Partial<Registers>): void {
    const entries = Object.entries(values) as [keyof Registers, number][];
    for (const [name, value] of entries) {
      if (!Object.hasOwn(REGISTER_LIMITS, name))
        throw new InputError(`"${name}" is not one of the registers ${Object.keys(REGISTER_LIMITS).join(', ')}`);
      checkNumber(name, value, REGISTER_LIMITS[name]);
    }
    for (const [register, value] of entries) this.#machine.apply({ type: 'register', register, value });
    if ('pc' in values)
      for (const down of [true, false]) this.#machine.apply({ type: 'control', control: 'run', down });
  }

  /** The sense switches, A15 to A8. */
  get sense(): number {
    return this.#machine.state.panel.toggles >> 8;
  }

  set sense(value: number) {
    checkNumber('sense', value, 0xff);
    this.#machine.apply({ type: 'toggles', value: value << 8 });
  }

  /** How many T-states have passed; there are 2,000,000 to a second. */
  get tStates(): number {
    return this.#machine.tStates;
  }

  peek(address: number): number {
    return this.#machine.memory.bytes[address & 0xffff];
  }

  /** Like a deposit, it changes nothing where there is no RAM. */
  poke(address: number, value: number): void {
    checkNumber('an address', address, 0xffff);
    checkNumber('a byte', value, 0xff);
    this.#machine.apply({ type: 'poke', address, value });
  }

  /**
   * Runs one instruction, or the rest of one that `run` stopped in. In a halt that is an interrupt's RST. False if
   * there was none to run: the program has ended, or no interrupt comes within an emulated minute.
   */
  step(): boolean {
    const machine = this.#machine;
    const end = machine.tStates + DEFAULT_T_STATES;
    while (machine.halted && machine.tStates < end && !proveRest(machine))
      machine.sleep(machine.tStates + FIRST_SLICE_T_STATES);
    if (machine.halted || !machine.timePasses) return false;
    do machine.run(machine.tStates + 1);
    while (machine.state.cpu.step !== 0 && !machine.halted && machine.timePasses);
    return true;
  }

  /** Queues keys, which arrive as the program asks for them. A line end is sent as CR. */
  type(text: string): void {
    this.#machine.apply({ type: 'paste', bytes: keystrokesFor(text) });
  }

  /** Runs at full speed until the program has ended or can do nothing until input comes, or for so many T-states. */
  run(maxTStates: number = DEFAULT_T_STATES): 'ended' | 'waiting' | 'running' {
    const machine = this.#machine;
    const end = machine.tStates + maxTStates;
    for (
      let slice = FIRST_SLICE_T_STATES;
      ;
      slice = Math.min(Math.round(slice * SLICE_GROWTH), LONGEST_SLICE_T_STATES)
    ) {
      const rest = proveRest(machine);
      if (!machine.timePasses || rest === 'stuck') return 'ended';
      if (rest === 'waiting') return 'waiting';
      if (!(machine.tStates < end)) return 'running';
      runToRestingHalt(machine, Math.min(end, machine.tStates + slice));
    }
  }
}
