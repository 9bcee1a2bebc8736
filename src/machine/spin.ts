import { type CpuBus, runCycle } from '../cpu/cpu.ts';
import { type CpuState, CYCLE, type Registers } from '../cpu/state.ts';
import type { Bus } from './bus.ts';
import type { Memory } from './memory.ts';

/** Enough for an operating system's longest wait for a key. */
const LOOK_AHEAD_CYCLES = 3000;
const REGISTERS: (keyof Registers)[] = ['pc', 'a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'sp'];

/**
 * Whether the CPU is going round a loop that changes nothing, so that only the outside world can move it on. It finds
 * out by running a copy of the CPU a little way ahead. `isSteady` says which ports change only from outside.
 */
export function isSpinning(real: CpuState, bus: Bus, memory: Memory, isSteady: (port: number) => boolean): boolean {
  const cpu = { ...real };
  const written = new Map<number, number>();
  let active = false;
  const shadow: CpuBus = {
    read(status, address) {
      if (status !== CYCLE.input) return written.get(address) ?? bus.peek(status, address);
      active ||= !isSteady(address & 0xff);
      return bus.peek(status, address);
    },
    write(status, address, data) {
      if (status === CYCLE.output) active = true;
      else if (memory.writable[address >> 8]) written.set(address, data);
    },
    interruptRequested: () => false,
  };

  // Brent's method: the mark moves up at doubling distances, so a loop is found even after a run-in.
  let mark: { cpu: CpuState; written: Map<number, number> } | undefined;
  let nextMarkAt = 0;
  for (let cycles = 0; cycles < LOOK_AHEAD_CYCLES && !active && cpu.status !== CYCLE.halt; cycles++) {
    runCycle(cpu, shadow);
    if (cpu.step !== 0) continue;
    const earlier = mark;
    if (earlier && cpu.pc === earlier.cpu.pc && REGISTERS.every((name) => cpu[name] === earlier.cpu[name])) {
      const unchanged = [...written].every(([at, value]) => value === (earlier.written.get(at) ?? memory.bytes[at]));
      if (unchanged) return !active;
    }
    if (cycles >= nextMarkAt) {
      mark = { cpu: { ...cpu }, written: new Map(written) };
      nextMarkAt = cycles * 2 + 16;
    }
  }
  return false;
}
