// The library. Whatever is exported here must keep working in every later release, so it shows no inner types.
import { assemble as assembleSource } from './assembler/assemble.ts';
import { findAmong } from './assembler/includes.ts';
import { loadoutFor } from './formats/loadout.ts';
import { type Program as Decoded, programFromAssembly, readProgram } from './formats/program.ts';
import { Machine } from './machine/machine.ts';
import { proveRest, runToRestingHalt } from './machine/rest-proof.ts';
import { CLOCK_HZ, DEFAULT_SETUP, PIPED_SETUP } from './machine/setup.ts';
import { parseSetupFlags } from './machine/setup-flags.ts';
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
  /** The text of the files that the source includes, by name. */
  includes?: Record<string, string>;
}

/** Throws an InputError that lists every fault with its line and column. */
export function assemble(source: string, { dialect, includes = {} }: AssembleOptions = {}): Program {
  const findInclude = findAmong(Object.entries(includes).map(([name, text]) => ({ name, text })));
  return programFromAssembly('source', assembleSource(source, { dialect, findInclude }));
}

/** Decodes a source, Intel HEX, a binary, a .com, a tape or a disk. Throws an InputError if it cannot. */
export function readFile(name: string, bytes: Uint8Array): Program {
  return readProgram({ name, bytes: new Uint8Array(bytes) });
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

  /** `setup` takes the command's set-up options, such as `--irq rtc=1 --sense 0x22`. */
  constructor(program: Program, setup = '') {
    const decoded = { name: 'program', wishes: {}, ...program } as Decoded;
    const loadout = loadoutFor(decoded, {
      setup: { ...DEFAULT_SETUP, ...PIPED_SETUP },
      wishes: parseSetupFlags(setup),
    });
    this.#machine.apply({ type: 'load', loadout });
    this.#machine.terminal.onPrint = (byte) => {
      this.output += String.fromCharCode(byte & 0x7f);
    };
  }

  /** How many T-states have passed; there are 2,000,000 to a second. */
  get tStates(): number {
    return this.#machine.tStates;
  }

  peek(address: number): number {
    return this.#machine.memory.bytes[address & 0xffff];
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
