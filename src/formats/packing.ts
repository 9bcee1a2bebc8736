// The envelope of our own formats: versioned JSON, gzipped, with each run of bytes as {"base64": "..."}.

import { gzipSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { fromBase64, toBase64 } from '../support/base64.ts';
import { InputError } from '../support/input-error.ts';
import { gunzipUpTo } from './inflate.ts';

export interface Format<Content> {
  /** As stored, and as the user knows it. */
  id: string;
  name: string;
  version: number;
  schema: v.GenericSchema<unknown, Content>;
}

export function stamp<Content extends object>({ id, version }: Format<Content>, content: Content): object {
  return { format: id, version, ...content };
}

/** Checks something that `stamp` is supposed to have made. */
export function check<Content>({ id, name, version, schema }: Format<Content>, stored: unknown): Content {
  const header = v.safeParse(v.object({ format: v.literal(id), version: v.pipe(v.number(), v.minValue(1)) }), stored);
  if (!header.success) throw new InputError(`this is not a toggle80 ${name}`);
  if (header.output.version > version) {
    throw new InputError(
      `this ${name} is version ${header.output.version}, from a newer toggle80; this one reads up to version ${version}`,
    );
  }
  const result = v.safeParse(schema, stored, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new InputError(
    `this ${name} is damaged at ${v.getDotPath(issue)?.slice(0, 80) ?? 'its top level'}: ${issue.input === undefined ? 'it is missing' : issue.message.slice(0, 120)}`,
  );
}

export function pack<Content extends object>(format: Format<Content>, content: Content): Uint8Array {
  const json = JSON.stringify(stamp(format, content), (_, value) =>
    value instanceof Uint8Array ? { base64: toBase64(value) } : value,
  );
  return gzipSync(strToU8(json), { mtime: 0 });
}

function inflate(packed: Uint8Array, name: string, largestBytes: number): Uint8Array {
  const bytes = gunzipUpTo(packed, largestBytes);
  if (typeof bytes !== 'string') return bytes;
  const faults = {
    'too large': `unpacks to more than the limit of ${largestBytes / 2 ** 20} MB`,
    damaged: 'is damaged or cut short, and will not unpack',
    'wrong checksum': 'is damaged or cut short: its checksum is wrong',
  };
  throw new InputError(`this ${name} ${faults[bytes]}`);
}

export function unpack<Content>(format: Format<Content>, packed: Uint8Array, largestBytes: number): Content {
  const { name } = format;
  if (packed[0] !== 0x1f || packed[1] !== 0x8b) throw new InputError(`this is not a toggle80 ${name}`);
  let stored: unknown;
  try {
    stored = JSON.parse(strFromU8(inflate(packed, name, largestBytes)), (_, value) =>
      typeof value?.base64 === 'string' ? fromBase64(value.base64) : value,
    );
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`this ${name} is damaged or cut short, and will not unpack`);
  }
  return check(format, stored);
}
