import { CONTROL_NAMES, type Control } from '../../../machine/controls.ts';
import type { Box } from '../../ui/brush.ts';
import { placeByBit } from './lamp-elements.ts';
import { bitX, COLUMN_PITCH, type Direction, DOWN, PANEL, POWER, ROW, SPRINGS, TOGGLE_COUNT, UP } from './layout.ts';

export type SwitchTarget =
  | { kind: 'toggle'; bit: number }
  | { kind: 'power' }
  | { kind: 'control'; control: Control }
  | { kind: 'aux'; spring: number; direction: Direction };

/** The real controls. The style sheet lays them over the drawn switches, or out as a bank or a strip. */
export interface SwitchElements {
  container: HTMLElement;
  /** Indexed by bit. */
  toggles: HTMLElement[];
  power: HTMLElement;
  controls: Map<Control, HTMLElement>;
  /** Every element, in reading order, with what it works. */
  targets: Map<HTMLElement, SwitchTarget>;
}

const TOGGLE_REACH = { above: 48, below: 40 };
const SPRING_REACH = 58;
const SPRING_WIDTH = COLUMN_PITCH * 2;
const BUSHING_REACH = 16;

function place(element: HTMLElement, box: Box): void {
  element.style.setProperty('--left', `${(box.x / PANEL.width) * 100}%`);
  element.style.setProperty('--top', `${(box.y / PANEL.height) * 100}%`);
  element.style.setProperty('--width', `${(box.width / PANEL.width) * 100}%`);
  element.style.setProperty('--height', `${(box.height / PANEL.height) * 100}%`);
}

function createButton(name: string, legend: string): HTMLElement {
  const button = document.createElement('button');
  button.type = 'button';
  // Safari gives a clicked button the focus only if it has an explicit tabindex.
  button.tabIndex = 0;
  button.setAttribute('aria-label', name);
  const label = document.createElement('span');
  label.className = 'front-panel-legend';
  label.textContent = legend;
  button.append(label);
  return button;
}

function createSwitch(name: string, legend: string): HTMLElement {
  const button = createButton(name, legend);
  button.setAttribute('role', 'switch');
  button.setAttribute('aria-checked', 'false');
  return button;
}

function springBox(x: number, direction: Direction, extraHeight = 0): Box {
  const y = direction === UP ? ROW.controls - SPRING_REACH : ROW.controls;
  return { x: x - SPRING_WIDTH / 2, y, width: SPRING_WIDTH, height: SPRING_REACH + extraHeight };
}

export function createSwitchElements(): SwitchElements {
  const container = document.createElement('div');
  container.className = 'front-panel-switches';
  const targets = new Map<HTMLElement, SwitchTarget>();
  const add = (element: HTMLElement, target: SwitchTarget, box: Box): HTMLElement => {
    element.className = `front-panel-switch front-panel-${target.kind}`;
    place(element, box);
    targets.set(element, target);
    container.append(element);
    return element;
  };

  const toggles = new Array<HTMLElement>(TOGGLE_COUNT);
  for (let bit = TOGGLE_COUNT - 1; bit >= 0; bit--) {
    const box: Box = {
      x: bitX(bit) - COLUMN_PITCH / 2,
      y: ROW.toggles - TOGGLE_REACH.above,
      width: COLUMN_PITCH,
      height: TOGGLE_REACH.above + TOGGLE_REACH.below,
    };
    toggles[bit] = add(createSwitch(`A${bit}`, ''), { kind: 'toggle', bit }, box);
    placeByBit(toggles[bit], bit);
  }

  const powerBox: Box = { x: POWER.x - 30, y: POWER.y - 48, width: 60, height: 96 };
  const power = add(createSwitch('Power', 'Power'), { kind: 'power' }, powerBox);

  const controls = new Map<Control, HTMLElement>();
  SPRINGS.forEach(({ x, up, down }, spring) => {
    for (const direction of [UP, DOWN] as const) {
      const control = direction === UP ? up : down;
      if (control) {
        const button = createButton(CONTROL_NAMES[control], CONTROL_NAMES[control]);
        button.dataset.control = control;
        button.dataset.push = direction === UP ? 'up' : 'down';
        button.style.setProperty('--spring', `${spring}`);
        // A switch wired only upwards answers to a click anywhere on its base.
        const box = springBox(x, direction, down ? 0 : BUSHING_REACH);
        controls.set(control, add(button, { kind: 'control', control }, box));
      } else if (!up) {
        add(document.createElement('div'), { kind: 'aux', spring, direction }, springBox(x, direction));
      }
    }
  });

  return { container, toggles, power, controls, targets };
}
