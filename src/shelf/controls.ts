// How the bundled games are played on keys and touch screens.

export interface Controls {
  /** A key for each sense switch that a player works, by the switch's number. */
  switchKeys?: Record<number, string>;
  /** Whether a touch screen gets four arrows, and its other buttons with what each types. */
  arrows?: boolean;
  buttons?: Record<string, string>;
  /** Takes the place of "To play" where that names keys. */
  byTouch?: string;
}

export const CONTROLS: Record<string, Controls> = {
  killbit: { switchKeys: { 15: 'A', 14: 'S', 13: 'D', 12: 'F', 11: 'H', 10: 'J', 9: 'K', 8: 'L' } },
  pong: { switchKeys: { 15: 'A', 8: 'L' } },
  snake: {
    arrows: true,
    buttons: { Pause: 'p', Restart: 'r' },
    byTouch: 'Steer with the arrows. Red apples make you longer; gold is worth five apples but soon goes.',
  },
  blocks: {
    arrows: true,
    buttons: { Drop: ' ', Pause: 'p', Restart: 'r' },
    byTouch: 'Left and right move, up turns and down hurries.',
  },
  abyss: {
    arrows: true,
    buttons: { Pause: 'p', Again: ' ' },
    byTouch: 'Left and right set you drifting, and down stops that. Catch (O) bubbles for air; miss rocks and mines.',
  },
  tasks: { buttons: { 1: '1', 2: '2', 3: '3', 4: '4' } },
};
