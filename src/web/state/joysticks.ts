// The two joysticks, each of which may be held by keys, a finger and a game controller at once.
import { signal } from '@preact/signals';
import { type Joystick, STICK_REACH } from '../../machine/boards/d7a.ts';
import { onFrame, send } from './connection.ts';

/** Long enough for a game to look, however quick the tap. */
const SHORTEST_HOLD_MS = 70;
const AT_REST: Joystick = { x: 0, y: 0, buttons: 0 };

/** As the machine has them. */
export const joysticks = signal<readonly Joystick[]>([AT_REST, AT_REST]);

interface Grip extends Joystick {
  stick: number;
  since: number;
}

const grips = new Map<string, Grip>();

function update(stick: number): void {
  const all = [...grips.values()].filter((grip) => grip.stick === stick);
  const along = (axis: 'x' | 'y'): number => {
    const sum = all.reduce((total, grip) => total + grip[axis], 0);
    return Math.round(Math.max(-1, Math.min(1, sum)) * STICK_REACH) | 0;
  };
  const held = { x: along('x'), y: along('y'), buttons: all.reduce((bits, grip) => bits | grip.buttons, 0) };
  const { x, y, buttons } = joysticks.peek()[stick];
  if (held.x === x && held.y === y && held.buttons === buttons) return;
  joysticks.value = joysticks.peek().map((old, index) => (index === stick ? held : old));
  send({ type: 'joystick', stick, held });
}

/** `holder` names a key, a finger or a controller. `x` and `y` run from -1 to 1, with right and forward positive. */
export function holdJoystick(holder: string, stick: number, held: Partial<Joystick>): void {
  const old = grips.get(holder);
  grips.set(holder, { ...AT_REST, ...held, stick, since: performance.now() });
  if (old && old.stick !== stick) update(old.stick);
  update(stick);
}

export function releaseJoystick(holder: string): void {
  const grip = grips.get(holder);
  if (!grip) return;
  const release = (): void => {
    if (grips.get(holder) === grip && grips.delete(holder)) update(grip.stick);
  };
  setTimeout(release, Math.max(0, grip.since + SHORTEST_HOLD_MS - performance.now()));
}

export function releaseJoysticks(): void {
  grips.clear();
  for (const stick of joysticks.peek().keys()) update(stick);
}

// Another machine starts with its sticks at rest.
onFrame(({ video }) => {
  if (!video || video.cause === 'change') return;
  grips.clear();
  joysticks.value = [AT_REST, AT_REST];
});
