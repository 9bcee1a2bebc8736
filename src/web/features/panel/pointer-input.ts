import type { SwitchElements, SwitchTarget } from './switch-elements.ts';
import type { Switchboard } from './switchboard.ts';

const LONG_PRESS_MS = 600;
const CLICK_FOLLOWS_POINTER_MS = 500;

interface Gesture {
  /** A drag along the toggles: where it last was, and which way it puts them. */
  sweep?: { x: number; up: boolean };
  longPress?: ReturnType<typeof setTimeout>;
}

/** The toggles crossed between two pointer positions, since a fast drag skips over some. */
function sweptMask(toggles: HTMLElement[], fromX: number, toX: number, y: number): number {
  return toggles.reduce((mask, element, bit) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const crossed = y >= top && y < bottom && Math.max(fromX, toX) >= left && Math.min(fromX, toX) < right;
    return crossed ? mask | (1 << bit) : mask;
  }, 0);
}

/** Mouse, pen, any number of fingers, and the bare clicks that assistive technology sends. */
export function listenToPointers(elements: SwitchElements, board: Switchboard): void {
  const gestures = new Map<number, Gesture>();
  let lastLiftAtMs = Number.NEGATIVE_INFINITY;

  const begin = (event: PointerEvent, target: SwitchTarget): void => {
    if (event.button !== 0) return;
    const { pointerId } = event;
    const gesture: Gesture = {};
    gestures.set(pointerId, gesture);
    board.press(pointerId, target);
    if (target.kind === 'toggle') {
      gesture.sweep = { x: event.clientX, up: board.isUp(target.bit) };
    } else if (event.shiftKey) {
      board.latch(pointerId);
    } else if (event.pointerType === 'touch' && gestures.size === 1) {
      gesture.longPress = setTimeout(() => {
        // With a second finger down, the user is already holding two switches by hand.
        if (gestures.size === 1) board.latch(pointerId);
      }, LONG_PRESS_MS);
    }
  };

  const move = (event: PointerEvent): void => {
    const sweep = gestures.get(event.pointerId)?.sweep;
    if (!sweep) return;
    board.setToggles(sweptMask(elements.toggles, sweep.x, event.clientX, event.clientY), sweep.up);
    sweep.x = event.clientX;
  };

  const end = (event: PointerEvent): void => {
    const gesture = gestures.get(event.pointerId);
    if (!gesture) return;
    clearTimeout(gesture.longPress);
    gestures.delete(event.pointerId);
    lastLiftAtMs = event.timeStamp;
    board.lift(event.pointerId);
  };

  const click = (event: MouseEvent, target: SwitchTarget): void => {
    const echoesPointer = event.isTrusted && event.timeStamp - lastLiftAtMs < CLICK_FOLLOWS_POINTER_MS;
    if (echoesPointer) return;
    board.press('click', target);
    if (event.shiftKey) board.latch('click');
    board.lift('click');
  };

  for (const [element, target] of elements.targets) {
    element.addEventListener('pointerdown', (event) => begin(event, target));
    element.addEventListener('click', (event) => click(event, target));
  }
  // A long press would otherwise open the browser's menu, which swallows the release.
  elements.container.addEventListener('contextmenu', (event) => {
    if (gestures.size > 0) event.preventDefault();
  });
  window.addEventListener('pointermove', move);
  window.addEventListener('pointerup', end, true);
  window.addEventListener('pointercancel', end, true);
  window.addEventListener('blur', () => {
    for (const { longPress } of gestures.values()) clearTimeout(longPress);
    gestures.clear();
    board.liftAll();
  });
}
