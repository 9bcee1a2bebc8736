import type { PanelMarks } from '../../state/panel.ts';
import type { TypingAids } from './keyboard-input.ts';
import { LampElements } from './lamp-elements.ts';
import './front-panel.css';
import './bank.css';
import { type Control, LAMP } from '../../../machine/controls.ts';
import type { Stage } from '../../ui/stage.ts';
import { listenToKeys } from './keyboard-input.ts';
import { DOWN, PANEL, UP } from './layout.ts';
import { LampGlows } from './motion.ts';
import { paintWholeSwitch } from './paint/switch.ts';
import { listenToPointers } from './pointer-input.ts';
import { createSwitchElements } from './switch-elements.ts';
import { type PanelEvents, Switchboard } from './switchboard.ts';

export type { PanelEvents };

/**
 * The face is the whole panel. A phone has it as a picture, and its switches as a bank that fingers can work. The strip
 * is the lamps, the sense switches, STOP, RUN and RESET.
 */
export type PanelForm = 'face' | 'picture' | 'picture and bank' | 'bank' | 'strip';

/** None of these fires an event. */
export interface FrontPanel {
  showForm(form: PanelForm): void;
  takeKeyboard(): void;
  /** Labels toggles, by their numbers, with the keys that work them. */
  showKeys(keys: Record<number, string>): void;
  /** Takes `LAMP.count` duty cycles from 0 to 1. */
  showLamps(brightness: Float32Array): void;
  showToggles(value: number): void;
  showPower(on: boolean): void;
  /** Animates a press and release. */
  flick(control: Control): void;
  /** Highlights switches, with an arrow for the way to move each. */
  mark(marks: PanelMarks | undefined): void;
}

const BANK_PIXELS_PER_UNIT = 2.5;

/** Gives the bank and the strip the same chrome as the face. */
function paintToggles(container: HTMLElement): void {
  if (container.style.getPropertyValue('--lever-up')) return;
  container.style.setProperty('--lever-up', `url(${paintWholeSwitch(UP, BANK_PIXELS_PER_UNIT).toDataURL()})`);
  container.style.setProperty('--lever-down', `url(${paintWholeSwitch(DOWN, BANK_PIXELS_PER_UNIT).toDataURL()})`);
}

/** The controls work at once. The picture follows when Pixi and the fonts have loaded. */
export function createFrontPanel(host: HTMLElement, events: PanelEvents, aids: TypingAids): FrontPanel {
  const picture = document.createElement('div');
  picture.className = 'front-panel-picture';
  picture.style.aspectRatio = `${PANEL.width} / ${PANEL.height}`;

  const panel = document.createElement('div');
  panel.className = 'front-panel';
  // A click anywhere on the face readies the panel for typed digits.
  panel.tabIndex = -1;
  const elements = createSwitchElements();
  const frame = Object.assign(document.createElement('div'), { className: 'front-panel-frame' });
  frame.append(picture);
  panel.append(frame, elements.container);
  host.append(panel);

  let stage: Stage | undefined;
  const lamps = new LampGlows();
  const board = new Switchboard(elements, events, () => stage?.invalidate());
  listenToPointers(elements, board);
  listenToKeys(panel, elements, board, aids);
  const smallLamps = new LampElements(elements.container);
  let shown = { picture: false, smallLamps: false };
  let brightness: Float32Array = new Float32Array(LAMP.count);
  let pictureState: 'unasked' | 'drawing' | 'drawn' | 'failed' = 'unasked';

  const report = (state = pictureState): void => {
    pictureState = state;
    panel.dataset.picture = shown.picture ? state : 'drawn';
  };
  const drawPicture = async (): Promise<void> => {
    report('drawing');
    try {
      stage = await (await import('./scene.ts')).drawPanel(picture, lamps, board.levers);
      report('drawn');
    } catch (error) {
      report('failed');
      picture.textContent = 'The front panel could not be drawn. Reload the page to try again.';
      console.error(error);
    }
  };
  const showLamps = (duties: Float32Array): void => {
    brightness = duties;
    if (shown.picture && lamps.aim(duties)) stage?.invalidate();
    if (shown.smallLamps) smallLamps.show(duties);
  };

  return {
    showForm(form) {
      panel.dataset.form = form;
      shown = { picture: form !== 'bank' && form !== 'strip', smallLamps: form !== 'face' && form !== 'picture' };
      if (shown.smallLamps) paintToggles(elements.container);
      if (shown.picture && pictureState === 'unasked') void drawPicture();
      report();
      showLamps(brightness);
    },
    takeKeyboard: () => panel.focus({ preventScroll: true }),
    showKeys(keys) {
      for (const [bit, element] of elements.toggles.entries()) {
        (element.firstElementChild as HTMLElement).textContent = keys[bit] ?? '';
        element.ariaKeyShortcuts = keys[bit] ?? null;
      }
    },
    showLamps,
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
