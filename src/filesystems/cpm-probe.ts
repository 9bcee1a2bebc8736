// Puts questions to a running CP/M by making its own calls, on a copy of the machine.
import { beginFetch } from '../cpu/sequencer.ts';
import { CLOCK_HZ } from '../machine/constants.ts';
import { Machine } from '../machine/machine.ts';
import type { Snapshot } from '../machine/state.ts';
import { NO_BYTES } from '../support/bytes.ts';

const JMP = 0xc3;
const WARM_BOOT = 0;
const BDOS_ENTRY = 5;
/** As many as CP/M 1.4 has. */
const BIOS_ENTRIES = 15;
/** The copy's program is never run again, so its memory is free for a loop to return to, an FCB and a stack. */
export const SCRATCH = { start: 0x100, fcb: 0x110, end: 0x200 };
const SLICE_T_STATES = 20_000;
/** Enough to cross an 8 MB disk and read its directory. */
const LONGEST_CALL_SECONDS = 60;

export const BIOS = { consoleInput: 3, selectDisk: 9 };
export const BDOS = {
  version: 12,
  reset: 13,
  select: 14,
  open: 15,
  loggedIn: 24,
  currentDrive: 25,
  allocation: 27,
  user: 32,
};

export const wordAt = (memory: Uint8Array, address: number): number => memory[address] + 256 * memory[address + 1];
/** Programs lie below this, and CP/M above. */
export const systemStart = (memory: Uint8Array): number => wordAt(memory, BDOS_ENTRY + 1);
const biosStart = (memory: Uint8Array): number => wordAt(memory, WARM_BOOT + 1) - 3;

export function hasCpm({ state, ram }: Snapshot): boolean {
  const bios = biosStart(ram);
  // The first entry is for the cold start, and a BIOS may use its bytes again.
  const jumps = [
    WARM_BOOT,
    BDOS_ENTRY,
    ...Array.from({ length: BIOS_ENTRIES - 1 }, (_, entry) => bios + 3 * (entry + 1)),
  ];
  const isInOrder = systemStart(ram) > SCRATCH.end && bios > SCRATCH.end;
  return state.panel.power && !state.cpm.fitted && isInOrder && jumps.every((address) => ram[address] === JMP);
}

/** The system did not answer as CP/M 1.4 and 2.2 do. */
export class UnknownCpm extends Error {}

export class CpmProbe {
  readonly machine: Machine = new Machine();

  constructor(snapshot: Snapshot) {
    const { machine } = this;
    machine.restore(snapshot);
    Object.assign(machine.state.panel, { running: true, stopHeld: false, stopOnce: false, resetHeld: false });
    Object.assign(machine.state.terminal, { typed: NO_BYTES, pasted: NO_BYTES });
  }

  get memory(): Uint8Array {
    return this.machine.memory.bytes;
  }

  /** Gives a call's result as a word. Version 1.4 has it only in A and B. */
  bdos(call: number, argument = 0): number {
    if (!this.run(BDOS_ENTRY, call, argument, LONGEST_CALL_SECONDS)) throw new UnknownCpm();
    const { a, b } = this.machine.state.cpu;
    return a + 256 * b;
  }

  /** Gives HL, or nothing if the call has not returned in time. */
  bios(entry: number, c = 0, seconds = LONGEST_CALL_SECONDS): number | undefined {
    // A BIOS takes bit 0 of E to mean that a disk is known already, and need not be looked at.
    if (!this.run(biosStart(this.memory) + 3 * entry, c, 1, seconds)) return undefined;
    const { h, l } = this.machine.state.cpu;
    return l + 256 * h;
  }

  private run(address: number, c: number, de: number, seconds: number): boolean {
    const { machine, memory } = this;
    const { cpu } = machine.state;
    const { start, end } = SCRATCH;
    memory.set([JMP, start & 0xff, start >> 8], start);
    memory.set([start & 0xff, start >> 8], end - 2);
    Object.assign(cpu, { pc: address, sp: end - 2, b: 0, c, d: de >> 8, e: de & 0xff });
    beginFetch(cpu);
    const hasReturned = (): boolean => cpu.sp === end && cpu.pc >= start && cpu.pc <= start + 3;
    const limit = machine.tStates + seconds * CLOCK_HZ;
    while (!hasReturned() && machine.timePasses && machine.tStates < limit)
      machine.runFast(machine.tStates + SLICE_T_STATES);
    return hasReturned();
  }
}
