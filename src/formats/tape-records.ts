// The records of a MITS tape, and how to know one whose marker is damaged. Loaders would pass over it in silence.
import { MEMORY_BYTES } from '../machine/constants.ts';
import { asciiText, countOnes, sumOf } from '../support/bytes.ts';
import { InputError } from '../support/input-error.ts';
import { hex, hexAddress } from '../support/numbers.ts';

export const RECORD = { name: 0x55, load: 0x3c, end: 0x78 } as const;
export const NAME_END = 0x0d;
export const BLANK_BYTES: readonly number[] = [0, 0x7f, 0xff];
const LONGEST_NAME_RECORD = 1024;

export interface Span {
  offset: number;
  length: number;
}

export interface LoadRecord extends Span {
  kind: 'load';
  number: number;
  address: number;
  count: number;
  checksum: number;
}

export interface NameRecord extends Span {
  kind: 'name';
  name: string;
  comment: string;
}

const countAt = (bytes: Uint8Array, offset: number): number => bytes[offset + 1] || 256;
/** Besides its data, a load record has a marker, a count, an address and a checksum. */
const loadLength = (bytes: Uint8Array, offset: number): number => countAt(bytes, offset) + 5;

export function readLoadRecord(bytes: Uint8Array, offset: number, number: number): LoadRecord {
  const place = `load record ${number}, at offset ${offset},`;
  const count = countAt(bytes, offset);
  const length = loadLength(bytes, offset);
  if (offset + length > bytes.length)
    throw new InputError(`${place} is cut short: the tape ends at offset ${bytes.length}`);
  const address = bytes[offset + 2] | (bytes[offset + 3] << 8);
  const checksum = bytes[offset + length - 1];
  const sum = sumOf(bytes.subarray(offset + 2, offset + length - 1));
  if (sum !== checksum) {
    throw new InputError(
      `${place} has a bad checksum: the tape has ${hex(checksum, 2)}, but its bytes add up to ${hex(sum, 2)}`,
    );
  }
  if (address + count > MEMORY_BYTES)
    throw new InputError(`${place} loads at ${hexAddress(address)} and runs past FFFFh`);
  return { kind: 'load', offset, length, number, address, count, checksum };
}

export function readNameRecord(bytes: Uint8Array, offset: number): NameRecord {
  const end = bytes.indexOf(NAME_END, offset);
  if (end < 0)
    throw new InputError(`the name record at offset ${offset} is cut short: the tape ends at offset ${bytes.length}`);
  const text = asciiText(bytes.subarray(offset + 1, Math.min(end, offset + LONGEST_NAME_RECORD))).replace(
    /[^ -~]/g,
    '',
  );
  return {
    kind: 'name',
    offset,
    length: end + 1 - offset,
    name: text.slice(0, 3).trim(),
    comment: text.slice(3).trim(),
  };
}

export const isOneBitOff = (byte: number, marker: number): boolean => countOnes(byte ^ marker) === 1;

/** Whether what follows `offset` adds up as a load record. Blank tape adds up too, but is not one. */
function addsUp(bytes: Uint8Array, offset: number): boolean {
  const end = offset + loadLength(bytes, offset);
  const rest = bytes.subarray(offset + 1, end);
  return end < bytes.length && sumOf(rest.subarray(1, -1)) === bytes[end - 1] && rest.some((byte) => byte !== 0);
}

const isGoodLoad = (bytes: Uint8Array, offset: number): boolean =>
  bytes[offset] === RECORD.load && addsUp(bytes, offset);

function recordFollows(bytes: Uint8Array, offset: number): boolean {
  const end = offset + loadLength(bytes, offset);
  const next = bytes.subarray(end, end + LONGEST_NAME_RECORD).find((byte) => !BLANK_BYTES.includes(byte));
  return next === RECORD.load || next === RECORD.end;
}

/** Noise adds up by chance one time in 256, so more evidence is wanted. */
function isLoadBehind(bytes: Uint8Array, offset: number): boolean {
  if (!addsUp(bytes, offset)) return false;
  const end = offset + loadLength(bytes, offset);
  const inside = bytes.subarray(offset + 1, end);
  const firstMarker = inside.findIndex((byte) => byte === RECORD.load || byte === RECORD.end);
  const hidesRecord = firstMarker >= 0 && isGoodLoad(bytes, offset + 1 + firstMarker);
  if (hidesRecord && recordFollows(bytes, offset + 1 + firstMarker)) return false;
  const signs = [isOneBitOff(bytes[offset], RECORD.load), recordFollows(bytes, offset)];
  return hidesRecord ? signs.every(Boolean) : signs.some(Boolean) && bytes.subarray(end).some((byte) => byte !== 0);
}

function isNameBehind(bytes: Uint8Array, offset: number): boolean {
  if (!isOneBitOff(bytes[offset], RECORD.name)) return false;
  const text = asciiText(bytes.subarray(offset + 1, offset + LONGEST_NAME_RECORD));
  // U is the marker itself, and shows that this byte is only noise in front of the record.
  return /^[ -`]{3}[\0\t\n -~]*\r/.test(text) && !/^.{0,7}U\w{3}[ \0\r]/.test(text);
}

/** The kind of record that lies at `offset` although the byte there is no marker. */
export function damagedRecordAt(bytes: Uint8Array, offset: number, mayBeName: boolean): 'load' | 'name' | undefined {
  if (isLoadBehind(bytes, offset)) return 'load';
  return mayBeName && isNameBehind(bytes, offset) ? 'name' : undefined;
}

/** Two records in a row are too much for chance, so they mark a tape even if it is damaged elsewhere. */
export function hasRecordPair(bytes: Uint8Array): boolean {
  return bytes.subarray(0, MEMORY_BYTES).some((_, offset) => {
    if (!isGoodLoad(bytes, offset)) return false;
    const next = offset + loadLength(bytes, offset);
    return bytes[next] === RECORD.end || isGoodLoad(bytes, next);
  });
}
