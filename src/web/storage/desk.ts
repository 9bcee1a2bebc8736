// Keeps each tab's machine across reloads. A tab locks its own desk, so that no other tab can write over it.

import { delMany, entries, get } from 'idb-keyval';
import { check, stamp } from '../../formats/packing.ts';
import { SAVED_MACHINE } from '../../formats/saved-machine.ts';
import { TRACK_BYTES } from '../../machine/disk.ts';
import { MAX_SPEED } from '../../machine/pace.ts';
import { MEMORY_BYTES } from '../../machine/setup.ts';
import { InputError } from '../../support/input-error.ts';
import { breakpoints, lineBreakpoints } from '../debug/breakpoints.ts';
import { reopen, saveWithProgram } from '../files/launch.tsx';
import { actionsSent, onFrame, speed } from '../link.ts';
import { notify } from '../notices/notices.ts';
import { openPane, PANE_NAMES } from '../panes/tabs.ts';
import { database, storeAtOnce, tryStorage } from './database.ts';
import { DESK, type Desk } from './formats.ts';
import { openSource } from './sources.ts';

const OWN_DESK_KEY = 'toggle80.desk';
const KEPT_DESKS = 8;
const WHILE_RUNNING_MS = 2000;
/** After an action, saves are spaced so that storage takes no more than this, however large the disks. */
const STORED_BYTES_PER_MS = 4000;
/** A reloaded page can start before the browser has freed its old lock. */
const LOCK_WAIT_MS = 500;

const desks = database('desks');
/** When each desk was saved, kept apart so that choosing among them need not read them all. */
const deskTimes = database('desk-times');
let deskId = '';
let savedBytes = 0;

function rememberOwnDesk(id?: string): string | null {
  try {
    if (id) sessionStorage.setItem(OWN_DESK_KEY, id);
    return sessionStorage.getItem(OWN_DESK_KEY);
  } catch {
    return null;
  }
}

const lockName = (id: string): string => `toggle80.desk.${id}`;

/** Holds the lock for as long as the page lives. Without locks, which need HTTPS, no desk is ever taken over. */
function lock(id: string, waitMs = 0): Promise<boolean> {
  const options = waitMs ? { signal: AbortSignal.timeout(waitMs) } : { ifAvailable: true };
  return new Promise((resolve) => {
    const hold = (granted: Lock | null): Promise<never> | undefined => {
      resolve(granted !== null);
      return granted ? new Promise(() => {}) : undefined;
    };
    if (navigator.locks) navigator.locks.request(lockName(id), options, hold).catch(() => resolve(false));
    else resolve(false);
  });
}

async function newestFirst(): Promise<string[]> {
  return (await entries<string, number>(deskTimes)).sort(([, one], [, other]) => other - one).map(([id]) => id);
}

/** This tab's own desk or, if `anyWillDo`, the latest that no open tab is using. */
async function findDesk(anyWillDo: boolean): Promise<string | undefined> {
  const own = rememberOwnDesk();
  const ids = await newestFirst();
  if (own && ids.includes(own)) {
    // A duplicated tab gets a copy, and its own desk to keep it on.
    if (await lock(own, LOCK_WAIT_MS)) deskId = own;
    return own;
  }
  if (!anyWillDo) return undefined;
  if (!navigator.locks) return ids[0];
  for (const id of ids) if (!deskId && (await lock(id))) deskId = id;
  return deskId || undefined;
}

/** False if there was nothing to bring back. */
export async function restoreDesk(anyWillDo: boolean): Promise<boolean> {
  const stored = await tryStorage(async () => {
    const id = await findDesk(anyWillDo);
    return id === undefined ? undefined : get<unknown>(id, desks);
  });
  if (stored === undefined) return false;
  try {
    const desk = check(DESK, stored);
    reopen(check(SAVED_MACHINE, desk.machine));
    speed.value = desk.speed ?? MAX_SPEED;
    openPane.value = PANE_NAMES.find((name) => name === desk.pane) ?? openPane.value;
    openSource.value = desk.openSource;
    breakpoints.value = desk.breakpoints;
    lineBreakpoints.value = new Map(desk.lineBreakpoints);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify({
      topic: 'storage',
      tone: 'warning',
      text: `Your last machine could not be brought back: ${error.message}.`,
    });
    // It is left alone, in case a newer version can read it.
    deskId = '';
    return false;
  }
}

export async function saveDesk(): Promise<void> {
  const machine = await saveWithProgram();
  const { drives } = machine.snapshot.state.floppy;
  savedBytes = drives.reduce((sum, { disk }) => sum + (disk?.tracks.length ?? 0) * TRACK_BYTES, MEMORY_BYTES);
  const desk: Desk = {
    machine: stamp(SAVED_MACHINE, machine),
    pane: openPane.peek(),
    speed: speed.peek() === MAX_SPEED ? null : speed.peek(),
    openSource: openSource.peek(),
    breakpoints: breakpoints.peek(),
    lineBreakpoints: [...lineBreakpoints.peek()],
  };
  await tryStorage(() =>
    Promise.all([storeAtOnce(desks, deskId, stamp(DESK, desk)), storeAtOnce(deskTimes, deskId, Date.now())]),
  );
}

async function clearOldDesks(): Promise<void> {
  const inUse = (await navigator.locks?.query())?.held?.map(({ name }) => name) ?? [];
  const old = (await newestFirst()).slice(KEPT_DESKS).filter((id) => !inUse.includes(lockName(id)));
  await Promise.all([delMany(old, desks), delMany(old, deskTimes)]);
}

/** Saves from the user's first change on, so that an untouched machine never hides one that they worked on. */
export function keepDesk(): void {
  if (!deskId) {
    deskId = Math.random().toString(36).slice(2);
    void lock(deskId);
  }
  rememberOwnDesk(deskId);
  void tryStorage(clearOldDesks);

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

  const changed = (): void => {
    touched = listening;
    saveWithin(restMs());
  };
  // Subscribing calls at once, before anything has changed.
  let listening = false;
  for (const each of [actionsSent, openPane, speed, openSource, breakpoints, lineBreakpoints]) each.subscribe(changed);
  listening = true;
  let wasWorking = false;
  onFrame(({ view: { activity } }) => {
    if (activity === 'working' || wasWorking) saveWithin(activity === 'working' ? WHILE_RUNNING_MS : restMs());
    wasWorking = activity === 'working';
  });
  addEventListener('beforeunload', () => touched && saveNow());
  addEventListener('visibilitychange', () => document.hidden && touched && saveNow());
}
