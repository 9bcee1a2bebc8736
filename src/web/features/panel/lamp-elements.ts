import { LAMP } from '../../../machine/controls.ts';
import { LAMPS } from './layout.ts';
import { glowOf } from './motion.ts';

/** The eye cannot tell more steps apart in a lamp this small, and each change is a repaint. */
const GLOW_STEPS = 8;
const STATUS_ORDER = [
  LAMP.inte,
  LAMP.prot,
  ...[7, 6, 5, 4, 3, 2, 1, 0].map((bit) => LAMP.status + bit),
  LAMP.wait,
  LAMP.hlda,
];

/** Tells the style sheet a bit's place, counted from the left, among sixteen and within its own byte. */
export function placeByBit(element: HTMLElement, bit: number): void {
  element.style.setProperty('--of-16', `${15 - bit}`);
  element.style.setProperty('--of-8', `${7 - (bit % 8)}`);
  element.dataset.byte = bit < 8 ? 'low' : 'high';
  element.dataset.octalGroup = Math.floor((bit % 8) / 3) % 2 ? 'odd' : 'even';
}

/** The lamps of the bank and the strip. The caption's readouts say the same to a screen reader. */
export class LampElements {
  private readonly glows: HTMLElement[];
  private readonly steps: number[] = [];

  constructor(container: HTMLElement) {
    this.glows = LAMPS.map(({ legend }, index) => {
      const kind = index < LAMP.data ? 'address' : index < LAMP.status ? 'data' : 'status';
      const lamp = Object.assign(document.createElement('span'), {
        className: `small-lamp ${kind}`,
        textContent: legend,
        ariaHidden: 'true',
      });
      const order = STATUS_ORDER.indexOf(index);
      if (kind === 'status')
        lamp.style.cssText = `--of-12:${order};--of-6:${order % 6};--line:${Math.floor(order / 6)}`;
      else placeByBit(lamp, index - LAMP[kind]);
      container.append(lamp);
      return lamp.appendChild(document.createElement('i')).appendChild(document.createElement('i'));
    });
  }

  show(duties: Float32Array): void {
    for (const [index, element] of this.glows.entries()) {
      const exact = glowOf(duties[index]) * GLOW_STEPS;
      const step = Math.round(exact);
      // A duty that lies between two steps must not flicker between them.
      if (step === this.steps[index] || (step !== exact && Math.abs(exact - this.steps[index]) < 0.8)) continue;
      this.steps[index] = step;
      element.style.opacity = `${step / GLOW_STEPS}`;
    }
  }
}
