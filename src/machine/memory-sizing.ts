// To answer a blank MEMORY SIZE, MITS software writes its way up through memory until a byte does not keep. Some of it
// never checks for the top, and in a full 64K would come round to 0000. The program may have come in by any road, and
// Altair DOS climbs before it asks, so it is caught in the act: the top board is protected until the climb has met it.

import { CYCLE } from '../cpu/state.ts';
import { asciiBytes } from '../support/bytes.ts';
import { CLOCK_HZ, MEMORY_BYTES } from './constants.ts';
import { Shadow } from './look-ahead.ts';
import type { Machine } from './machine.ts';
import type { Timer } from './scheduler.ts';

export const TOP_BOARD = 0xf000;
const QUESTIONS = ['MEMORY SIZ', 'MEMSIZ'].map(asciiBytes);
/** A climb takes over a second to reach the top board. */
const LOOK_EVERY_T_STATES = CLOCK_HZ / 2;
/** Time for the climb's last step to find that its byte did not keep. */
const LAST_STEP_T_STATES = 1000;
/** The most that a climb spends on one byte. Every look costs about this much, so it is kept short. */
const STEP_CYCLES = 40;
/** Enough steps to be worth searching memory for the question. */
const FIRST_STEPS = 16;

/** Searches the bytes where they lie, since turning 64K into text would hold up a machine at full speed. */
export function asksMemorySize(bytes: Uint8Array): boolean {
  return QUESTIONS.some((question) => {
    for (let at = bytes.indexOf(question[0]); at >= 0; at = bytes.indexOf(question[0], at + 1))
      if (question.every((letter, index) => (bytes[at + index] & 0x7f) === letter)) return true;
    return false;
  });
}

/** When the program will reach the top board, if it is climbing through memory and would go on round to 0000. */
function foreseeEndlessClimb(machine: Machine): number | undefined {
  const shadow = new Shadow(machine);
  const { cpu } = shadow;
  let next: number | undefined;
  let reachesTopAt: number | undefined;
  for (let cycles = 0, steps = 0; cycles < STEP_CYCLES && !shadow.ended; cycles++) {
    shadow.cycle();
    if (cpu.status !== CYCLE.write || cpu.address !== (next ?? cpu.address)) continue;
    if (++steps === FIRST_STEPS && !asksMemorySize(machine.memory.bytes)) break;
    if (cpu.address === 0) return steps > FIRST_STEPS ? reachesTopAt : undefined;
    if (cpu.address >= TOP_BOARD) reachesTopAt ??= cpu.tStates;
    next = (cpu.address + 1) % MEMORY_BYTES;
    cycles = 0;
  }
  return undefined;
}

export class MemorySizing {
  private readonly lookTimer: Timer;
  private readonly unlockTimer: Timer;

  constructor(private readonly machine: Machine) {
    this.lookTimer = machine.scheduler.timer('memory sizing', () => this.look());
    this.unlockTimer = machine.scheduler.timer('memory sized', () => {
      machine.memory.protect(TOP_BOARD, false);
      // Interrupts may have held the climb up.
      this.look();
    });
    this.keepLooking();
  }

  /** To be called after the timers have been replaced. */
  keepLooking(): void {
    if (!this.lookTimer.booked) this.lookTimer.book(this.machine.scheduler.now + LOOK_EVERY_T_STATES);
  }

  private look(): void {
    const { machine } = this;
    this.keepLooking();
    const reachesTopAt = machine.memory.writable[0xff] ? foreseeEndlessClimb(machine) : undefined;
    if (reachesTopAt === undefined) return;
    machine.memory.protect(TOP_BOARD, true);
    this.unlockTimer.book(reachesTopAt + LAST_STEP_T_STATES);
  }
}
