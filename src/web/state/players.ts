// The players of a panel game, each of whom holds a switch up with a key or a finger.
import { computed } from '@preact/signals';
import { CONTROLS } from '../../shelf/controls.ts';
import { onFrame } from './connection.ts';
import { loadedEntry } from './launch.ts';
import { courseShows, setToggles, workedForUser } from './panel.ts';
import { currentView } from './views.ts';

/** Long enough for a game to look at the switches, however quick the tap. */
const SHORTEST_HOLD_MS = 60;
const NO_KEYS: Record<number, string> = {};

/** By the number of the switch. */
export const playerKeys = computed<Record<number, string>>(() => {
  const playing = currentView.value === 'panel' && !courseShows.value;
  return (playing && CONTROLS[loadedEntry.value?.name ?? '']?.switchKeys) || NO_KEYS;
});

const raisedAt = new Map<number, number>();
let toggles = 0;

onFrame(({ view }, current) => {
  if (current) toggles = view.panel.toggles;
});

function move(bit: number, up: boolean): void {
  toggles = up ? toggles | (1 << bit) : toggles & ~(1 << bit);
  setToggles(toggles);
  workedForUser.value = {};
}

export function holdPlayerSwitch(bit: number, up: boolean): void {
  const since = raisedAt.get(bit);
  if (up === (since !== undefined)) return;
  if (since === undefined) {
    raisedAt.set(bit, performance.now());
    move(bit, true);
  } else {
    raisedAt.delete(bit);
    setTimeout(() => raisedAt.has(bit) || move(bit, false), since + SHORTEST_HOLD_MS - performance.now());
  }
}
