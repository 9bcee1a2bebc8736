import type { BasicListing } from '../formats/basic-listing.ts';
import type { Program } from '../formats/program.ts';
import { SHELF_ENTRIES } from '../generated/shelf.ts';
import { DEFAULT_SETUP } from '../machine/setup.ts';
import type { Wishes } from '../machine/setup-flags.ts';
import { InputError } from '../support/input-error.ts';
import { keepingCase, keystrokesFor } from '../support/text.ts';
import type { ShelfEntry } from './entry.ts';

// What is generated imports nothing, so it gets its type here.
export const SHELF: readonly ShelfEntry[] = SHELF_ENTRIES as ShelfEntry[];

export function shelfProgram(name: string): Program {
  const entry = SHELF.find((candidate) => candidate.name === name.toLowerCase());
  if (!entry)
    throw new InputError(
      `There is no bundled program called "${name}". They are ${SHELF.map((each) => each.name).join(', ')}.`,
    );
  if (entry.listing) return onBigBasic({ name: entry.name, text: entry.listing, warnings: [] });
  const segments = entry.segments.map(({ address, bytes }) => ({
    address,
    bytes: Uint8Array.from(bytes.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)),
  }));
  // One that names no jumpers counts on the default ones, whatever the user has left wired.
  const wishes = { jumpers: DEFAULT_SETUP.jumpers, ...entry.wishes };
  return { name: entry.name, segments, start: entry.start, wishes, warnings: [] };
}

/** TAPE has Big BASIC take the listing without echoing it. */
export function onBigBasic({ name, text, warnings }: BasicListing, command = 'RUN'): Program {
  const basic = shelfProgram('bigbasic');
  // Most old games know only YES, so the terminal sends capitals, unless this one looks for a small letter.
  const wishes: Wishes = /[=>] *"[a-z]/.test(text) ? { ...basic.wishes, capitals: 'off' } : basic.wishes;
  return { ...basic, name, wishes, warnings, typed: keepingCase(keystrokesFor(`TAPE\n${text}${command}\n`)) };
}

/** The entry for a bundled program, whether it was loaded straight or from its tape. */
export const entryNamed = (name = ''): ShelfEntry | undefined =>
  SHELF.find((entry) => name === entry.name || name === `${entry.name}.tap`);

export const titleOf = (name: string): string => entryNamed(name)?.title ?? name;
