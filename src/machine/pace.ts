import { type Activity, activityOf } from './activity.ts';
import { CLOCK_HZ } from './constants.ts';
import { IdleWatch } from './idle-watch.ts';
import type { Machine } from './machine.ts';

export const MAX_SPEED = Number.POSITIVE_INFINITY;
/** Time lost beyond this, to a busy or sleeping host, is given up and not raced after. */
const LONGEST_CATCH_UP_MS = 100;
/** A hurried machine is looked at this often, so what follows a tape or a text starts within a frame of its speed. */
const HURRIED_STRIDE_T_STATES = 1 << 15;

/** Turns a host's elapsed time into T-states. The host brings the clock, so the page and the command share this. */
export class Pace {
  /** T-states a second. */
  speed: number = CLOCK_HZ;
  activity: Activity = 'working';
  /** The user can overrule the guess that a machine is idle. */
  slowsOnGuess = true;
  readonly idleWatch: IdleWatch;
  /** Can be negative, since a run ends on a whole cycle. */
  private owed = 0;

  constructor(private readonly machine: Machine) {
    this.idleWatch = new IdleWatch(machine);
  }

  get slowedOnGuess(): boolean {
    return this.slowsOnGuess && this.idleWatch.guessesIdle;
  }

  /** Someone who has slowed the clock wants to watch, so text is not hurried past them. A program's tape still is. */
  private get isLoading(): boolean {
    const { reader, terminals, intake, state } = this.machine;
    if (reader.moving && state.reader.realTime) return false;
    if (reader.moving && !reader.holdsText) return true;
    const textWaits =
      (state.reader.running && !state.reader.realTime) || terminals.some((each) => each.state.pasted.length > 0);
    return this.speed >= CLOCK_HZ && ((textWaits && intake.flowing) || (intake.startingUp && !this.machine.picture));
  }

  /** Looks at what the machine is doing, and gives the speed that suits it. A guess never brings that below 2 MHz. */
  assess(): number {
    const { machine } = this;
    this.activity = activityOf(machine);
    this.idleWatch.look(this.activity === 'polling');
    const busy = this.activity === 'working' || this.activity === 'polling';
    if (!busy) machine.intake.noteRest();
    if (!busy || this.slowedOnGuess) return Math.min(this.speed, CLOCK_HZ);
    return this.isLoading ? MAX_SPEED : this.speed;
  }

  /** Has `run` go on at full speed for as long as a tape or a text is going in, and the host has time. */
  hurry(run: (until: number) => void, hasTime: () => boolean): void {
    const { machine } = this;
    let until: number;
    do {
      until = machine.tStates + Math.max(HURRIED_STRIDE_T_STATES, machine.terminal.port.frameTStates);
      run(until);
    } while (machine.tStates >= until && this.isLoading && hasTime());
  }

  /** Has `run` spend what `elapsedMs` is worth at a finite `speed`. */
  spend(elapsedMs: number, speed: number, run: (until: number) => void): void {
    const start = this.machine.tStates;
    this.owed += (Math.min(elapsedMs, LONGEST_CATCH_UP_MS) * speed) / 1000;
    if (this.owed >= 1) run(start + Math.floor(this.owed));
    this.owed = Math.min(this.owed - (this.machine.tStates - start), 1);
  }
}
