import * as v from 'valibot';
import type { SourceFile } from '../assembler/includes.ts';
import type { Snapshot } from '../machine/state.ts';
import { naming } from '../support/input-error.ts';
import { bytesSchema } from '../support/schemas.ts';
import { type Format, pack, unpack } from './packing.ts';
import type { InputFile } from './recognise.ts';
import { sourceFileSchema } from './setup-schema.ts';
import { snapshotSchema } from './snapshot-schema.ts';

const LARGEST_UNPACKED_BYTES = 96 * 2 ** 20;

export interface SavedMachine {
  snapshot: Snapshot;
  /** The end of what each terminal has printed. */
  transcripts: Uint8Array[];
  /** What was last loaded, with its source first and then the files that it includes. */
  program?: { name: string; sources?: SourceFile[] };
}

export const SAVED_MACHINE: Format<SavedMachine> = {
  id: 'toggle80 machine',
  name: 'saved machine',
  version: 3,
  schema: v.object({
    snapshot: snapshotSchema,
    transcripts: v.array(bytesSchema),
    program: v.optional(v.object({ name: v.string(), sources: v.optional(v.array(sourceFileSchema)) })),
  }),
};

export const writeSavedMachine = (saved: SavedMachine): Uint8Array => pack(SAVED_MACHINE, saved);

export function readSavedMachine({ name, bytes }: InputFile): SavedMachine {
  return naming(name, () => unpack(SAVED_MACHINE, bytes, LARGEST_UNPACKED_BYTES));
}
