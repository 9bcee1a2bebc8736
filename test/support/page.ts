import { describe } from '../../src/web/features/caption/describe.ts';
import { Session } from '../../src/web/worker/session.ts';

/** The page's worker, running a loadout on a clock that the test moves. Whatever it prints is shown at once. */
export class Page {
  now = 0;
  /** How long until the worker wants its next tick; nothing, while it sleeps. */
  booked = undefined;
  output = '';

  constructor(
    loadout,
    readonly speed = 2e6,
  ) {
    this.session = new Session({
      // Reading the clock takes time, or a slice at full speed would never end.
      now: () => (speed === Infinity ? ++this.now : this.now),
      post: (message) => {
        if (message.type === 'frame') this.frame = message;
      },
      bookTick: (afterMs) => {
        this.booked = afterMs;
      },
    });
    this.session.receive({ type: 'settings', settings: { speed } });
    this.apply({ type: 'load', loadout });
  }

  get caption() {
    return describe(this.frame.view, 'octal', this.speed);
  }

  apply(input) {
    this.session.receive({ type: 'input', input });
    return this;
  }

  /** Ticks until the worker sleeps, the condition holds or so many more T-states have passed. */
  run(tStates, until = () => false) {
    const { machine } = this.session;
    for (const end = machine.tStates + tStates; this.booked !== undefined && machine.tStates < end && !until(); ) {
      this.now += this.booked;
      this.session.tick();
      const { bytes } = this.frame.printing[0];
      this.output += String.fromCharCode(...bytes);
      if (bytes.length > 0) this.session.receive({ type: 'shown', bytes: bytes.length });
    }
    return this;
  }
}
