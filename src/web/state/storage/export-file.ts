// Export everything's file: a ZIP of saved machines, which open by themselves too, and an index with all the rest.
import { unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import type { SourceFile } from '../../../assembler/includes.ts';
import { type Format, pack, unpack } from '../../../formats/packing.ts';
import type { InputFile } from '../../../formats/recognise.ts';
import { sourceFileSchema } from '../../../formats/setup-schema.ts';
import { asciiText } from '../../../support/bytes.ts';
import { InputError, naming } from '../../../support/input-error.ts';
import { type Surroundings, surroundingsSchema } from './formats.ts';

export const LARGEST_EXPORT_BYTES = 1024 * 2 ** 20;
const LARGEST_INDEX_BYTES = 256 * 2 ** 20;
const INDEX_NAME = 'toggle80-index.json.gz';
/** Where a ZIP gives the name of its first entry. */
const FIRST_NAME_OFFSET = 30;

interface ExportedDesk {
  /** The name of its .t80 in the ZIP. */
  file: string;
  savedAt: number;
  surroundings: Surroundings;
}

interface Index {
  /** As they are stored in the browser. */
  preferences: string;
  sources: SourceFile[];
  desks: ExportedDesk[];
}

export interface Everything extends Index {
  desks: (ExportedDesk & { bytes: Uint8Array })[];
}

const INDEX: Format<Index> = {
  id: 'toggle80 export',
  name: 'export',
  version: 1,
  schema: v.object({
    preferences: v.string(),
    sources: v.array(sourceFileSchema),
    desks: v.array(v.object({ file: v.string(), savedAt: v.number(), surroundings: surroundingsSchema })),
  }),
};

export const isExport = (bytes: Uint8Array): boolean =>
  asciiText(bytes.subarray(FIRST_NAME_OFFSET, FIRST_NAME_OFFSET + INDEX_NAME.length)) === INDEX_NAME;

export function writeExport({ desks, ...rest }: Everything): Uint8Array {
  const index = pack(INDEX, { ...rest, desks: desks.map(({ bytes: _, ...desk }) => desk) });
  // Every entry is packed already.
  return zipSync(
    { [INDEX_NAME]: index, ...Object.fromEntries(desks.map(({ file, bytes }) => [file, bytes])) },
    { level: 0 },
  );
}

function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  let size = 0;
  const filter = ({ originalSize }: { originalSize: number }): boolean => {
    size += originalSize;
    if (size > LARGEST_EXPORT_BYTES) throw new InputError('it unpacks to more than the limit of 1 GB');
    return true;
  };
  try {
    return new Map(Object.entries(unzipSync(bytes, { filter })));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('this is not a toggle80 export, or it is cut short');
  }
}

export function readExport({ name, bytes }: InputFile): Everything {
  return naming(name, () => {
    const files = unzip(bytes);
    const entry = (file: string): Uint8Array => {
      const found = files.get(file);
      if (!found) throw new InputError(`this is not a whole toggle80 export: it has no ${file}`);
      return found;
    };
    const index = unpack(INDEX, entry(INDEX_NAME), LARGEST_INDEX_BYTES);
    return { ...index, desks: index.desks.map((desk) => ({ ...desk, bytes: entry(desk.file) })) };
  });
}
