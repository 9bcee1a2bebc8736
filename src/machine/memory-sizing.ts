// At a blank MEMORY SIZE, MITS software writes its way up through memory until a byte does not keep. Some of it never
// checks for the top, since no Altair of its day had a full 64K, and would come round to 0000 and wipe itself out.
// The program may have come in by any road, so it is caught in the act, and the top board is protected ahead of it.
import { CYCLE } from '../cpu/state.ts';
import { asciiBytes } from '../support/bytes.ts';
import { Shadow } from './look-ahead.ts';
import type { Machine } from './machine.ts';
import type { Timer } from './scheduler.ts';
import { CLOCK_HZ, MEMORY_BYTES } from './setup.ts';

export const TOP_BOARD = 0xf000;
const QUESTIONS = ['MEMORY SIZ', 'MEMSIZ'].map(asciiBytes);
/** From the answer's line end. By then the climb has begun, and it takes many times as long to reach the top board. */
const LOOK_AFTER_T_STATES = CLOCK_HZ / 20;
/** The most that a climb spends on one byte. */
const STEP_CYCLES = 100;
/** Enough steps to be worth searching memory for the question. */
const FIRST_STEPS = 16;
const SPACE = 0x20;

/** Searches the bytes where they lie, since turning 64K into text would hold up a machine at full speed. */
export function asksMemorySize(bytes: Uint8Array): boolean {
  return QUESTIONS.some((question) => {
    for (let at = bytes.indexOf(question[0]); at >= 0; at = bytes.indexOf(question[0], at + 1))
      if (question.every((letter, index) => (bytes[at + index] & 0x7f) === letter)) return true;
    return false;
  });
}

/** The addresses that the program is about to write to, for as long as each is the one after the last. */
function* climb(machine: Machine): Generator<number> {
  const shadow = new Shadow(machine);
  const { cpu } = shadow;
  let last: number | undefined;
  for (let cycles = 0; cycles < STEP_CYCLES && !shadow.ended; cycles++) {
    shadow.cycle();
    if (cpu.status !== CYCLE.write || (last !== undefined && cpu.address !== (last + 1) % MEMORY_BYTES)) continue;
    last = cpu.address;
    cycles = 0;
    yield last;
  }
}

function willClimbOffTheTop(machine: Machine): boolean {
  let steps = 0;
  for (const address of climb(machine)) {
    if (++steps === FIRST_STEPS && !asksMemorySize(machine.memory.bytes)) return false;
    if (address === 0) return steps > FIRST_STEPS;
  }
  return false;
}

export class MemorySizing {
  private readonly timer: Timer;

  constructor(private readonly machine: Machine) {
    this.timer = machine.scheduler.timer('memory sizing', () => {
      if (willClimbOffTheTop(machine)) machine.memory.protect(TOP_BOARD, true);
    });
  }

  /** To be told of each byte on a serial line, in either direction. A line end may be followed by NULs. */
  hear(byte: number): void {
    const { memory, scheduler } = this.machine;
    if ((byte & 0x7f) < SPACE && memory.writable[0xff]) this.timer.book(scheduler.now + LOOK_AFTER_T_STATES);
  }
}
