import { strFromU8 } from 'fflate';
import { InputError } from '../../support/input-error.ts';
import type { InputFile } from '../recognise.ts';

export const LARGEST_UNPACKED_BYTES = 64 * 2 ** 20;
const MOST_MEMBERS = 2000;

/** A file in an archive, named by its path there. Its `bytes` may be unpacked when first read, and so may throw. */
export interface Member extends InputFile {
  size: number;
}

export const tooLarge = (): InputError =>
  new InputError(`it unpacks to more than the limit of ${LARGEST_UNPACKED_BYTES / 2 ** 20} MB`);

export function checkMemberCount(count: number): void {
  if (count > MOST_MEMBERS)
    throw new InputError(`it holds more than the limit of ${MOST_MEMBERS.toLocaleString('en-US')} files`);
}

/** A member's name is shown and matched, and never written to. It need only be safe to print. */
export const tidyName = (name: string): string =>
  name
    .replaceAll('\\', '/')
    .replace(/^(\.?\/)+/, '')
    .replace(/[\0-\x1f\x7f-\x9f]/g, '?');

/** A string that ends at a zero, or with its field. */
export function textIn(field: Uint8Array): string {
  const end = field.indexOf(0);
  return strFromU8(end < 0 ? field : field.subarray(0, end));
}
