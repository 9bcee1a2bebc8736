// The MITS absolute tape format, described in docs/tapes-and-disks.md.
import { MEMORY_BYTES } from '../machine/setup.ts';
import { asciiText, sumOf } from '../support/bytes.ts';
import { InputError } from '../support/input-error.ts';
import { hex, hexAddress } from '../support/numbers.ts';
import { type Image, ImageBuilder } from './image.ts';

export const RECORD = { name: 0x55, load: 0x3c, end: 0x78 } as const;
export const NAME_END = 0x0d;
const BLANK_BYTES = [0, 0x7f, 0xff];
const SHORTEST_LEADER = 4;
const SHORTEST_LOADER = 0x20;
/** A capture may begin with a few bytes of noise from where the tape was threaded or the modem locked on. */
const LONGEST_NOISE = 64;

interface Span {
  offset: number;
  length: number;
}

export type TapePart = Span &
  (
    | { kind: 'blank' | 'trailer' }
    | { kind: 'leader'; value: number }
    | { kind: 'loader'; page: number }
    | { kind: 'name'; name: string; comment: string }
    | { kind: 'load'; number: number; address: number; count: number; checksum: number }
    | { kind: 'end'; start: number }
  );

export interface ChecksumLoader {
  leaderOffset: number;
  /** The leader's value, which is also the loader's length. */
  length: number;
  page: number;
  /** Ours does: it finds the board from the bootstrap. */
  ignoresSwitches?: boolean;
}

export interface MitsTape extends Image {
  start: number;
  parts: TapePart[];
  loader?: ChecksumLoader;
  name?: string;
  comment?: string;
  /** The offset just past the end record. */
  endOffset: number;
}

const isJumpOrCall = (opcode: number): boolean =>
  (opcode & 0xc7) === 0xc2 || (opcode & 0xc7) === 0xc4 || opcode === 0xc3 || opcode === 0xcd;

/** The tape does not say where its loader belongs, but the loader's own jumps do. */
function pageOf(loader: Uint8Array): number | undefined {
  const votes = new Array<number>(256).fill(0);
  for (let at = 0; at + 2 < loader.length; at++) {
    if (isJumpOrCall(loader[at]) && loader[at + 1] < loader.length) votes[loader[at + 2]]++;
  }
  const most = Math.max(...votes);
  return most >= 3 ? votes.indexOf(most) : undefined;
}

function runLength(bytes: Uint8Array, offset: number): number {
  let end = offset;
  while (end < bytes.length && bytes[end] === bytes[offset]) end++;
  return end - offset;
}

/** The leader and the checksum loader, if the tape has them, after any blank tape. */
function findLoader(bytes: Uint8Array): (ChecksumLoader & { offset: number }) | undefined {
  let noise = 0;
  for (let offset = 0; offset < bytes.length && noise <= LONGEST_NOISE; ) {
    const value = bytes[offset];
    const run = runLength(bytes, offset);
    const isBlank = BLANK_BYTES.includes(value);
    if (noise === 0 && run < SHORTEST_LEADER && (value === RECORD.name || value === RECORD.load)) return undefined;
    if (run >= SHORTEST_LEADER && value >= SHORTEST_LOADER && !(isBlank && !bytes[offset + run])) {
      const code = bytes.slice(offset + run, offset + run + value).reverse();
      if (code.length < value && noise === 0 && !isBlank) {
        throw new InputError(
          `the tape ends at offset ${bytes.length}, inside its ${code.length ? 'checksum loader' : 'leader'}`,
        );
      }
      const page = pageOf(code);
      if (page !== undefined && (!isBlank || runLength(bytes, offset + run) < SHORTEST_LEADER)) {
        return { leaderOffset: offset, offset: offset + run, length: value, page };
      }
    }
    if (!isBlank) noise += run;
    offset += run;
  }
  return undefined;
}

function readLoadRecord(bytes: Uint8Array, offset: number, number: number): TapePart & { kind: 'load' } {
  const place = `load record ${number}, at offset ${offset},`;
  const count = bytes[offset + 1] || 256;
  const length = count + 5;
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

function readNameRecord(bytes: Uint8Array, offset: number): TapePart & { kind: 'name' } {
  const end = bytes.indexOf(NAME_END, offset);
  if (end < 0)
    throw new InputError(`the name record at offset ${offset} is cut short: the tape ends at offset ${bytes.length}`);
  const text = asciiText(bytes.subarray(offset + 1, Math.min(end, offset + 1024))).replace(/[^ -~]/g, '');
  return {
    kind: 'name',
    offset,
    length: end + 1 - offset,
    name: text.slice(0, 3).trim(),
    comment: text.slice(3).trim(),
  };
}

export function parseMitsTape(bytes: Uint8Array): MitsTape {
  const parts: TapePart[] = [];
  const builder = new ImageBuilder();
  const loader = findLoader(bytes);
  let offset = 0;
  let loads = 0;
  const add = (part: TapePart): void => {
    if (part.offset > offset) parts.push({ kind: 'blank', offset, length: part.offset - offset });
    parts.push(part);
    offset = part.offset + part.length;
  };
  if (loader) {
    add({
      kind: 'leader',
      offset: loader.leaderOffset,
      length: loader.offset - loader.leaderOffset,
      value: loader.length,
    });
    add({ kind: 'loader', offset, length: loader.length, page: loader.page });
  }
  let named: { name: string; comment: string } | undefined;
  let strays = 0;
  for (let at = offset; at < bytes.length; at = Math.max(at + 1, offset)) {
    const marker = bytes[at];
    if (marker === RECORD.name && loads === 0 && !named) {
      const part = readNameRecord(bytes, at);
      named = { name: part.name, comment: part.comment };
      add(part);
    } else if (marker === RECORD.load) {
      const part = readLoadRecord(bytes, at, ++loads);
      builder.put(part.address, bytes.subarray(at + 4, at + 4 + part.count));
      add(part);
    } else if (marker === RECORD.end && loads > 0) {
      if (at + 3 > bytes.length) throw new InputError(`the end record at offset ${at} is cut short`);
      const start = bytes[at + 1] | (bytes[at + 2] << 8);
      add({ kind: 'end', offset: at, length: 3, start });
      const endOffset = offset;
      if (offset < bytes.length) add({ kind: 'trailer', offset, length: bytes.length - offset });
      return { segments: builder.segments(), start, parts, loader, endOffset, ...named };
    } else if (!loader && loads === 0 && !BLANK_BYTES.includes(marker) && ++strays > 8) break;
  }
  if (loads > 0)
    throw new InputError(`the tape ends at offset ${bytes.length}, after load record ${loads}, with no end record`);
  if (loader)
    throw new InputError(`the tape ends at offset ${bytes.length}, after its checksum loader, with no load record`);
  throw new NotMitsTape('it is not a MITS tape: at offset 0 there is neither a leader with a loader nor a record');
}

/** The bytes are some other kind of tape, rather than a damaged one of this kind. */
export class NotMitsTape extends InputError {}
