import { type Control, LAMP, STATUS_LAMP_NAMES } from '../../../machine/controls.ts';
import type { Box } from '../../ui/brush.ts';

/** Every position here is in panel units: the case is 1200 by 500 of them at any size on screen. */
export interface Point {
  x: number;
  y: number;
}

export interface LampPlace extends Point {
  legend: string;
}

/** A switch that springs back to the centre. One with no `up` control is wired to nothing. */
export interface SpringPlace extends Point {
  above: string[];
  below: string[];
  up?: Control;
  down?: Control;
}

export const PANEL: Box = { x: 0, y: 0, width: 1200, height: 500 };
export const FACE: Box = { x: 21, y: 27, width: 1158, height: 453 };
export const NAME_STRIP: Box = { x: FACE.x, y: 414, width: FACE.width, height: 47 };
export const ROW = { status: 88, address: 166, toggles: 243, controls: 346 } as const;
export const COLUMN_PITCH = 43;
export const TOGGLE_COUNT = 16;

const BIT_15_X = 304;

/** The x of a status lamp's column, counted from the one over A15. */
const columnX = (column: number): number => BIT_15_X + column * COLUMN_PITCH;

/** The x of a bit's lamps and toggle. Each octal group stands half a pitch further off. */
export const bitX = (bit: number): number => columnX(15 - bit + (5 - Math.floor(bit / 3)) / 2);

function placeLamps(): LampPlace[] {
  const lamps = new Array<LampPlace>(LAMP.count);
  for (let bit = 0; bit < TOGGLE_COUNT; bit++) {
    lamps[LAMP.address + bit] = { x: bitX(bit), y: ROW.address, legend: `A${bit}` };
  }
  STATUS_LAMP_NAMES.forEach((legend, bit) => {
    lamps[LAMP.data + bit] = { x: bitX(bit), y: ROW.status, legend: `D${bit}` };
    lamps[LAMP.status + bit] = { x: columnX(6 - bit), y: ROW.status, legend };
  });
  lamps[LAMP.inte] = { x: columnX(-3), y: ROW.status, legend: 'INTE' };
  lamps[LAMP.prot] = { x: columnX(-2), y: ROW.status, legend: 'PROT' };
  lamps[LAMP.wait] = { x: columnX(-3), y: ROW.address, legend: 'WAIT' };
  lamps[LAMP.hlda] = { x: columnX(-2), y: ROW.address, legend: 'HLDA' };
  return lamps;
}

/** In the order of an array of brightnesses. */
export const LAMPS: readonly LampPlace[] = placeLamps();

const SPRING_WIRING: Omit<SpringPlace, keyof Point>[] = [
  { above: ['STOP'], below: ['RUN'], up: 'stop', down: 'run' },
  { above: ['SINGLE', 'STEP'], below: [], up: 'singleStep' },
  { above: ['EXAMINE'], below: ['EXAMINE', 'NEXT'], up: 'examine', down: 'examineNext' },
  { above: ['DEPOSIT'], below: ['DEPOSIT', 'NEXT'], up: 'deposit', down: 'depositNext' },
  { above: ['RESET'], below: ['CLR'], up: 'reset', down: 'clear' },
  { above: ['PROTECT'], below: ['UNPROTECT'], up: 'protect', down: 'unprotect' },
  { above: ['AUX'], below: [] },
  { above: ['AUX'], below: [] },
];

export const SPRINGS: readonly SpringPlace[] = SPRING_WIRING.map((wiring, index) => ({
  ...wiring,
  x: columnX(index * 2),
  y: ROW.controls,
}));

export const POWER: Point = { x: 98, y: ROW.controls };

/** Where each kind of switch starts in `LEVERS`. */
export const LEVER = { toggles: 0, power: TOGGLE_COUNT, springs: TOGGLE_COUNT + 1 } as const;

export const LEVERS: readonly Point[] = [
  ...Array.from({ length: TOGGLE_COUNT }, (_, bit) => ({ x: bitX(bit), y: ROW.toggles })),
  POWER,
  ...SPRINGS,
];

export const UP = 1;
export const DOWN = -1;
export type Direction = typeof UP | typeof DOWN;

/** Which of `SPRINGS` works a control, and which way it is pushed. */
export function throwOf(control: Control): { spring: number; direction: Direction } {
  const spring = SPRINGS.findIndex(({ up, down }) => up === control || down === control);
  return { spring, direction: SPRINGS[spring].up === control ? UP : DOWN };
}

/** The control on the other side of the same lever. */
export function oppositeOf(control: Control): Control | undefined {
  const { spring, direction } = throwOf(control);
  return direction === UP ? SPRINGS[spring].down : SPRINGS[spring].up;
}
