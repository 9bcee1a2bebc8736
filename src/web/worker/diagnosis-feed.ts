import { Examiner, type News } from '../../diagnosis/examiner.ts';
import type { Machine } from '../../machine/machine.ts';
import { type Action, replacesMachine } from './protocol.ts';

/** Keeps one examiner for each load, so that going back and forth in its history says nothing twice. */
export class DiagnosisFeed {
  private examiner?: Examiner;

  constructor(private readonly machine: Machine) {}

  /** To be called after each action. */
  follow(action: Action): void {
    const { machine } = this;
    if (action.type === 'input' && action.input.type === 'load') {
      const fromSource = action.program?.sources !== undefined;
      this.examiner = new Examiner(machine, { loaded: action.input.loadout.segments, fromSource });
    } else if (replacesMachine(action) || !machine.state.panel.power) this.examiner = undefined;
    // Whatever is in the machine now was saved, or is being toggled in.
    if (machine.state.panel.power) this.examiner ??= new Examiner(machine, {});
  }

  /** `isLast` says that no frame may follow this one. */
  take(isLast: boolean): News | undefined {
    const news = this.examiner?.look(isLast);
    return news?.diagnosis || news?.lack || news?.guesses.length ? news : undefined;
  }
}
