import type { PanelMarks } from '../../state/panel.ts';
import './front-panel.css';
import type { Control } from '../../../machine/controls.ts';
import type { Stage } from '../../ui/stage.ts';
import { listenToKeys } from './keyboard-input.ts';
import { DOWN, PANEL, UP } from './layout.ts';
import { LampGlows } from './motion.ts';
import { paintWholeSwitch } from './paint/switch.ts';
import { listenToPointers } from './pointer-input.ts';
import { createSwitchElements } from './switch-elements.ts';
import { type PanelEvents, Switchboard } from './switchboard.ts';

export type { PanelEvents };

/** None of these fires an event. */
export interface FrontPanel {
  /** Takes `LAMP.count` duty cycles from 0 to 1. */
  showLamps(brightness: Float32Array): void;
  showToggles(value: number): void;
  showPower(on: boolean): void;
  /** Animates a press and release. */
  flick(control: Control): void;
  /** Highlights switches, with an arrow for the way to move each. */
  mark(marks: PanelMarks | undefined): void;
}

// Must match the breakpoint in front-panel.css.
const PHONE_QUERY = '(max-width: 699.98px)';
const BANK_PIXELS_PER_UNIT = 2.5;

/** Gives the phone's bank of toggles the same chrome as the panel, the first time it is needed. */
function paintBankWhenShown(bank: HTMLElement): void {
  const phone = matchMedia(PHONE_QUERY);
  const paint = (): void => {
    bank.style.setProperty('--lever-up', `url(${paintWholeSwitch(UP, BANK_PIXELS_PER_UNIT).toDataURL()})`);
    bank.style.setProperty('--lever-down', `url(${paintWholeSwitch(DOWN, BANK_PIXELS_PER_UNIT).toDataURL()})`);
  };
  if (phone.matches) paint();
  else phone.addEventListener('change', paint, { once: true });
}

/** The controls work at once. The picture follows when Pixi and the fonts have loaded. */
export function createFrontPanel(host: HTMLElement, events: PanelEvents): FrontPanel {
  const picture = document.createElement('div');
  picture.className = 'front-panel-picture';
  picture.style.aspectRatio = `${PANEL.width} / ${PANEL.height}`;

  const panel = document.createElement('div');
  panel.className = 'front-panel';
  // A click anywhere on the face readies the panel for typed digits.
  panel.tabIndex = -1;
  const elements = createSwitchElements();
  panel.append(picture, elements.container);
  host.append(panel);

  let stage: Stage | undefined;
  const lamps = new LampGlows();
  const board = new Switchboard(elements, events, () => stage?.invalidate());
  listenToPointers(elements, board);
  listenToKeys(panel, elements, board);
  paintBankWhenShown(elements.container);

  import('./scene.ts')
    .then(async ({ drawPanel }) => {
      stage = await drawPanel(picture, lamps, board.levers);
      panel.dataset.picture = 'drawn';
    })
    .catch((error: unknown) => {
      panel.dataset.picture = 'failed';
      picture.textContent = 'The front panel could not be drawn. Reload the page to try again.';
      console.error(error);
    });

  return {
    showLamps(brightness) {
      if (lamps.aim(brightness)) stage?.invalidate();
    },
    showToggles: (value) => board.showToggles(value),
    showPower: (on) => board.showPower(on),
    flick: (control) => board.flick(control),
    mark(marks) {
      elements.toggles.forEach((element, bit) => {
        element.toggleAttribute('data-marked', (((marks?.toggles ?? 0) >> bit) & 1) === 1);
      });
      for (const [control, element] of elements.controls) {
        element.toggleAttribute('data-marked', control === marks?.control);
      }
    },
  };
}
