// Where desks are kept: in IndexedDB or, when that will not take them, in this tab's memory.
import { del, entries, get, set } from 'idb-keyval';
import { check, stamp } from '../../../formats/packing.ts';
import { SAVED_MACHINE, type SavedMachine } from '../../../formats/saved-machine.ts';
import { InputError } from '../../../support/input-error.ts';
import { database, storeAtOnce, tryStorage } from './database.ts';
import { summarise } from './desk-summary.ts';
import { DESK, DESK_SUMMARY, type Desk, type DeskSummary } from './formats.ts';

export interface WholeDesk extends Desk {
  machine: SavedMachine;
}

const desks = database('desks');
/** These two are kept apart, so that choosing among desks and listing them need not read them all. */
const times = database('desk-times');
const summaries = database('desk-summaries');
const unstored = new Map<string, { desk: WholeDesk; savedAt: number }>();

export const newDeskId = (): string => Math.random().toString(36).slice(2);

/** Tries again with those that are not stored. False if any still is not. */
export async function allDesksStored(): Promise<boolean> {
  const stored = await Promise.all([...unstored].map(([id, { desk, savedAt }]) => writeDesk(id, desk, savedAt)));
  return stored.every(Boolean);
}

/** False if the desk will not outlast this tab. */
export async function writeDesk(id: string, desk: WholeDesk, savedAt = Date.now()): Promise<boolean> {
  const pending = { desk, savedAt };
  unstored.set(id, pending);
  const record = stamp(DESK, { ...desk, machine: stamp(SAVED_MACHINE, desk.machine) });
  const stored = await tryStorage(() => Promise.all([storeAtOnce(desks, id, record), storeAtOnce(times, id, savedAt)]));
  if (stored && unstored.get(id) === pending) unstored.delete(id);
  return stored !== undefined;
}

/** Throws an InputError if what is stored is damaged, or from a newer release. */
export async function readDesk(id: string): Promise<WholeDesk | undefined> {
  const pending = unstored.get(id);
  if (pending) return pending.desk;
  const record = await tryStorage(() => get<unknown>(id, desks));
  if (record === undefined) return undefined;
  const desk = check(DESK, record);
  return { ...desk, machine: check(SAVED_MACHINE, desk.machine) };
}

export async function deleteDesk(id: string): Promise<void> {
  unstored.delete(id);
  await tryStorage(() => Promise.all([desks, times, summaries].map((store) => del(id, store))));
}

/** Each desk's id and when it was saved, newest first. */
export async function deskTimes(): Promise<[string, number][]> {
  const all = new Map(await tryStorage(() => entries<string, number>(times)));
  for (const [id, { savedAt }] of unstored) all.set(id, savedAt);
  return [...all].sort(([, one], [, other]) => other - one);
}

/** Nothing for what cannot be read, which is then neither listed nor let go. */
async function readable<Content>(read: () => Promise<Content>): Promise<Content | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function summaryOf(id: string, savedAt: number): Promise<DeskSummary | undefined> {
  const known = await readable(async () => check(DESK_SUMMARY, await tryStorage(() => get(id, summaries))));
  if (known?.savedAt === savedAt) return known;
  const desk = await readable(() => readDesk(id));
  const summary = desk && { id, savedAt, worked: desk.worked, ...summarise(desk.machine) };
  // It can always be worked out again, so a failure to store it is no news.
  if (summary && !unstored.has(id)) await set(id, stamp(DESK_SUMMARY, summary), summaries).catch(() => {});
  return summary;
}

/** Newest first. */
export async function deskSummaries(leavingOut: string[]): Promise<DeskSummary[]> {
  const found: DeskSummary[] = [];
  // One at a time, since each may hold megabytes of disks.
  for (const [id, savedAt] of await deskTimes()) {
    const summary = leavingOut.includes(id) ? undefined : await summaryOf(id, savedAt);
    if (summary) found.push(summary);
  }
  return found;
}
