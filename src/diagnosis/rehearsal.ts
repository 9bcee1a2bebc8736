// What a copy of the CPU does in its next moments.
import { CYCLE } from '../cpu/state.ts';
import { Shadow } from '../machine/look-ahead.ts';
import type { Machine } from '../machine/machine.ts';
import { isBlank, type Peek } from './code.ts';
import type { Step } from './trace.ts';

export interface Rehearsal {
  /** Memory as it was left. */
  peek: Peek;
  /** Each instruction, the first time that it was run. */
  steps: Step[];
  /** Where it left the program for blank memory, which ends the rehearsal. */
  strayed?: Step;
  written: ReadonlyMap<number, number>;
  /** For each port that it read, how often and from where at first. */
  reads: Map<number, { address: number; times: number }>;
}

export function rehearse(machine: Machine, mostCycles: number): Rehearsal {
  const shadow = new Shadow(machine);
  const { cpu, written } = shadow;
  const peek: Peek = (address) => shadow.peek(address & 0xffff);
  const steps = new Map<number, Step>();
  const reads: Rehearsal['reads'] = new Map();
  let strayed: Step | undefined;
  let from: number | undefined;
  for (let cycles = 0; cycles < mostCycles && !shadow.ended && !strayed; cycles++) {
    const { status, address } = cpu;
    if (status === CYCLE.fetch) {
      if (!steps.has(address)) {
        if (isBlank(peek, address)) strayed = { address, from };
        else steps.set(address, { address, from });
      }
      from = address;
    } else if (status === CYCLE.input && from !== undefined) {
      const read = reads.get(address & 0xff) ?? { address: from, times: 0 };
      read.times++;
      reads.set(address & 0xff, read);
    }
    shadow.cycle();
  }
  return { peek, steps: [...steps.values()], strayed, written, reads };
}
