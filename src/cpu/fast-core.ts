// The full-speed 8080. It is WebAssembly, built from the opcode table by src/build/fast-core.ts.

import { FAST_CORE_BASE64 } from '../generated/fast-core.ts';
import { fromBase64 } from '../support/base64.ts';
import { decimalAdjust, RESULT_FLAGS } from './alu.ts';
import { LAYOUT } from './fast-core-layout.ts';
import { OPCODES } from './opcodes.ts';
import type { CpuState } from './state.ts';

interface CoreExports {
  memory: { buffer: ArrayBuffer };
  /** Returns what is left of the budget. No input is made with `floor` or less of it left. */
  run(budget: number, floor: number): number;
}

// Browsers and Node both have it, but the language's own types do not.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: CoreExports };
};

export interface QuietPorts {
  /** The byte read, plus any of `INPUT`. `next` is the address after the IN. */
  quietInput(port: number, tStates: number, next: number): number;
  /** The last time at which the core repeated an input without asking. */
  repeatedInput(port: number, tStates: number): void;
}

/** DAA's result, by A and then the two carries. */
const ADJUSTED = Uint16Array.from({ length: (LAYOUT.end - LAYOUT.adjusted) / 2 }, (_, index) =>
  decimalAdjust(index & 0xff, index >> 8),
);
/** From the start of an IN to the start of its input cycle. */
const INPUT_CYCLE_T_STATES = 7;
const NO_FLOOR = -(2 ** 30);

const NEEDS_BUS = Uint8Array.from(OPCODES, ({ mnemonic }) => Number(['OUT', 'HLT', 'EI', 'DI'].includes(mnemonic)));

let compiled: object | undefined;

export class FastCore {
  /** The machine's memory, and for each page of 256 bytes whether it takes writes. */
  readonly ram: Uint8Array;
  readonly writable: Uint8Array;
  private readonly exports: CoreExports;
  private readonly registers: Int32Array;
  private endsAt = 0;

  constructor(ports: () => QuietPorts) {
    compiled ??= new WebAssembly.Module(fromBase64(FAST_CORE_BASE64));
    const timeOf = (left: number): number => this.endsAt - left + INPUT_CYCLE_T_STATES;
    const host = {
      input: (port: number, left: number, next: number): number => ports().quietInput(port, timeOf(left), next),
      repeated: (port: number, left: number): void => ports().repeatedInput(port, timeOf(left)),
    };
    this.exports = new WebAssembly.Instance(compiled, { host }).exports;
    const { buffer } = this.exports.memory;
    this.ram = new Uint8Array(buffer, 0, LAYOUT.writable);
    this.writable = new Uint8Array(buffer, LAYOUT.writable, 256);
    this.registers = new Int32Array(buffer, LAYOUT.registers, 16);
    new Uint8Array(buffer, LAYOUT.flags).set(RESULT_FLAGS);
    new Uint16Array(buffer, LAYOUT.adjusted).set(ADJUSTED);
  }

  /**
   * From a fetch, runs whole instructions until `budget` T-states (under 2^30) are spent, or one comes that needs the
   * cycle-exact core: output, a halt, the interrupt flag, or an input that would come after the event at `nextDue`.
   */
  run(cpu: CpuState, budget: number, nextDue: number): void {
    if (NEEDS_BUS[this.ram[cpu.pc]]) return;
    const { registers: passed } = this;
    // In the order of CORE_REGISTERS, and written out because a loop over names is several times slower.
    passed[0] = cpu.a;
    passed[1] = cpu.f;
    passed[2] = cpu.b;
    passed[3] = cpu.c;
    passed[4] = cpu.d;
    passed[5] = cpu.e;
    passed[6] = cpu.h;
    passed[7] = cpu.l;
    passed[8] = cpu.sp;
    passed[9] = cpu.pc;
    this.endsAt = cpu.tStates + budget;
    cpu.tStates =
      this.endsAt - this.exports.run(budget, Math.max(NO_FLOOR, this.endsAt + INPUT_CYCLE_T_STATES - nextDue));
    cpu.a = passed[0];
    cpu.f = passed[1];
    cpu.b = passed[2];
    cpu.c = passed[3];
    cpu.d = passed[4];
    cpu.e = passed[5];
    cpu.h = passed[6];
    cpu.l = passed[7];
    cpu.sp = passed[8];
    cpu.pc = cpu.address = passed[9];
  }
}
