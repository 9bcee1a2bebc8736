// The user's own source files, shared by all their tabs.
import { signal } from '@preact/signals';
import { del, entries, update } from 'idb-keyval';
import type { SourceFile } from '../../assembler/includes.ts';
import { check, stamp } from '../../formats/packing.ts';
import { InputError } from '../../support/input-error.ts';
import { notify } from './notices.ts';
import { askToPersist, database, tryStorage } from './storage/database.ts';
import { STORED_SOURCE, type StoredSource } from './storage/formats.ts';

const UNSAVED_PREFIX = 'toggle80.unsaved.';

const store = database('sources');
const otherTabs = new BroadcastChannel('toggle80.sources');
/** The revision of each file that this tab last read or wrote. */
const revisions = new Map<string, string>();
/** Text that has not reached the store yet, or that the store would not take. */
const unsaved = new Map<string, string>();
const flushes = new Map<string, Promise<void>>();
/** Names under which something unreadable is stored. It may be a newer version's, so it is never written over. */
const unreadable = new Set<string>();

export const sources = signal<SourceFile[]>([]);
export const openSource = signal<string | null>(null);

const sameName = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();
export const sourceNamed = (name: string): SourceFile | undefined =>
  sources.peek().find((file) => sameName(file.name, name));
const isTaken = (name: string): boolean => sourceNamed(name) !== undefined || unreadable.has(name);

function show(name: string, text: string | undefined): void {
  const others = sources.peek().filter((file) => file.name !== name);
  sources.value = (text === undefined ? others : [...others, { name, text }]).sort((one, other) =>
    one.name.localeCompare(other.name),
  );
}

async function readAll(): Promise<void> {
  const stored = await tryStorage(() => entries<string, unknown>(store));
  if (!stored) return;
  for (const name of revisions.keys()) {
    if (unsaved.has(name) || stored.some(([key]) => key === name)) continue;
    revisions.delete(name);
    show(name, undefined);
  }
  for (const [key, value] of stored) {
    try {
      const { name, text, revision } = check(STORED_SOURCE, value);
      if (unsaved.has(name) || revisions.get(name) === revision) continue;
      revisions.set(name, revision);
      show(name, text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!unreadable.has(key))
        notify({ topic: 'storage', tone: 'warning', text: `${key}: ${error.message}. It has been left as it is.` });
      unreadable.add(key);
    }
  }
}

/** A closing page may abandon a write to IndexedDB, but not one to localStorage. The next page finishes the job. */
function leaveUnsaved(): void {
  for (const [name, text] of unsaved) {
    const source = stamp(STORED_SOURCE, { name, text, revision: revisions.get(name) ?? '' });
    void tryStorage(async () => localStorage.setItem(UNSAVED_PREFIX + name, JSON.stringify(source)));
  }
}

function pickUpUnsaved(): void {
  for (const key of Object.keys(localStorage).filter((each) => each.startsWith(UNSAVED_PREFIX))) {
    const { name, text, revision } = check(STORED_SOURCE, JSON.parse(localStorage[key]));
    revisions.set(name, revision);
    writeSource(name, text);
    localStorage.removeItem(key);
  }
}

export const sourcesRead: Promise<void> = readAll().then(() => tryStorage(async () => pickUpUnsaved()));
addEventListener('pagehide', leaveUnsaved);
otherTabs.addEventListener('message', readAll);

export function freeName(name: string): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = name.replace(/(\.[^./]*)?$/, `-${number}$1`);
  return candidate;
}

async function flush(name: string): Promise<void> {
  for (let text = unsaved.get(name); text !== undefined; text = unsaved.get(name)) {
    const mine: StoredSource = { name, text, revision: Math.random().toString(36).slice(2) };
    let theirs: string | undefined;
    const replace = (old: Partial<StoredSource> | undefined): object => {
      theirs = old?.revision === revisions.get(name) || old?.text === mine.text ? undefined : old?.text;
      return stamp(STORED_SOURCE, mine);
    };
    const stored = await tryStorage(() => update(name, replace, store).then(() => true));
    if (!stored) break;
    revisions.set(name, mine.revision);
    askToPersist();
    if (unsaved.get(name) === text) unsaved.delete(name);
    if (theirs === undefined) continue;
    const copy = freeName(name);
    writeSource(copy, theirs);
    notify({
      topic: 'conflict',
      tone: 'warning',
      text: `Another tab changed ${name} at the same time. Its version is kept as ${copy}.`,
    });
  }
  flushes.delete(name);
  otherTabs.postMessage('changed');
}

/** Each change is stored at once, so there is nothing to lose to a closed tab. */
export function writeSource(name: string, text: string): void {
  unsaved.set(name, text);
  show(name, text);
  if (!flushes.has(name)) flushes.set(name, flush(name));
}

/** False if some text will not outlast this tab. */
export async function allSourcesStored(): Promise<boolean> {
  for (const [name, text] of unsaved) writeSource(name, text);
  await Promise.all(flushes.values());
  return unsaved.size === 0;
}

/** The old name goes only once the text is stored under the new. */
export async function renameSource(name: string, wanted: string): Promise<void> {
  const textOf = (): string => sources.peek().find((file) => file.name === name)?.text ?? '';
  const text = textOf();
  writeSource(wanted, text);
  await flushes.get(wanted);
  if (unsaved.has(wanted) && revisions.has(name)) {
    deleteSource(wanted);
    throw new InputError(`${name} keeps its name, because this browser's storage would not take it under another.`);
  }
  if (textOf() !== text) writeSource(wanted, textOf());
  if (openSource.peek() === name) openSource.value = wanted;
  deleteSource(name);
}

export function deleteSource(name: string): void {
  unsaved.delete(name);
  revisions.delete(name);
  show(name, undefined);
  void tryStorage(() => del(name, store)).then(() => otherTabs.postMessage('changed'));
}

/**
 * Adds files from outside without touching the user's own. If a name is in use for other text, they all go in a new
 * folder, where they still find each other by name. Returns them as they are now called.
 */
export async function adoptSources(files: SourceFile[]): Promise<SourceFile[]> {
  await sourcesRead;
  const fits = (folder: string): boolean =>
    files.every(({ name, text }) => !isTaken(folder + name) || sourceNamed(folder + name)?.text === text);
  let folder = '';
  for (let number = 2; !fits(folder); number++) folder = `copy-${number}/`;
  const adopted = files.map(({ name, text }) => ({ name: sourceNamed(folder + name)?.name ?? folder + name, text }));
  for (const { name, text } of adopted) if (!sourceNamed(name)) writeSource(name, text);
  return adopted;
}
