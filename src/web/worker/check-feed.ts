import { Checker, type Finding } from '../../checker/checker.ts';
import type { Machine, Probe } from '../../machine/machine.ts';
import { type Action, replacesMachine } from './protocol.ts';

/** Keeps a checker on a load that asked for one, for as long as it has seen everything that led to the present. */
export class CheckFeed {
  private checker?: Checker;
  private isWatching = false;
  private sent = 0;

  constructor(private readonly machine: Machine) {}

  get probe(): Probe | undefined {
    return this.isWatching ? this.checker?.probe : undefined;
  }

  /** To be called after each action. */
  follow(action: Action, inThePast: boolean): void {
    const { machine } = this;
    if (replacesMachine(action)) this.checker = undefined;
    if (!this.checker || inThePast || !machine.state.panel.power) {
      this.isWatching = false;
      machine.onEdit = undefined;
    }
    if (action.type !== 'input' || action.input.type !== 'load' || !action.check) return;
    const { segments, keepMemory } = action.input.loadout;
    this.checker = new Checker(machine, segments);
    if (keepMemory) this.checker.trustMemory();
    this.isWatching = true;
    this.sent = 0;
  }

  /** The findings that are new since the last call. */
  take(): Finding[] {
    const fresh = this.checker?.findings.slice(this.sent) ?? [];
    this.sent += fresh.length;
    return fresh;
  }
}
