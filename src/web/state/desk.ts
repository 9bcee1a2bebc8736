// This tab's own desk. When its machine gives way to another with work in it, the tab moves to a new desk and leaves
// the old one stored, just as closing the tab would.

import { effect, signal } from '@preact/signals';
import type { SavedMachine } from '../../formats/saved-machine.ts';
import { MEMORY_BYTES } from '../../machine/constants.ts';
import { InputError } from '../../support/input-error.ts';
import { storedPieces } from '../worker/work.ts';
import { actionsSent, holdMachine, onFrame, onReplaced } from './connection.ts';
import { reopen } from './launch.ts';
import { notify } from './notices.ts';
import { askToPersist } from './storage/database.ts';
import { canLock, lockDesk } from './storage/desk-locks.ts';
import { deskTimes, newDeskId, readDesk, type WholeDesk, writeDesk } from './storage/desk-store.ts';
import type { Surroundings } from './storage/formats.ts';
import { restoreSurroundings, surroundings } from './surroundings.ts';

const OWN_DESK_KEY = 'toggle80.desk';
const WHILE_RUNNING_MS = 2000;
/** After an action, saves are spaced so that storage takes no more than this, however large the disks. */
const STORED_BYTES_PER_MS = 4000;
/** A reloaded page can start before the browser has freed its old lock. */
const LOCK_WAIT_MS = 500;

/** The desk that this one replaced, until the user has moved on. */
export const replacedDesk = signal<string | undefined>(undefined);

let deskId = '';
let unlock: Promise<(() => void) | undefined> | undefined;
let savedBytes = 0;
/** As they were at the last save. By the time a machine has been replaced, the live ones are its successor's. */
let savedSurroundings: Surroundings | undefined;
/** Whether the machine had work in it from its start, as one that is brought back has. */
let workedAtFirstSave: boolean | undefined;

export const ownDeskId = (): string => deskId;

function deskOfTab(id?: string): string | undefined {
  try {
    if (id) sessionStorage.setItem(OWN_DESK_KEY, id);
    return sessionStorage.getItem(OWN_DESK_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Each entry in the tab's history has a desk of its own, so that Back returns to the machine that was there. */
export const deskOfHistoryEntry = (): string | undefined => history.state?.desk || undefined;

export function markHistoryEntry(address?: string): void {
  history.replaceState({ desk: deskId }, '', address);
}

function moveTo(id: string, lock = lockDesk(id)): void {
  void unlock?.then((release) => release?.());
  [deskId, unlock] = [id, lock];
  deskOfTab(id);
  markHistoryEntry();
}

/** This tab's own desk or, if `anyWillDo`, the latest that no open tab is using. */
async function findDesk(anyWillDo: boolean): Promise<{ id: string; release?: () => void } | undefined> {
  const ids = (await deskTimes()).map(([id]) => id);
  const own = [deskOfHistoryEntry(), anyWillDo || !deskOfHistoryEntry() ? deskOfTab() : undefined].find(
    (id) => id && ids.includes(id),
  );
  // A duplicated tab cannot lock it, and so gets a copy.
  if (own) return { id: own, release: await lockDesk(own, LOCK_WAIT_MS) };
  if (!anyWillDo) return undefined;
  for (const id of ids) {
    const release = await lockDesk(id);
    if (release || !canLock()) return { id, release };
  }
  return undefined;
}

export function openDesk(desk: WholeDesk): void {
  reopen(desk.machine, desk.worked);
  restoreSurroundings(desk, desk.machine.snapshot.state);
}

/** False if there was nothing to bring back. */
export async function restoreDesk(anyWillDo: boolean): Promise<boolean> {
  const found = await findDesk(anyWillDo);
  try {
    const desk = found && (await readDesk(found.id));
    if (!desk) return false;
    // Without locks a tab can only trust a desk that was its own.
    if (found.release || (!canLock() && found.id === deskOfTab())) moveTo(found.id, Promise.resolve(found.release));
    openDesk(desk);
    replacedDesk.value = desk.undo;
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // It is left alone, in case a newer version can read it.
    notify({
      topic: 'storage',
      tone: 'warning',
      text: `Your last machine could not be brought back: ${error.message}.`,
    });
    return false;
  }
}

/** False if the machine will not outlast this tab. */
export async function saveDesk(): Promise<boolean> {
  const around = surroundings();
  const { saved, worked } = await holdMachine('present');
  savedSurroundings = around;
  savedBytes = storedPieces(saved.snapshot.state).reduce((sum, { length }) => sum + length, MEMORY_BYTES);
  workedAtFirstSave ??= worked;
  if (worked && !workedAtFirstSave) replacedDesk.value = undefined;
  if (worked) askToPersist();
  return writeDesk(deskId, { ...around, machine: saved, worked, undo: replacedDesk.peek() });
}

function leaveBehind(machine: SavedMachine | undefined): void {
  const old = deskId;
  workedAtFirstSave = undefined;
  if (machine) {
    void writeDesk(old, { ...(savedSurroundings ?? surroundings()), machine, worked: true });
    moveTo(newDeskId());
  }
  replacedDesk.value = machine && old;
}

/** Saves from the user's first change on, so that an untouched machine never hides one that they worked on. */
function saveAsThingsChange(): void {
  let touched = false;
  let savedAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dueAt = Number.POSITIVE_INFINITY;
  const restMs = (): number => Math.min(WHILE_RUNNING_MS, savedBytes / STORED_BYTES_PER_MS);
  const saveNow = (): void => {
    clearTimeout(timer);
    dueAt = Number.POSITIVE_INFINITY;
    savedAt = performance.now();
    void saveDesk();
  };
  const saveWithin = (ms: number): void => {
    const due = Math.max(performance.now(), savedAt + ms);
    if (!touched || due >= dueAt) return;
    dueAt = due;
    clearTimeout(timer);
    timer = setTimeout(saveNow, due - performance.now());
  };

  // An effect runs at once, before anything has changed.
  let listening = false;
  effect(() => {
    void [actionsSent.value, surroundings()];
    touched = listening;
    saveWithin(restMs());
  });
  listening = true;
  let wasBusy = false;
  onFrame(({ view: { activity } }) => {
    const busy = activity === 'working';
    if (busy || wasBusy) saveWithin(busy ? WHILE_RUNNING_MS : restMs());
    wasBusy = busy;
  });
  addEventListener('beforeunload', () => touched && saveNow());
  addEventListener('visibilitychange', () => touched && saveNow());
}

/** To be called once the first machine has been asked for. */
export function keepDesk(): void {
  if (!deskId) {
    // The address asked for another machine than the one that this tab had.
    if (!deskOfHistoryEntry()) replacedDesk.value ??= deskOfTab();
    moveTo(newDeskId());
  }
  const actionsAtStart = actionsSent.peek();
  onReplaced((machine, action) => action > actionsAtStart && leaveBehind(machine));
  saveAsThingsChange();
}
