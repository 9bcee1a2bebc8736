import { once } from 'node:events';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { CLOCK_HZ } from '../machine/constants.ts';
import { IDLE_GUESS_MINUTES } from '../machine/idle-watch.ts';
import type { Machine } from '../machine/machine.ts';
import { MAX_SPEED, Pace } from '../machine/pace.ts';
import { runToRestingHalt } from '../machine/rest-proof.ts';
import { Keyboard } from './keyboard.ts';
import { Monitor } from './monitor.ts';

const TICK_MS = 10;
const IDLE_TICK_MS = 80;
/** At full speed, the T-states between looks at the outside world: a few milliseconds' worth. */
const BURST_T_STATES = 1 << 25;
/** Once input has ended, a pause this long is no part of an animation, and the rest of it passes at full speed. */
const LONGEST_WATCHED_PAUSE_T_STATES = 2 * CLOCK_HZ;
/** Input that is already there gets this long to come in first, so that it meets the program at the same T-state. */
const READY_INPUT_MS = 30;
/** On a busy host that time can pass before the event loop has once looked at the input. */
const READY_INPUT_TURNS = 5;
const ENDED_ON_A_GUESS = `toggle80: input has ended, and the program has seemed to wait for a key for ${IDLE_GUESS_MINUTES} emulated minutes, so the run ends here. That is a guess. If it is still working, run it with --max-cycles N, which never ends on a guess.`;

/** The longest that a busy, silent machine's changes go unsaved. */
const KEEP_FILES_MS = 250;

export interface DriveOptions {
  /** In T-states a second. */
  speed?: number;
  maxCycles?: number;
  /** Brings files up to date. It is called before any output, which may be saying that something has been saved. */
  keepFiles(): void;
  /** Called after each slice of the run, once its output has been written. */
  afterOutput?(): void;
  /** Ends the run early, between two slices. */
  stop: AbortSignal;
}

/** Runs the machine against the wall clock, on standard input and output, until there is nothing left for it to do. */
export async function drive(
  machine: Machine,
  { speed = CLOCK_HZ, maxCycles = Number.POSITIVE_INFINITY, keepFiles, afterOutput, stop }: DriveOptions,
): Promise<void> {
  const printed: number[] = [];
  let wake = (): void => {};
  const keyboard = new Keyboard(machine, () => wake());
  stop.addEventListener('abort', () => wake());
  machine.terminal.onPrint = (byte) => {
    printed.push(byte & 0x7f);
    keyboard.notePrinted(byte & 0x7f);
  };
  const monitor = process.stdout.isTTY ? new Monitor(process.stdout, () => machine.picture) : undefined;
  const sleep = (ms: number): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });

  const end = machine.tStates + maxCycles;
  const counted = Number.isFinite(end);
  const pace = new Pace(machine);
  pace.speed = speed;
  const run = (until: number): void => {
    if (counted && pace.activity === 'waiting') machine.runFast(Math.min(until, end));
    else runToRestingHalt(machine, Math.min(until, end));
  };
  const canDoNoMore = (): boolean => {
    if (pace.activity !== 'waiting') return pace.activity === 'stopped' || pace.activity === 'stuck';
    // A loop that is not even looking for input is left to run out a count that was asked for.
    return keyboard.ended && (!counted || machine.uarts.some((uart) => uart.listening));
  };
  const isInLongPause = (): boolean => keyboard.ended && pace.idleWatch.idleTStates >= LONGEST_WATCHED_PAUSE_T_STATES;
  const chooseSpeed = (): number => {
    const paced = pace.assess();
    if (isInLongPause()) return MAX_SPEED;
    // With a count to reach, waiting slowly would only keep the user waiting.
    return counted ? Math.max(paced, speed) : paced;
  };
  try {
    const readyBy = performance.now() + READY_INPUT_MS;
    for (let turn = 0; !keyboard.ended && (turn < READY_INPUT_TURNS || performance.now() < readyBy); turn++) {
      keyboard.throttle();
      await sleep(1);
    }
    let last = performance.now();
    let keptAt = last;
    let guessed = false;
    while (machine.tStates < end && !keyboard.left && !stop.aborted) {
      const sliceSpeed = chooseSpeed();
      const { activity } = pace;
      guessed = activity === 'polling' && pace.idleWatch.guessesIdle && keyboard.ended && !counted;
      if (guessed || canDoNoMore()) break;

      if (printed.length > 0 || activity !== 'working' || last - keptAt > KEEP_FILES_MS) {
        keepFiles();
        keptAt = last;
      }
      if (printed.length > 0 && !process.stdout.write(Uint8Array.from(printed.splice(0))))
        await once(process.stdout, 'drain', { signal: stop }).catch(() => {});
      monitor?.follow();
      afterOutput?.();
      keyboard.throttle();
      await (sliceSpeed === MAX_SPEED ? yieldToEvents() : sleep(activity === 'working' ? TICK_MS : IDLE_TICK_MS));
      const now = performance.now();
      if (sliceSpeed !== MAX_SPEED) pace.spend(now - last, sliceSpeed, run);
      else if (speed === MAX_SPEED) run(machine.tStates + BURST_T_STATES);
      // A pause that is being hurried is watched closely, so that what follows starts at the right speed.
      else if (isInLongPause()) run(machine.tStates + (BURST_T_STATES >> 6));
      else pace.hurry(run, () => performance.now() - now < TICK_MS);
      last = now;
    }
    keepFiles();
    process.stdout.write(Uint8Array.from(printed));
    afterOutput?.();
    if (guessed) console.error(ENDED_ON_A_GUESS);
  } finally {
    monitor?.close();
    keyboard.close();
  }
}
