/** When each booked timer is due, in T-states. */
export type SchedulerState = Record<string, number>;

export interface Timer {
  book(tStates: number): void;
  cancel(): void;
  readonly booked: boolean;
}

interface Slot {
  name: string;
  due: number;
  action: () => void;
}

const NEVER = Number.POSITIVE_INFINITY;

/** The one calendar of future events. Each timer is made once, under a name, and booked again and again. */
export class Scheduler {
  /** The T-state of the event or port access in hand. */
  now = 0;
  nextDue = NEVER;
  private next?: Slot;
  private readonly slots: Slot[] = [];

  timer(name: string, action: () => void): Timer {
    const slot = { name, due: NEVER, action };
    this.slots.push(slot);
    return {
      book: (tStates) => this.move(slot, tStates),
      cancel: () => this.move(slot, NEVER),
      get booked() {
        return slot.due !== NEVER;
      },
    };
  }

  /** Fires, in order, everything due at or before `tStates`. */
  advanceTo(tStates: number): void {
    while (this.nextDue <= tStates) {
      const slot = this.next as Slot;
      this.now = slot.due;
      this.move(slot, NEVER);
      slot.action();
    }
    this.now = tStates;
  }

  save(): SchedulerState {
    return Object.fromEntries(this.slots.filter(({ due }) => due !== NEVER).map(({ name, due }) => [name, due]));
  }

  restore(state: SchedulerState): void {
    for (const slot of this.slots) this.move(slot, state[slot.name] ?? NEVER);
  }

  private move(slot: Slot, due: number): void {
    if (slot.due === due) return;
    slot.due = due;
    this.nextDue = NEVER;
    for (const other of this.slots) {
      if (other.due >= this.nextDue) continue;
      this.nextDue = other.due;
      this.next = other;
    }
  }
}
