import { beginFetch, endCycle } from './sequencer.ts';
import { type CpuState, CYCLE, STATUS_BIT } from './state.ts';

/** What the 8080 is plugged into. */
export interface CpuBus {
  /** The byte that ends a reading cycle. A slow board adds its wait states to the CPU's count. */
  read(status: number, address: number): number;
  write(status: number, address: number, data: number): void;
  /** Whether the interrupt line is high once `tStates` have elapsed. */
  interruptRequested(tStates: number): boolean;
}

/** No interrupt is taken straight after it. */
export const EI = 0xfb;
/** From the T-state at which a halted CPU sees a request to its acknowledge. */
const WAKE_T_STATES = 3;

/**
 * Lets the present machine cycle finish, and returns the byte that it carried. `jammed` takes the place of whatever
 * the bus would have supplied, which is how the front panel feeds the CPU. A halt is `waitInHalt`'s to end.
 */
export function runCycle(cpu: CpuState, bus: CpuBus, jammed = -1): number {
  let data = cpu.dataOut;
  if (cpu.status & STATUS_BIT.notWrite) data = jammed < 0 ? bus.read(cpu.status, cpu.address) : jammed;
  const opcode = cpu.step === 0 ? data : cpu.opcode;
  endCycle(cpu, data);
  if (cpu.step === 0) sampleInterrupt(cpu, bus, opcode !== EI);
  // The write strobe is active while the CPU waits, so a write lands as its cycle begins.
  else if (!(cpu.status & STATUS_BIT.notWrite)) bus.write(cpu.status, cpu.address, cpu.dataOut);
  return data;
}

/** Between instructions: turns the coming fetch into an acknowledge if a request stood in the last T-state. */
export function sampleInterrupt(cpu: CpuState, bus: CpuBus, allowed: boolean): void {
  if (bus.interruptRequested(cpu.tStates - 1) && cpu.inte && allowed) acknowledge(cpu, CYCLE.acknowledge);
}

/** Passes time in a halt: wakes if a request stands now, and otherwise sleeps to the T-state that `until` gives. */
export function waitInHalt(cpu: CpuState, bus: CpuBus, until: () => number): void {
  if (cpu.step === 1) {
    // The halt cycle's first T-state does not look at the interrupt line.
    cpu.step++;
    cpu.tStates++;
  } else if (bus.interruptRequested(cpu.tStates) && cpu.inte) {
    cpu.tStates += WAKE_T_STATES;
    beginFetch(cpu);
    acknowledge(cpu, CYCLE.acknowledgeInHalt);
  } else cpu.tStates = until();
}

export function resetCpu(cpu: CpuState): void {
  cpu.pc = 0;
  cpu.inte = false;
  beginFetch(cpu);
}

function acknowledge(cpu: CpuState, status: number): void {
  cpu.status = status;
  cpu.inte = false;
  cpu.supplied = true;
}
