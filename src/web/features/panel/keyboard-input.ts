import type { Control } from '../../../machine/controls.ts';
import type { Radix } from '../../../support/numbers.ts';
import { type Direction, DOWN, SPRINGS, throwOf, UP } from './layout.ts';
import type { SwitchElements, SwitchTarget } from './switch-elements.ts';
import type { Switchboard } from './switchboard.ts';

export interface TypingAids {
  radix(): Radix;
  /** What Enter presses after a number, while the guide is waiting for one. */
  afterNumber(): Control | undefined;
}

const PRESS_KEYS = [' ', 'Enter'];

/** Space and Enter hold a switch, arrows move about, and digits set the toggles. */
export function listenToKeys(
  panel: HTMLElement,
  elements: SwitchElements,
  board: Switchboard,
  { radix, afterNumber }: TypingAids,
): void {
  const springSide = (spring: number, direction: Direction): HTMLElement | undefined => {
    const { up, down } = SPRINGS[spring] ?? {};
    const control = direction === UP ? up : (down ?? up);
    return control && elements.controls.get(control);
  };

  const neighbour = (target: SwitchTarget, step: number): HTMLElement | undefined => {
    if (target.kind === 'toggle') return elements.toggles[target.bit - step];
    if (target.kind !== 'control') return springSide(step - 1, UP);
    const { spring, direction } = throwOf(target.control);
    return spring + step < 0 ? elements.power : springSide(spring + step, direction);
  };

  const moveVertically = (target: SwitchTarget, direction: Direction): void => {
    if (target.kind === 'toggle') board.setToggles(1 << target.bit, direction === UP);
    if (target.kind === 'control') springSide(throwOf(target.control).spring, direction)?.focus();
  };

  /** Returns whether the key means something on this switch. */
  const work = (event: KeyboardEvent, target: SwitchTarget): boolean => {
    if (PRESS_KEYS.includes(event.key)) {
      if (event.repeat) return true;
      board.press(event.key, target);
      if (event.shiftKey) board.latch(event.key);
    } else if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') {
      neighbour(target, event.key === 'ArrowLeft' ? -1 : 1)?.focus();
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      moveVertically(target, event.key === 'ArrowUp' ? UP : DOWN);
    } else {
      return false;
    }
    return true;
  };

  panel.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const target = elements.targets.get(event.target as HTMLElement);
    const wanted = afterNumber();
    if (event.key === 'Enter' && wanted && board.entry.isUnderWay) {
      event.preventDefault();
      board.press(event.key, { kind: 'control', control: wanted });
      return;
    }
    const control = target?.kind === 'control' ? target.control : undefined;
    // A byte that is to be deposited is a whole number; any other may be the first half of an address.
    const midAddress =
      event.key === ' ' && !control?.startsWith('deposit') && board.entry.takeSpace(event.timeStamp, radix());
    if (midAddress && target && control) board.press(event.key, target, false);
    if (midAddress || board.type(event.key, event.timeStamp, radix()) || (target && work(event, target)))
      event.preventDefault();
  });
  panel.addEventListener('keyup', (event) => {
    if (!PRESS_KEYS.includes(event.key)) return;
    // Left alone, releasing Space would also click the button.
    event.preventDefault();
    board.lift(event.key);
  });
  // Moving from switch to switch keeps a key's hold, so the keyboard can hold two at once.
  panel.addEventListener('focusout', (event) => {
    if (panel.contains(event.relatedTarget as Node | null)) return;
    for (const key of PRESS_KEYS) board.lift(key);
  });
}
