import type { Joystick } from '../../../machine/boards/d7a.ts';
import { machineView } from '../../state/connection.ts';
import { holdJoystick, releaseJoystick, releaseJoysticks } from '../../state/joysticks.ts';
import { joysticksInUse, monitorBoard } from '../../state/monitor.ts';
import { currentView } from '../../state/views.ts';

/** By their place on the keyboard: forward, left, back and right, and then buttons 1 to 4. */
export const JOYSTICK_KEYS = [
  { moves: ['KeyW', 'KeyA', 'KeyS', 'KeyD'], buttons: ['KeyZ', 'KeyX', 'KeyC', 'KeyV'] },
  { moves: ['ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowRight'], buttons: ['KeyM', 'Comma', 'Period', 'Slash'] },
];
const MOVES = [{ y: 1 }, { x: -1 }, { y: -1 }, { x: 1 }];
/** With Shift. Some programs read a stick as a place on the screen, and their screen ends half way. */
const GENTLY = 0.4;

const GRIPS = new Map<string, [stick: number, held: Partial<Joystick>]>([['Space', [0, { buttons: 1 }]]]);
for (const [stick, { moves, buttons }] of JOYSTICK_KEYS.entries()) {
  for (const [index, code] of moves.entries()) GRIPS.set(code, [stick, MOVES[index]]);
  for (const [index, code] of buttons.entries()) GRIPS.set(code, [stick, { buttons: 1 << index }]);
}

function isForMachine({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('.terminal-body, .monitor-picture')) return true;
  if (target === document.body) return currentView.peek() === 'play';
  // A button that was clicked keeps the focus, and has a use only for Space.
  return currentView.peek() === 'play' && code !== 'Space' && !target.closest('input, select, textarea, dialog');
}

function press(event: KeyboardEvent): void {
  const grip = GRIPS.get(event.code);
  // A Mac reports no release for a key that is let go under Command.
  if (event.metaKey) releaseJoysticks();
  if (!grip || event.ctrlKey || event.metaKey || event.altKey) return;
  if (monitorBoard.peek() !== 'dazzler' || !joysticksInUse.peek() || !isForMachine(event)) return;
  const [stick, { x = 0, y = 0, buttons = 0 }] = grip;
  const reach = event.shiftKey ? GENTLY : 1;
  holdJoystick(event.code, stick, { x: x * reach, y: y * reach, buttons });
  // The key is typed as well, unless it would only pile up unread.
  if (machineView.peek()?.terminal.listening) return;
  event.preventDefault();
  event.stopPropagation();
}

export function connectJoystickKeys(): void {
  addEventListener('keydown', press, { capture: true });
  addEventListener('keyup', ({ code }) => releaseJoystick(code), { capture: true });
  addEventListener('blur', releaseJoysticks);
}
