// Recent machines: the stored desks that have work in them and that no open tab is using.
import { InputError } from '../../support/input-error.ts';
import { deskOfHistoryEntry, openDesk, ownDeskId, replacedDesk, saveDesk } from './desk.ts';
import { lockedDesks } from './storage/desk-locks.ts';
import { deleteDesk, deskSummaries, deskTimes, readDesk, type WholeDesk } from './storage/desk-store.ts';
import { sortOut } from './storage/desk-summary.ts';
import type { DeskSummary } from './storage/formats.ts';

/** Newest first. Those past the limit are let go on the way. */
export async function recentMachines(): Promise<DeskSummary[]> {
  // The lock on the desk that this tab has just left may not have been freed yet.
  const inUse = (await lockedDesks()).filter((id) => id !== replacedDesk.peek());
  const { listed, surplus } = sortOut(await deskSummaries([ownDeskId(), ...inUse]));
  await Promise.all(surplus.map(({ id }) => deleteDesk(id)));
  return listed;
}

export async function readRecent(id: string): Promise<WholeDesk> {
  const desk = await readDesk(id);
  if (!desk)
    throw new InputError('That machine is no longer kept here. Another tab has brought it back or deleted it.');
  return desk;
}

/** It leaves the list only once it is safely stored as this tab's machine. */
export async function bringBack(id: string): Promise<void> {
  openDesk({ ...(await readRecent(id)), worked: true });
  if ((await saveDesk()) && !(await lockedDesks()).includes(id)) await deleteDesk(id);
}

/** A link followed within the page leaves an entry in the history without unloading it. */
export async function followHistory(): Promise<void> {
  const id = deskOfHistoryEntry();
  if (id && id !== ownDeskId() && (await deskTimes()).some(([stored]) => stored === id)) await bringBack(id);
}
