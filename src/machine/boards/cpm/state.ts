import * as v from 'valibot';
import { isCpmName } from '../../../support/cpm-files.ts';
import { byte, bytesSchema, count, flag, label, wholeNumber, word } from '../../../support/schemas.ts';
import { type DriveFile, EXTENT_BYTES, fitsDrive } from './drive.ts';
import { DEFAULT_BUFFER } from './layout.ts';

const MOST_LACKS = 8;

export interface Search {
  /** Eleven letters, with `?` for any. */
  pattern: string;
  /** Nothing stands for every one. */
  extent: number | null;
  /** How many matches have been given. */
  given: number;
}

/** A field is replaced and never changed within, so a shallow copy is a whole one. */
export interface CpmState {
  fitted: boolean;
  /** Where the system lies. Nothing, if there was room only in page zero. */
  base: number | null;
  readingLine: boolean;
  column: number;
  /** Where the line that is being typed began. */
  lineColumn: number;
  /** Where records are read to and written from. */
  buffer: number;
  user: number;
  writeProtected: boolean;
  search: Search | null;
  files: DriveFile[];
  /** What the program has asked for and we do not provide, such as `BIOS call READ`. */
  lacks: string[];
}

export const createCpmState = (): CpmState => ({
  fitted: false,
  base: null,
  readingLine: false,
  column: 0,
  lineColumn: 0,
  buffer: DEFAULT_BUFFER,
  user: 0,
  writeProtected: false,
  search: null,
  files: [],
  lacks: [],
});

export function noteLack(state: CpmState, lack: string): void {
  if (!state.lacks.includes(lack) && state.lacks.length < MOST_LACKS) state.lacks = [...state.lacks, lack];
}

/** What a program makes when it was started without the file's name that it wants. */
export const NAMELESS_FILE = 'a file with no name';
export const callNamed = (number: number): string => `CP/M call ${number}`;

const areWhole = (extents: Uint8Array[]): boolean =>
  extents.every(({ length }, at) => length === EXTENT_BYTES || (at === extents.length - 1 && length < EXTENT_BYTES));

const fileSchema = v.object({
  name: v.pipe(label, v.check(isCpmName, 'it is not a name that CP/M allows')),
  extents: v.pipe(v.array(bytesSchema), v.check(areWhole, 'an extent is of the wrong length')),
  attributes: word,
  changed: flag,
});

/** Before version 3 of the saved machine there were only the console's calls, and the first that was missing. */
const consoleOnlySchema = v.pipe(
  v.object({ fitted: flag, readingLine: flag, missingCall: v.nullable(byte) }),
  v.transform(({ missingCall, ...kept }) => ({
    ...createCpmState(),
    ...kept,
    lacks: missingCall === null ? [] : [callNamed(missingCall)],
  })),
);

const presentSchema = v.object({
  fitted: flag,
  base: v.nullable(word),
  readingLine: flag,
  column: byte,
  lineColumn: byte,
  buffer: word,
  user: wholeNumber(0, 31),
  writeProtected: flag,
  search: v.nullable(v.object({ pattern: label, extent: v.nullable(byte), given: count })),
  files: v.pipe(
    v.array(fileSchema),
    v.check((files) => fitsDrive(files), 'they do not fit the drive'),
  ),
  lacks: v.pipe(v.array(label), v.maxLength(MOST_LACKS)),
});

export const cpmSchema: v.GenericSchema<unknown, CpmState> = v.lazy((stored) =>
  typeof stored === 'object' && stored && 'missingCall' in stored ? consoleOnlySchema : presentSchema,
);
