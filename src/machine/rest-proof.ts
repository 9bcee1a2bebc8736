import { runCycle } from '../cpu/cpu.ts';
import type { CpuState, Registers } from '../cpu/state.ts';
import { Shadow } from './look-ahead.ts';
import type { Machine } from './machine.ts';

/** Enough for an operating system's longest wait for a key. */
const SPIN_CYCLES = 3000;
/** A routine may be passed through a few times in one wait. A counter that takes longer to come round is at work. */
const MOST_LAPS = 16;
const REGISTERS: (keyof Registers)[] = ['pc', 'a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'sp'];

/** Whether the CPU is going round a loop that changes nothing, so that only the outside world can move it on. */
export function isSpinning(machine: Machine): boolean {
  const shadow = new Shadow(machine);
  const { cpu, written } = shadow;
  let laps = 0;
  let first: CpuState | undefined;
  for (let cycles = 0; cycles < SPIN_CYCLES && !shadow.ended; cycles++) {
    runCycle(cpu, shadow);
    if (cpu.step !== 0) continue;
    const start = first;
    first ??= { ...cpu };
    if (cpu.pc !== start?.pc) continue;
    if (++laps > MOST_LAPS) break;
    if (REGISTERS.some((name) => cpu[name] !== start[name])) continue;
    if ([...written].every(([address, value]) => value === machine.memory.bytes[address]))
      return !shadow.ended && !shadow.arriving;
  }
  return false;
}
