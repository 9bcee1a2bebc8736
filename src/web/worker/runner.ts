import { CLOCK_HZ } from '../../machine/constants.ts';
import type { Machine } from '../../machine/machine.ts';
import { MAX_SPEED, Pace } from '../../machine/pace.ts';

const FRAME_MS = 16;
const IDLE_FRAME_MS = 90;
/** At full speed, how long to run before showing a frame and hearing the page. */
const FULL_SPEED_MS = 14;
const BURST_T_STATES = 1 << 18;
/** When bursts skip the bus, this much after each is run cycle by cycle for the lamps. */
const LAMP_SAMPLE_T_STATES = 400;
/** Below this speed cycles can be told apart, and a halt would seem to last for ever. */
export const WATCHABLE_SPEED = 1000;
const SETTLING_MS = 150;
const SPEED_WINDOW_MS = 500;

export interface RunnerHost {
  now(): number;
  /** The page has not kept up with the output, so the machine must wait. */
  isBlocked(): boolean;
  isHeard(): boolean;
  afterRun(): void;
}

/** Runs the machine against the wall clock, one slice at a time. */
export class Runner {
  readonly pace: Pace;
  /** T-states a second, as measured. */
  actualSpeed = 0;
  private waitedMs = 0;
  private lastSliceAt: number;
  private window: { at: number; tStates: number };

  constructor(
    private readonly machine: Machine,
    private readonly host: RunnerHost,
  ) {
    this.pace = new Pace(machine);
    this.lastSliceAt = host.now();
    this.window = { at: this.lastSliceAt, tStates: machine.tStates };
  }

  /** Runs what the time since the last slice is worth. */
  slice(): void {
    const { machine, pace, host } = this;
    const now = host.now();
    const elapsedMs = now - this.lastSliceAt;
    this.lastSliceAt = now;
    const speed = pace.assess();
    this.waitedMs = pace.activity === 'waiting' ? this.waitedMs + elapsedMs : 0;
    if (host.isBlocked()) return;
    const hasTime = (): boolean => host.now() - now < FULL_SPEED_MS && machine.timePasses && !host.isBlocked();
    if (speed === MAX_SPEED && pace.speed !== MAX_SPEED) {
      pace.hurry((until) => this.runSampled(until), hasTime);
    } else if (speed === MAX_SPEED) {
      do this.runSampled(machine.tStates + BURST_T_STATES);
      while (hasTime());
    } else if (speed < WATCHABLE_SPEED && machine.halted) {
      machine.sleep(machine.tStates + Math.ceil((Math.min(elapsedMs, IDLE_FRAME_MS) * CLOCK_HZ) / 1000));
    } else {
      const idle = pace.activity !== 'working' && speed >= CLOCK_HZ;
      pace.spend(elapsedMs, speed, (until) => (idle ? this.runSampled(until) : machine.run(until)));
    }
    host.afterRun();
    if (now - this.window.at >= SPEED_WINDOW_MS) {
      this.actualSpeed = (Math.max(0, machine.tStates - this.window.tStates) * 1000) / (host.now() - this.window.at);
      this.window = { at: host.now(), tStates: machine.tStates };
    }
  }

  /** Time that passed while nothing ran is not owed to the machine. */
  resume(): void {
    this.waitedMs = 0;
    this.lastSliceAt = this.host.now();
  }

  /** How long until the next slice; nothing, if only the page can give the machine something to do. */
  restMs(): number | undefined {
    const speed = this.pace.assess();
    const { activity } = this.pace;
    // A loop that changes nothing need only run until its lamps have settled, unless it is being watched or heard.
    const settled =
      this.machine.halted || (this.waitedMs >= SETTLING_MS && speed >= WATCHABLE_SPEED && !this.host.isHeard());
    const asleep = activity === 'stopped' || activity === 'stuck' || (activity === 'waiting' && settled);
    if (asleep || this.host.isBlocked()) return undefined;
    if (speed === MAX_SPEED) return 0;
    return activity === 'working' || speed < CLOCK_HZ || this.host.isHeard() ? FRAME_MS : IDLE_FRAME_MS;
  }

  private runSampled(until: number): void {
    const { machine } = this;
    // A probe must see every cycle. The odd length keeps the samples from falling on the same part of a loop each time.
    if (!machine.probe) machine.runFast(until - LAMP_SAMPLE_T_STATES - (until % 97));
    machine.run(until);
    this.host.afterRun();
  }
}
