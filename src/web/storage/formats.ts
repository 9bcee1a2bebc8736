// What the page keeps in IndexedDB. docs/formats.md describes it.
import * as v from 'valibot';
import type { Breakpoints } from '../../debugger/breakpoints.ts';
import type { Format } from '../../formats/packing.ts';
import { wholeNumber } from '../../formats/setup-schema.ts';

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

/** One tab's machine, and the state of the tools around it. */
export interface Desk {
  /** A saved machine, checked by its own format. */
  machine: unknown;
  pane: string;
  /** Nothing stands for the maximum. */
  speed: number | null;
  openSource: string | null;
  breakpoints: Breakpoints;
  /** By the name of the file. */
  lineBreakpoints: [string, number[]][];
}

const address = wholeNumber(0, 0xffff);

export const DESK: Format<Desk> = {
  id: 'toggle80 desk',
  name: 'stored machine',
  version: 1,
  schema: v.object({
    machine: v.unknown(),
    pane: v.string(),
    speed: v.nullable(v.pipe(v.number(), v.minValue(1))),
    openSource: v.nullable(v.string()),
    breakpoints: v.object({
      addresses: v.array(address),
      watchpoints: v.array(v.object({ on: v.picklist(['write', 'read', 'port']), at: address })),
      onInterrupt: v.boolean(),
    }),
    lineBreakpoints: v.array(v.tuple([v.string(), v.array(v.number())])),
  }),
};
