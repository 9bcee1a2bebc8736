import { InputError } from '../../support/input-error.ts';
import { checkMemberCount, type Member, textIn, tidyName } from './member.ts';

const BLOCK_BYTES = 512;
const FIELD = { name: [0, 100], size: [124, 136], type: [156, 157], magic: [257, 263], folder: [345, 500] } as const;
const TYPE = { file: /^0?$/, longName: 'L', attributes: 'x' };

const fieldOf = (header: Uint8Array, field: keyof typeof FIELD): string => textIn(header.subarray(...FIELD[field]));

export const isTar = (bytes: Uint8Array): boolean => fieldOf(bytes, 'magic').startsWith('ustar');

/** Its ordinary files. Links and devices are left out. */
export function readTar(bytes: Uint8Array): Member[] {
  const members: Member[] = [];
  let longName: string | undefined;
  for (let at = 0; at < bytes.length && bytes[at] !== 0; ) {
    const header = bytes.subarray(at, at + BLOCK_BYTES);
    const size = Number.parseInt(fieldOf(header, 'size'), 8);
    const start = at + BLOCK_BYTES;
    if (!isTar(header) || !(size >= 0 && start + size <= bytes.length))
      throw new InputError(`this tar archive is damaged or cut short at byte ${at.toLocaleString('en-US')}`);
    const content = bytes.subarray(start, start + size);
    const type = fieldOf(header, 'type');
    // GNU's own form keeps other things where the folder would be.
    const folder = fieldOf(header, 'magic') === 'ustar' ? fieldOf(header, 'folder') : '';
    const name = tidyName(longName ?? `${folder}/${fieldOf(header, 'name')}`);
    if (TYPE.file.test(type)) checkMemberCount(members.push({ name, size, bytes: content.slice() }));
    const text =
      type === TYPE.longName || type === TYPE.attributes ? textIn(content.subarray(0, 8 * BLOCK_BYTES)) : undefined;
    longName = type === TYPE.attributes ? text?.match(/^\d+ path=(.*)$/m)?.[1] : text;
    at = start + Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
  }
  return members;
}
