// What the page keeps in IndexedDB. docs/formats.md describes it.

import * as v from 'valibot';
import type { Breakpoints } from '../../../debugger/breakpoints.ts';
import type { Format } from '../../../formats/packing.ts';
import type { Segment } from '../../../machine/memory.ts';
import { bytesSchema, wholeNumber } from '../../../support/schemas.ts';

export interface StoredSource {
  name: string;
  text: string;
  /** Changes at each save, so that a tab can tell whether another has saved since it last looked. */
  revision: string;
}

export const STORED_SOURCE: Format<StoredSource> = {
  id: 'toggle80 source',
  name: 'stored source',
  version: 1,
  schema: v.object({ name: v.string(), text: v.string(), revision: v.string() }),
};

/** How far a lesson has got, or the listing that the guide is toggling in. */
export type CoursePlace =
  | { lesson: string; taskIndex: number }
  | { title: string; listing: { segments: Segment[]; start: number; sense?: number }; taskIndex: number };

/** The state of the tools around a machine. */
export interface Surroundings {
  view?: string;
  pane: string;
  /** Nothing stands for the maximum. */
  speed: number | null;
  openSource: string | null;
  breakpoints: Breakpoints;
  /** By the name of the file. */
  lineBreakpoints: [string, number[]][];
  course?: CoursePlace;
  challenge?: string;
  /** Where the tape was wound to, if it is being loaded by hand. */
  handLoadFrom?: number;
}

/** A machine that is open in a tab, or has been. */
export interface Desk extends Surroundings {
  /** A saved machine, checked by its own format. */
  machine: unknown;
  worked: boolean;
  /** The desk that this one replaced, for as long as Undo is on offer. */
  undo?: string;
}

const address = wholeNumber(0, 0xffff);
const taskIndex = wholeNumber(0, 1000);
const listing = v.object({
  segments: v.array(v.object({ address, bytes: bytesSchema })),
  start: address,
  sense: v.optional(wholeNumber(0, 0xff)),
});

export const surroundingsSchema = v.object({
  view: v.optional(v.string()),
  pane: v.string(),
  speed: v.nullable(v.pipe(v.number(), v.minValue(1))),
  openSource: v.nullable(v.string()),
  breakpoints: v.object({
    addresses: v.array(address),
    watchpoints: v.array(v.object({ on: v.picklist(['write', 'read', 'port']), at: address })),
    onInterrupt: v.boolean(),
  }),
  lineBreakpoints: v.array(v.tuple([v.string(), v.array(v.number())])),
  challenge: v.optional(v.string()),
  handLoadFrom: v.optional(v.number()),
  course: v.optional(
    v.union([v.object({ lesson: v.string(), taskIndex }), v.object({ title: v.string(), listing, taskIndex })]),
  ),
});

export const DESK: Format<Desk> = {
  id: 'toggle80 desk',
  name: 'stored machine',
  version: 2,
  schema: v.object({
    ...surroundingsSchema.entries,
    machine: v.unknown(),
    // Version 1 did not record it, so each of its desks may hold work.
    worked: v.optional(v.boolean(), true),
    undo: v.optional(v.string()),
  }),
};

/** What the list of recent machines needs of a desk. It is worked out again whenever the desk is newer. */
export interface DeskSummary {
  id: string;
  savedAt: number;
  name: string;
  lastLines: string[];
  worked: boolean;
  changedDisks: { name: string; checksum: number }[];
}

export const DESK_SUMMARY: Format<DeskSummary> = {
  id: 'toggle80 desk summary',
  name: 'summary of a stored machine',
  version: 1,
  schema: v.object({
    id: v.string(),
    savedAt: v.number(),
    name: v.string(),
    lastLines: v.array(v.string()),
    worked: v.boolean(),
    changedDisks: v.array(v.object({ name: v.string(), checksum: v.number() })),
  }),
};
