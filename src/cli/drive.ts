import { once } from 'node:events';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Machine } from '../machine/machine.ts';
import { MAX_SPEED, Pace } from '../machine/pace.ts';
import { CLOCK_HZ } from '../machine/setup.ts';
import { Keyboard } from './keyboard.ts';

const TICK_MS = 10;
const IDLE_TICK_MS = 80;
/** At full speed, the T-states between looks at the outside world: a few milliseconds' worth. */
const BURST_T_STATES = 1 << 25;
/** Once input has ended, a program that polls for this long is not about to time out and carry on. */
const LONGEST_POLL_T_STATES = 30 * CLOCK_HZ;

/** The longest that a busy, silent machine's changes go unsaved. */
const KEEP_FILES_MS = 250;

export interface DriveOptions {
  /** In T-states a second. */
  speed?: number;
  maxCycles?: number;
  /** Brings files up to date. It is called before any output, which may be saying that something has been saved. */
  keepFiles(): void;
  /** Ends the run early, between two slices. */
  stop: AbortSignal;
}

/** Runs the machine against the wall clock, on standard input and output, until there is nothing left for it to do. */
export async function drive(
  machine: Machine,
  { speed = CLOCK_HZ, maxCycles = Number.POSITIVE_INFINITY, keepFiles, stop }: DriveOptions,
): Promise<void> {
  const printed: number[] = [];
  let wake = (): void => {};
  const keyboard = new Keyboard(machine, () => wake());
  stop.addEventListener('abort', () => wake());
  machine.terminal.onPrint = (byte) => {
    printed.push(byte & 0x7f);
    keyboard.notePrinted(byte & 0x7f);
  };
  const sleep = (ms: number): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });

  const end = machine.tStates + maxCycles;
  const run = (until: number): void => machine.runFast(Math.min(until, end));
  const pace = new Pace(machine);
  pace.speed = speed;
  let last = performance.now();
  let keptAt = last;
  let pollingSince = machine.tStates;
  try {
    while (machine.tStates < end && !keyboard.left && !stop.aborted) {
      let suited = pace.assess();
      const { activity } = pace;
      // A loop that is not even looking for input is left to run out a count that was asked for.
      const starved = keyboard.ended && (!Number.isFinite(end) || machine.uarts.some((uart) => uart.listening));
      if (activity === 'stopped' || activity === 'stuck' || (activity === 'waiting' && starved)) break;
      if (activity !== 'polling' || printed.length > 0 || !keyboard.ended) pollingSince = machine.tStates;
      else if (machine.tStates - pollingSince > LONGEST_POLL_T_STATES) break;
      if (activity === 'polling' && keyboard.ended) suited = MAX_SPEED;
      // With a count to reach, waiting slowly would only keep the user waiting.
      else if (activity !== 'working' && Number.isFinite(end)) suited = speed;

      if (printed.length > 0 || activity !== 'working' || last - keptAt > KEEP_FILES_MS) {
        keepFiles();
        keptAt = last;
      }
      if (printed.length > 0 && !process.stdout.write(Uint8Array.from(printed.splice(0))))
        await once(process.stdout, 'drain', { signal: stop }).catch(() => {});
      keyboard.throttle();
      await (suited === MAX_SPEED ? yieldToEvents() : sleep(activity === 'working' ? TICK_MS : IDLE_TICK_MS));
      const now = performance.now();
      // A tape that is being hurried is watched closely, so that its program starts at the right speed.
      if (suited === MAX_SPEED) run(machine.tStates + (speed === MAX_SPEED ? BURST_T_STATES : BURST_T_STATES >> 6));
      else pace.spend(now - last, suited, run);
      last = now;
    }
    keepFiles();
    process.stdout.write(Uint8Array.from(printed));
  } finally {
    keyboard.close();
  }
}
