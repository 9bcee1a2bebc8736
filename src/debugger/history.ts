// Going back in time. Runs are deterministic, so a snapshot and the inputs since then lead to any later moment.
import { CLOCK_HZ } from '../machine/constants.ts';
import type { Input } from '../machine/inputs.ts';
import type { Machine, Probe } from '../machine/machine.ts';
import { pausePanel } from '../machine/panel.ts';
import type { Snapshot } from '../machine/state.ts';

const CHECKPOINT_T_STATES = CLOCK_HZ;
/** Time stands still at the panel, so inputs alone must bring a checkpoint too. */
const CHECKPOINT_INPUTS = 1000;
export const KEPT_T_STATES: number = 60 * CLOCK_HZ;
const MOST_CHECKPOINTS = 200;
/** Most searches end a cycle or two back, so this much is tried before anything longer. */
const NEAR_T_STATES = 500;

/** Several inputs can come at one T-state, so a moment needs both counts. */
export interface Moment {
  tStates: number;
  inputCount: number;
}

interface Checkpoint extends Moment {
  snapshot: Snapshot;
}

/** Looks at the machine as it stood at some moment. `input` is the one that has just been applied, if one has. */
export type MomentTest = (input?: Input) => boolean;

interface Watch {
  /** Cycles before this T-state pass unseen, at full speed. */
  from: number;
  probe?: Probe;
  /** Returns true to end the replay. */
  visit?: MomentTest;
}

const isBefore = (one: Moment, other: Moment): boolean =>
  one.tStates < other.tStates || (one.tStates === other.tStates && one.inputCount < other.inputCount);

export class History {
  /** While true, whatever the machine prints has been printed before. */
  replaying = false;
  private checkpoints: Checkpoint[] = [];
  /** Those since the first checkpoint. */
  private inputs: { tStates: number; input: Input }[] = [];
  private inputCount = 0;
  /** The end of the record, while the machine is showing an earlier moment. */
  private present?: Moment;

  constructor(private readonly machine: Machine) {
    this.forget();
  }

  get now(): Moment {
    return { tStates: this.machine.tStates, inputCount: this.inputCount };
  }

  get inThePast(): boolean {
    return this.present !== undefined;
  }

  get earliestTStates(): number {
    return this.checkpoints[0].tStates;
  }

  forget(): void {
    this.present = undefined;
    this.inputs = [];
    this.checkpoints = [{ ...this.now, snapshot: this.machine.snapshot() }];
  }

  /** Any input in the past starts a new future, in which the machine was stopped there. */
  apply(input: Input): void {
    if (this.present) {
      const { now } = this;
      this.present = undefined;
      this.inputs.length = this.inputCount - this.checkpoints[0].inputCount;
      this.checkpoints = this.checkpoints.filter((checkpoint) => !isBefore(now, checkpoint));
      this.apply({ type: 'pause' });
    }
    this.inputs.push({ tStates: this.machine.tStates, input });
    this.inputCount++;
    this.machine.apply(input);
    this.keepUp();
  }

  /** To be called whenever the machine has run. */
  keepUp(): void {
    const { checkpoints, now } = this;
    const last = checkpoints[checkpoints.length - 1];
    if (now.tStates - last.tStates < CHECKPOINT_T_STATES && now.inputCount - last.inputCount < CHECKPOINT_INPUTS)
      return;
    checkpoints.push({ ...now, snapshot: this.machine.snapshot() });
    while (checkpoints.length > MOST_CHECKPOINTS || now.tStates - checkpoints[1].tStates > KEPT_T_STATES) {
      this.inputs.splice(0, checkpoints[1].inputCount - checkpoints[0].inputCount);
      checkpoints.shift();
    }
  }

  /** Goes to the latest earlier moment that passes the test. False, with nothing changed, if there is none. */
  goBack(test: MomentTest): boolean {
    const origin = this.now;
    return this.search(() => {
      let found: Moment | undefined;
      const visit: MomentTest = (input) => {
        if (isBefore(this.now, origin) && !this.machine.halted && test(input)) found = this.now;
        return false;
      };
      const last = this.checkpointBefore(origin);
      this.replay(last, origin, { from: origin.tStates - NEAR_T_STATES, visit });
      for (let index = last; index >= 0 && !found; index--) {
        this.replay(index, index === last ? origin : this.checkpoints[index + 1], { from: 0, visit });
      }
      return found;
    });
  }

  /** Goes to the earliest moment, at or after a T-state, that passes the test. Past moments or future, as recorded. */
  goForwardFrom(tStates: number, test: MomentTest): boolean {
    const end = this.present ?? this.now;
    return this.search(() => {
      let found: Moment | undefined;
      const visit: MomentTest = (input) => {
        if (this.machine.tStates >= tStates && !this.machine.halted && test(input)) found ??= this.now;
        return found !== undefined;
      };
      this.replay(this.checkpointBefore({ tStates: tStates - 1, inputCount: 0 }), end, {
        from: tStates - NEAR_T_STATES,
        visit,
      });
      return found;
    });
  }

  /** Leaves the machine as it was before it first went back. */
  returnToPresent(): void {
    const { present } = this;
    if (!present) return;
    this.replay(this.checkpointBefore(present), present);
    this.present = undefined;
  }

  /** Shows a probe the record's last so many T-states. `begin` is called as they start. */
  review(tStates: number, begin: () => void, probe: Probe): void {
    const end = this.present ?? this.now;
    this.search(() => {
      const first = this.checkpointBefore({ tStates: this.machine.tStates - tStates, inputCount: 0 });
      this.replay(first, this.checkpoints[first]);
      begin();
      this.replay(first, end, { from: 0, probe });
      return undefined;
    });
  }

  private search(find: () => Moment | undefined): boolean {
    const { machine, now: origin } = this;
    const snapshot = machine.snapshot();
    const found = find();
    // What a search leaves on the interrupt lines is not news.
    const { listener } = machine.interrupts;
    machine.interrupts.listener = undefined;
    if (found) {
      this.present ??= origin;
      this.replay(this.checkpointBefore(found), found);
      pausePanel(machine.state.panel);
    } else {
      machine.restore(snapshot);
      this.inputCount = origin.inputCount;
    }
    machine.interrupts.listener = listener;
    return found !== undefined;
  }

  /** The index of the last checkpoint that is not after a moment, or else of the first. */
  private checkpointBefore(moment: Moment): number {
    return Math.max(
      0,
      this.checkpoints.findLastIndex((checkpoint) => !isBefore(moment, checkpoint)),
    );
  }

  private replay(
    checkpointIndex: number,
    to: Moment,
    { from, probe, visit }: Watch = { from: Number.POSITIVE_INFINITY },
  ): void {
    const { machine } = this;
    const checkpoint = this.checkpoints[checkpointIndex];
    const [outerProbe, listener] = [machine.probe, machine.interrupts.listener];
    if (!probe) machine.interrupts.listener = undefined;
    this.replaying = true;
    machine.restore(checkpoint.snapshot);
    this.inputCount = checkpoint.inputCount;
    let ended = machine.tStates >= from && (visit?.() ?? false);
    const visitEachCycle = (): void => {
      ended ||= visit?.() ?? false;
      machine.interrupted = ended;
    };
    const runTo = (tStates: number): void => {
      machine.probe = undefined;
      machine.runFast(Math.min(tStates, from));
      machine.probe = probe ?? visitEachCycle;
      machine.run(tStates);
      // The cycles inside one input, such as EXAMINE's three, are not moments that can be returned to.
      machine.probe = probe;
    };
    while (!ended) {
      const next =
        this.inputCount < to.inputCount ? this.inputs[this.inputCount - this.checkpoints[0].inputCount] : undefined;
      runTo((next ?? to).tStates);
      if (!next || ended) break;
      this.inputCount++;
      machine.apply(next.input);
      ended = machine.tStates >= from && (visit?.(next.input) ?? false);
    }
    machine.probe = outerProbe;
    machine.interrupts.listener = listener;
    machine.lamps.clear();
    this.replaying = false;
  }
}
