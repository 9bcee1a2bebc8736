// The proof that nothing can change until input comes. Only this may stop the clock or be called waiting; whatever
// merely looks idle belongs in idle-hints.ts. The CPU must be in a loop that brings it back to exactly where it is,
// and no board or sender may be about to do anything that some part of that loop would notice.
import { EI } from '../cpu/cpu.ts';
import { type CpuState, createCpuState } from '../cpu/state.ts';
import type { IdleLoop } from './boards/board.ts';
import { Shadow } from './look-ahead.ts';
import type { Machine } from './machine.ts';

/** Enough for an operating system's longest wait for a key. */
const LONGEST_LOOP_CYCLES = 3000;
/** A counter that takes more laps than this to come round is at work: it may be a game's dice. */
const MOST_LAPS = 16;
/** HLT takes seven T-states, of which its fetch is four. */
const HALT_CYCLE_T_STATES = 3;
const NO_PORTS: ReadonlySet<number> = new Set();
const CPU_FIELDS = (Object.keys(createCpuState()) as (keyof CpuState)[]).filter((name) => name !== 'tStates');

/** `waiting` can be ended by input. `stuck` is a halt that not even input can wake. */
export type Rest = 'waiting' | 'stuck';

/** Inner loops repeat within a lap, so it is the instruction fetched least often that counts the laps. */
function countLaps(fetched: number[]): number {
  const counts = new Map<number, number>();
  for (const address of fetched) counts.set(address, (counts.get(address) ?? 0) + 1);
  return Math.min(...counts.values());
}

function followLoop(machine: Machine): IdleLoop | undefined {
  const start = machine.state.cpu;
  const shadow = new Shadow(machine);
  const { cpu, written, portsRead } = shadow;
  const fetched: number[] = [];
  let interruptible = false;
  for (let cycles = 0; cycles < LONGEST_LOOP_CYCLES; cycles++) {
    const fetching = cpu.step === 0;
    if (fetching) fetched.push(cpu.pc);
    const data = shadow.cycle();
    if (shadow.ended || shadow.outputs.length > 0) break;
    interruptible ||= cpu.step === 0 && cpu.inte && !(fetching && data === EI);
    if (cpu.pc !== start.pc || cpu.step !== start.step) continue;
    if (CPU_FIELDS.some((name) => cpu[name] !== start[name])) continue;
    if ([...written].some(([address, value]) => value !== machine.memory.bytes[address])) continue;
    if (countLaps(fetched) > MOST_LAPS) break;
    return { portsRead, interruptible, lapTStates: cpu.tStates - start.tStates };
  }
  return undefined;
}

/** The halt, or the loop that changes nothing, in which the CPU will stay until something outside it changes. */
export function findIdleLoop(machine: Machine): IdleLoop | undefined {
  const interruptible = machine.state.cpu.inte;
  const loop = machine.halted ? { portsRead: NO_PORTS, interruptible, lapTStates: 0 } : followLoop(machine);
  return loop?.interruptible && machine.interrupts.requested ? undefined : loop;
}

/** Nothing, unless the machine is certain to do no more by itself. */
export function proveRest(machine: Machine): Rest | undefined {
  const loop = findIdleLoop(machine);
  if (!loop || machine.boards.some((board) => board.willDisturb(loop))) return undefined;
  if (machine.reader.willDisturb(loop) || machine.terminals.some((each) => each.willDisturb(loop))) return undefined;
  return machine.halted && !machine.uarts.some((uart) => uart.isWatchedBy(loop)) ? 'stuck' : 'waiting';
}

/** Like `runFast`, but the clock stops at a halt that is a rest, so its count does not depend on `until`. */
export function runToRestingHalt(machine: Machine, until: number): void {
  const { cpu } = machine.state;
  const isResting = (): boolean => {
    // Past the halt's first T-state, an event that is due now may be the last thing that was left to happen.
    if (cpu.step > 1) machine.scheduler.advanceTo(cpu.tStates);
    return proveRest(machine) !== undefined;
  };
  machine.runFast(until, isResting);
  if (machine.halted && isResting() && cpu.step === 1) machine.runFast(cpu.tStates + HALT_CYCLE_T_STATES);
}
