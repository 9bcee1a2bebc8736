import { effect, signal } from '@preact/signals';
import type { Joystick } from '../../../machine/boards/d7a.ts';
import { holdJoystick } from '../../state/joysticks.ts';
import { joysticksInUse } from '../../state/monitor.ts';

const POLL_MS = 16;
const DEAD_ZONE = 0.15;
/** A stick that trembles must not send an input every time that it is looked at. */
const STEPS = 32;
/** The standard mapping's buttons. */
const CROSS = { up: 12, down: 13, left: 14, right: 15 };

function joystickOf({ axes, buttons }: Gamepad): Joystick {
  const down = (button: number): number => Number(buttons[button]?.pressed ?? false);
  const lean = (value = 0): number =>
    (Math.sign(value) * Math.round((Math.max(0, Math.abs(value) - DEAD_ZONE) / (1 - DEAD_ZONE)) * STEPS)) / STEPS;
  return {
    x: lean(axes[0]) + down(CROSS.right) - down(CROSS.left),
    y: -lean(axes[1]) + down(CROSS.up) - down(CROSS.down),
    buttons: down(0) | (down(1) << 1) | (down(2) << 2) | (down(3) << 3),
  };
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().flatMap((pad) => pad ?? []);
  } catch {
    // A page that is framed, or not served securely, may be refused them.
    return [];
  }
}

function poll(): void {
  const pads = document.hasFocus() ? connectedPads() : [];
  for (const stick of [0, 1]) holdJoystick(`controller ${stick}`, stick, pads[stick] ? joystickOf(pads[stick]) : {});
}

/** The first two game controllers are the two joysticks. They are looked at only while a program has a use for them. */
export function connectGamepads(): void {
  const count = signal(connectedPads().length);
  for (const event of ['gamepadconnected', 'gamepaddisconnected'])
    addEventListener(event, () => (count.value = connectedPads().length));
  effect(() => {
    if (count.value === 0 || !joysticksInUse.value) return;
    const timer = setInterval(poll, POLL_MS);
    return () => {
      clearInterval(timer);
      for (const stick of [0, 1]) holdJoystick(`controller ${stick}`, stick, {});
    };
  });
}
