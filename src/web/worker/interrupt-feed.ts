import { adviseOnInterrupts } from '../../debugger/advice.ts';
import type { History } from '../../debugger/history.ts';
import { digestOf } from '../../debugger/interrupt-digest.ts';
import { InterruptLog } from '../../debugger/interrupt-log.ts';
import { CLOCK_HZ } from '../../machine/constants.ts';
import type { Machine, Probe } from '../../machine/machine.ts';
import type { Pace } from '../../machine/pace.ts';
import type { InterruptDigest, Settings, Timeline } from './protocol.ts';

/** How much of the past a timeline starts with, and how often a moving one is sent. */
const TIMELINE_T_STATES = 4 * CLOCK_HZ;
const TIMELINE_MS = 80;
/** The time that a digest stands for, when it follows a sleep, and at most. */
const WAKING_MS = 16;
const LONGEST_DIGEST_MS = 100;

/**
 * One log of the interrupts, for two kinds of watcher. The timeline gets the whole record, at any cost in speed. The
 * live watch gets digests, and gives up its probe whenever the machine is to run faster than it was built to.
 */
export class InterruptFeed {
  private log?: InterruptLog;
  private tooFast = false;
  private fresh = true;
  private digestedTo = 0;
  /** When the last digest's slice began; nothing, if the machine then slept. */
  private digestedAt?: number;
  private timelineSentAt = 0;

  constructor(
    private readonly machine: Machine,
    private readonly history: History,
    private readonly settings: () => Settings,
  ) {}

  /** Fills a timeline's log from the history, so that it shows what happened before anyone thought to look. */
  restart(): void {
    this.keep(undefined);
    if (this.settings().watchInterrupts) {
      const begin = (): void => this.keep(new InterruptLog(this.machine));
      this.history.review(TIMELINE_T_STATES, begin, (...cycle) => this.log?.probe(...cycle));
    }
    this.skipToNow();
  }

  /** The program has gone or begun again, so the live watch starts from nothing. */
  startAfresh(): void {
    this.fresh = true;
    if (!this.settings().watchInterrupts) this.keep(undefined);
    this.skipToNow();
  }

  /** The machine has jumped in time, and has not lived through what lies between. */
  skipToNow(): void {
    this.digestedTo = this.machine.tStates;
  }

  /** What must see the cycles that are about to run. */
  probeFor(pace: Pace): Probe | undefined {
    const { watchInterrupts, digestInterrupts } = this.settings();
    this.tooFast = digestInterrupts && (pace.speed > CLOCK_HZ || pace.assess() > CLOCK_HZ);
    if (watchInterrupts) return this.log?.probe;
    this.keep(digestInterrupts && !this.tooFast ? (this.log ?? new InterruptLog(this.machine)) : undefined);
    // An idle program that has no use for interrupts keeps the cheap core.
    const unused = !this.machine.state.cpu.inte && this.log?.record.handlers.length === 0;
    return unused && pace.activity === 'polling' ? undefined : this.log?.probe;
  }

  timeline(nowMs: number, asleep: boolean): Timeline | undefined {
    const { watchInterrupts, radix } = this.settings();
    if (!watchInterrupts || !this.log || (!asleep && nowMs - this.timelineSentAt < TIMELINE_MS)) return undefined;
    this.timelineSentAt = nowMs;
    const { record } = this.log;
    return { record, advice: adviseOnInterrupts(this.machine, record, radix) };
  }

  /** What has happened since the last call. */
  digest(nowMs: number, asleep: boolean): InterruptDigest | undefined {
    if (!this.settings().digestInterrupts) return undefined;
    const { machine, log, fresh, tooFast, digestedTo, digestedAt } = this;
    const elapsedMs = digestedAt === undefined ? WAKING_MS : Math.min(nowMs - digestedAt, LONGEST_DIGEST_MS);
    this.fresh = false;
    this.digestedAt = asleep ? undefined : nowMs;
    this.skipToNow();
    const sources = log && !tooFast ? digestOf(log.record, digestedTo, machine.tStates) : [];
    const ms = machine.timePasses || machine.tStates > digestedTo ? elapsedMs : 0;
    return { fresh, tooFast, ms, sources, rests: asleep && machine.timePasses };
  }

  private keep(log: InterruptLog | undefined): void {
    this.log = this.machine.interrupts.listener = log;
  }
}
