import { CLOCK_HZ } from './constants.ts';
import { recordedLength } from './devices/recorder.ts';
import type { Machine } from './machine.ts';

/** After this long, a program that only seems to be waiting is guessed to be. */
export const IDLE_GUESS_MINUTES = 10;
const IDLE_GUESS_T_STATES = IDLE_GUESS_MINUTES * 60 * CLOCK_HZ;
/** A look can land in a clock's handler, so a few in a row must disagree before the wait counts as over. */
const MOST_BUSY_LOOKS = 3;
/** Seeds, counters and the stack come to less than this. A program that changes more is building something. */
const MOST_STIRRED_BYTES = 256;
const COMPARE_EVERY_T_STATES = 10 * CLOCK_HZ;

/** Changes whenever anything goes into the machine or comes out of it. */
function trafficOf({ state, boards, terminals, timesChanged }: Machine): string {
  return [
    timesChanged,
    recordedLength(state.cassette),
    ...terminals.map((terminal) => terminal.state.printed),
    ...boards.map((board) => board.traffic),
  ].join();
}

/** Times how long the hints in idle-hints.ts have held, with nothing to show that the program is getting anywhere. */
export class IdleWatch {
  private stretch?: { startedAt: number; traffic: string; ram: Uint8Array };
  private lookedAt = -1;
  private comparedAt = 0;
  private busyLooks = 0;

  constructor(private readonly machine: Machine) {}

  get idleTStates(): number {
    return this.stretch ? this.machine.tStates - this.stretch.startedAt : 0;
  }

  get guessesIdle(): boolean {
    return this.idleTStates >= IDLE_GUESS_T_STATES;
  }

  look(seemsIdle: boolean): void {
    const { machine, stretch } = this;
    if (machine.tStates !== this.lookedAt) this.busyLooks = seemsIdle ? 0 : this.busyLooks + 1;
    this.lookedAt = machine.tStates;
    if (!stretch && !seemsIdle) return;
    const traffic = trafficOf(machine);
    const goesOn = stretch?.traffic === traffic && this.busyLooks <= MOST_BUSY_LOOKS;
    if (goesOn && !(this.guessesIdle && this.hasBuiltOn(stretch.ram))) return;
    this.stretch = seemsIdle ? { startedAt: machine.tStates, traffic, ram: machine.memory.bytes.slice() } : undefined;
  }

  /** Looks only now and then, or the looking would be most of what an idle machine costs. */
  private hasBuiltOn(ram: Uint8Array): boolean {
    const { memory, tStates } = this.machine;
    if (Math.abs(tStates - this.comparedAt) < COMPARE_EVERY_T_STATES) return false;
    this.comparedAt = tStates;
    return memory.bytes.filter((byte, address) => byte !== ram[address]).length > MOST_STIRRED_BYTES;
  }
}
