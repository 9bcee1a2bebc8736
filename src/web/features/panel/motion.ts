import { LAMP } from '../../../machine/controls.ts';
import type { Direction } from './layout.ts';

const GAMMA = 2.2;
const IGNORED_JITTER = 0.015;
const SETTLED_WITHIN = 0.01;
const LAMP_RISE_MS = 12;
const LAMP_FALL_MS = 32;
const LEVER_MS_PER_THROW = 36;
const SHORTEST_VISIBLE_PRESS_MS = 80;

/** How bright a duty cycle looks to the eye. */
export const glowOf = (duty: number): number => duty ** (1 / GAMMA);

/** Turns duty cycles into glows, and fades between them. */
export class LampGlows {
  readonly glows = new Float32Array(LAMP.count);
  private readonly duties = new Float32Array(LAMP.count);

  /** Returns whether anything changed enough to be worth a frame. */
  aim(duties: Float32Array): boolean {
    let changed = false;
    for (let lamp = 0; lamp < LAMP.count; lamp++) {
      const duty = Math.min(1, Math.max(0, duties[lamp] || 0));
      const difference = Math.abs(duty - this.duties[lamp]);
      // However small the step to fully dark or lit, a stopped machine must show exactly that.
      const reachesEnd = difference > 0 && (duty === 0 || duty === 1);
      if (difference < IGNORED_JITTER && !reachesEnd) continue;
      this.duties[lamp] = duty;
      changed = true;
    }
    return changed;
  }

  /** Returns whether any lamp is still fading. */
  advance(elapsedMs: number, instant: boolean): boolean {
    let fading = false;
    for (let lamp = 0; lamp < LAMP.count; lamp++) {
      const target = glowOf(this.duties[lamp]);
      const gap = target - this.glows[lamp];
      const remaining = instant ? 0 : gap * Math.exp(-elapsedMs / (gap > 0 ? LAMP_RISE_MS : LAMP_FALL_MS));
      const settled = Math.abs(remaining) < SETTLED_WITHIN;
      this.glows[lamp] = settled ? target : target - remaining;
      fading ||= !settled;
    }
    return fading;
  }
}

/** A lever on its way between down (-1), centre (0) and up (1). */
export class Lever {
  private target: number;
  private dwellMs = 0;
  private springingBack = false;

  constructor(public position: number) {
    this.target = position;
  }

  push(direction: Direction): void {
    this.target = direction;
    this.dwellMs = SHORTEST_VISIBLE_PRESS_MS;
    this.springingBack = false;
  }

  /** Returns to the centre, but only after the push has been on screen long enough to see. */
  letGo(): void {
    this.springingBack = true;
  }

  /** Returns whether the lever has further to go. */
  advance(elapsedMs: number, instant: boolean): boolean {
    if (this.position === this.target) this.dwellMs -= elapsedMs;
    if (this.springingBack && this.dwellMs <= 0) {
      this.springingBack = false;
      this.target = 0;
    }
    const gap = this.target - this.position;
    const step = elapsedMs / LEVER_MS_PER_THROW;
    this.position = instant || Math.abs(gap) <= step ? this.target : this.position + Math.sign(gap) * step;
    return this.springingBack || this.position !== this.target;
  }
}
