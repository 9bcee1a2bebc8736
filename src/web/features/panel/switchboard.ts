import type { Control } from '../../../machine/controls.ts';
import type { Radix } from '../../../support/numbers.ts';
import { playSound } from '../../ui/sounds.ts';
import { type Finger, HeldControls } from './held-controls.ts';
import { type Direction, DOWN, LEVER, LEVERS, throwOf, UP } from './layout.ts';
import { Lever } from './motion.ts';
import { NumberEntry } from './number-entry.ts';
import type { SwitchElements, SwitchTarget } from './switch-elements.ts';

export interface PanelEvents {
  onToggles(value: number): void;
  onControl(control: Control, down: boolean): void;
  onPower(on: boolean): void;
}

/** The state of the 25 switches. Keeps levers, elements, sounds and events in step, whatever device works them. */
export class Switchboard {
  readonly levers = LEVERS.map((_, index) => new Lever(index < LEVER.power ? DOWN : index === LEVER.power ? UP : 0));
  private toggles = 0;
  private powered = false;
  readonly entry = new NumberEntry();
  private readonly auxFingers = new Map<Finger, Lever>();
  private readonly heldControls = new HeldControls({
    onHeld: (control, held) => this.reportControl(control, held),
    onLatched: (control, latched) => {
      const element = this.elements.controls.get(control);
      if (latched) element?.setAttribute('aria-pressed', 'true');
      else element?.removeAttribute('aria-pressed');
    },
  });

  constructor(
    private readonly elements: SwitchElements,
    private readonly events: PanelEvents,
    private readonly onLeverMoved: () => void,
  ) {}

  showToggles(value: number): void {
    const moved = (value ^ this.toggles) & 0xffff;
    if (!moved) return;
    this.toggles ^= moved;
    this.elements.toggles.forEach((element, bit) => {
      if (!((moved >> bit) & 1)) return;
      element.setAttribute('aria-checked', `${this.isUp(bit)}`);
      this.levers[LEVER.toggles + bit].push(this.isUp(bit) ? UP : DOWN);
    });
    this.onLeverMoved();
  }

  showPower(on: boolean): void {
    if (on === this.powered) return;
    this.powered = on;
    this.elements.power.setAttribute('aria-checked', `${on}`);
    this.levers[LEVER.power].push(on ? DOWN : UP);
    this.onLeverMoved();
  }

  flick(control: Control): void {
    const { spring, direction } = throwOf(control);
    // A lever in someone's hand stays where they have it.
    if (this.heldControls.holdsLeverOf(control)) return;
    this.pushSpring(spring, direction).letGo();
    this.elements.controls
      .get(control)
      ?.querySelector('span')
      ?.animate({ opacity: [0.3, 1] }, 250);
  }

  isUp(bit: number): boolean {
    return ((this.toggles >> bit) & 1) === 1;
  }

  /** Puts all the toggles in `mask` up, or all down. */
  setToggles(mask: number, up: boolean): void {
    this.entry.finish();
    this.moveToggles(up ? this.toggles | mask : this.toggles & ~mask);
  }

  /** Returns whether the key was one that enters a number. */
  type(key: string, nowMs: number, radix: Radix): boolean {
    const value = this.entry.type(key, this.toggles, nowMs, radix);
    if (value !== undefined) this.moveToggles(value);
    return value !== undefined;
  }

  press(finger: Finger, target: SwitchTarget, endsNumber = true): void {
    if (endsNumber) this.entry.finish();
    switch (target.kind) {
      case 'toggle':
        this.setToggles(1 << target.bit, !this.isUp(target.bit));
        break;
      case 'power':
        this.showPower(!this.powered);
        playSound('power');
        this.events.onPower(this.powered);
        break;
      case 'control':
        this.heldControls.press(finger, target.control);
        break;
      case 'aux':
        this.auxFingers.set(finger, this.pushSpring(target.spring, target.direction));
        playSound('spring');
        break;
    }
  }

  latch(finger: Finger): void {
    this.heldControls.latch(finger);
  }

  lift(finger: Finger): void {
    this.heldControls.lift(finger);
    this.auxFingers.get(finger)?.letGo();
    if (this.auxFingers.delete(finger)) this.onLeverMoved();
  }

  liftAll(): void {
    this.heldControls.liftAll();
    for (const finger of [...this.auxFingers.keys()]) this.lift(finger);
  }

  private moveToggles(value: number): void {
    if (value === this.toggles) return;
    this.showToggles(value);
    playSound('toggle');
    this.events.onToggles(value);
  }

  private pushSpring(spring: number, direction: Direction): Lever {
    const lever = this.levers[LEVER.springs + spring];
    lever.push(direction);
    this.onLeverMoved();
    return lever;
  }

  private reportControl(control: Control, held: boolean): void {
    const { spring, direction } = throwOf(control);
    if (held) {
      this.pushSpring(spring, direction);
    } else {
      this.levers[LEVER.springs + spring].letGo();
      this.onLeverMoved();
    }
    this.elements.controls.get(control)?.toggleAttribute('data-held', held);
    playSound(held ? 'spring' : 'release');
    this.events.onControl(control, held);
  }
}
