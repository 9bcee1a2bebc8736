// The video board's picture, and whether the monitor has the terminal's place.
import { batch, computed, effect, signal } from '@preact/signals';
import type { Picture } from '../../machine/picture.ts';
import { isOfThisLoad, onFrame } from './connection.ts';
import { focusTerminal } from './keyboard.ts';
import { challengeId, coursePlace } from './surroundings.ts';
import { terminalHasText } from './terminals.ts';
import { currentView, deskPane, moveOnToView, type PaneName } from './views.ts';

/** Programs turn the picture off for a moment, to flash it or to draw unseen. */
const DARK_MS = 2000;
const WORKING_PANES: PaneName[] = ['Learn', 'Editor', 'Debug', 'Interrupts', 'Machine'];

export const picture = signal<Picture | undefined>(undefined);
/** The board that the monitor is plugged into. It outlasts the picture, until the terminal is the thing to see. */
export const monitorBoard = signal<Picture['board'] | undefined>(undefined);
/** The user has asked for the terminal in the monitor's place. */
export const terminalPreferred = signal<boolean>(false);
export const monitorShown = computed<boolean>(() => monitorBoard.value !== undefined && !terminalPreferred.value);
/** The program has used the D+7A. */
export const joysticksInUse = signal<boolean>(false);

function isAtWork(): boolean {
  const view = currentView.peek();
  const atPane = view === 'desk' && WORKING_PANES.includes(deskPane.peek());
  return view === 'code' || atPane || coursePlace.peek() !== undefined || challengeId.peek() !== undefined;
}

/** Gives the monitor the play view, unless the user has chosen another or is at work in one. */
export function bringMonitorForward(): void {
  if (monitorShown.peek() && !isAtWork() && moveOnToView('play')) focusTerminal();
}

onFrame((frame) => {
  const { video, view } = frame;
  batch(() => {
    if (video && video.cause !== 'change') {
      monitorBoard.value = undefined;
      terminalPreferred.value = joysticksInUse.value = false;
    }
    if (view.boards.some(({ name, addressed }) => name === 'd7a' && addressed)) joysticksInUse.value = true;
    if (!video) return;
    picture.value = video.picture;
    if (!video.picture) return;
    const turnedOn = monitorBoard.peek() === undefined && video.cause !== 'restore';
    monitorBoard.value = video.picture.board;
    if (turnedOn && view.panel.running && isOfThisLoad(frame)) bringMonitorForward();
  });
});

effect(() => {
  if (picture.value || !monitorBoard.value || !terminalHasText.value) return;
  const timer = setTimeout(() => (monitorBoard.value = undefined), DARK_MS);
  return () => clearTimeout(timer);
});
