import { type ReadonlySignal, signal } from '@preact/signals';
import { notify } from './notices.ts';
import {
  DEFAULT_PREFERENCES,
  type Preferences,
  parsePreferences,
  writePreferences,
} from './storage/preferences-format.ts';

const KEY = 'toggle80.preferences';

function read(): Preferences {
  try {
    const text = localStorage.getItem(KEY);
    return text === null ? DEFAULT_PREFERENCES : parsePreferences(text);
  } catch {
    notify({
      topic: 'storage',
      tone: 'warning',
      text: 'Your settings could not be read from this browser, so the defaults are in use.',
    });
    return DEFAULT_PREFERENCES;
  }
}

const current = signal<Preferences>(read());
export const preferences: ReadonlySignal<Preferences> = current;

export function prefer(changes: Partial<Preferences>): void {
  current.value = { ...current.value, ...changes };
  try {
    localStorage.setItem(KEY, writePreferences(current.value));
  } catch {
    notify({
      topic: 'storage',
      tone: 'warning',
      text: "This browser's storage is full or blocked, so settings last only until you leave.",
    });
  }
}

// Following other tabs means that this one never writes stale settings over theirs.
addEventListener('storage', ({ key }) => {
  if (key === KEY) current.value = read();
});

/** For a lesson or a challenge. */
export function markDone(id: string): void {
  const { lessonsDone } = current.peek();
  if (!lessonsDone.includes(id)) prefer({ lessonsDone: [...lessonsDone, id] });
}
