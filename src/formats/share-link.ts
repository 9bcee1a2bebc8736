import * as v from 'valibot';
import type { SourceFile } from '../assembler/includes.ts';
import { fromBase64, toBase64 } from '../support/base64.ts';
import { InputError } from '../support/input-error.ts';
import { type Format, pack, unpack } from './packing.ts';
import { sourceFileSchema } from './setup-schema.ts';

const PREFIX = '#share=';
const LARGEST_UNPACKED_BYTES = 2 ** 20;
const LONGEST_FRAGMENT = 200_000;
const MOST_FILES = 64;

export interface Shared {
  /** The program first, and then the files that it includes. */
  sources: SourceFile[];
  /** Set-up options, as on the command line. */
  setup: string;
}

const LINK: Format<Shared> = {
  id: 'toggle80 link',
  name: 'link',
  version: 1,
  schema: v.object({
    sources: v.pipe(v.array(sourceFileSchema), v.minLength(1), v.maxLength(MOST_FILES)),
    setup: v.string(),
  }),
};

export const isShareFragment = (fragment: string): boolean => fragment.startsWith(PREFIX);

export function readShareFragment(fragment: string): Shared {
  if (fragment.length > LONGEST_FRAGMENT)
    throw new InputError(
      `this link is longer than the limit of ${LONGEST_FRAGMENT.toLocaleString('en-US')} characters`,
    );
  // Mail and chat programs wrap long links, and take in the punctuation after them.
  const text = fragment.slice(PREFIX.length).replace(/%0[AD]|%20|\s|[.,)>]{1,3}$/gi, '');
  if (!/^[\w-]+$/.test(text) || text.length % 4 === 1) throw new InputError('this link is damaged or cut short');
  return unpack(LINK, fromBase64(text.replaceAll('-', '+').replaceAll('_', '/')), LARGEST_UNPACKED_BYTES);
}

export function writeShareFragment(shared: Shared): string {
  const fragment = PREFIX + toBase64(pack(LINK, shared)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  // Reading it back refuses now what the other end would refuse later.
  readShareFragment(fragment);
  return fragment;
}
