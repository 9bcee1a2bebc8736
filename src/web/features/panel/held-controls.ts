import type { Control } from '../../../machine/controls.ts';
import { oppositeOf } from './layout.ts';

/** Whatever is pressing a switch: a pointer's id or a key's name. */
export type Finger = number | string;

export interface HoldListener {
  onHeld(control: Control, held: boolean): void;
  onLatched(control: Control, latched: boolean): void;
}

// STOP only takes effect on an opcode fetch, so it has to outlast RESET for the CPU to start one.
const STOP_OUTLASTS_RESET_MS = 150;

/** Tracks what holds each spring switch, so that every press is reported with exactly one release. */
export class HeldControls {
  private readonly fingers = new Map<Finger, Control>();
  private readonly latched = new Set<Control>();
  private readonly held = new Set<Control>();
  private stopTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly listener: HoldListener) {}

  /** Pressing a latched switch frees it instead. */
  press(finger: Finger, control: Control): void {
    this.lift(finger);
    if (this.latched.has(control)) {
      this.release(control);
      return;
    }
    const opposite = oppositeOf(control);
    if (opposite) this.release(opposite);
    this.fingers.set(finger, control);
    if (this.held.has(control)) return;
    this.held.add(control);
    this.listener.onHeld(control, true);
  }

  /** Keeps the switch under `finger` held after the finger has gone. */
  latch(finger: Finger): void {
    const control = this.fingers.get(finger);
    if (!control || this.latched.has(control)) return;
    this.latched.add(control);
    this.listener.onLatched(control, true);
  }

  lift(finger: Finger): void {
    const control = this.fingers.get(finger);
    if (!control) return;
    this.fingers.delete(finger);
    if (!this.latched.has(control) && ![...this.fingers.values()].includes(control)) this.release(control);
  }

  liftAll(): void {
    for (const finger of [...this.fingers.keys()]) this.lift(finger);
  }

  /** Whether the lever that works `control` is being held either way. */
  holdsLeverOf(control: Control): boolean {
    return this.held.has(control) || this.held.has(oppositeOf(control) ?? control);
  }

  private release(control: Control): void {
    if (!this.held.delete(control)) return;
    for (const [finger, under] of this.fingers) if (under === control) this.fingers.delete(finger);
    if (this.latched.delete(control)) this.listener.onLatched(control, false);
    this.listener.onHeld(control, false);
    if (control === 'stop' || control === 'reset') clearTimeout(this.stopTimer);
    if (control === 'reset' && this.latched.has('stop')) {
      this.stopTimer = setTimeout(() => {
        if (!this.held.has('reset')) this.release('stop');
      }, STOP_OUTLASTS_RESET_MS);
    }
  }
}
