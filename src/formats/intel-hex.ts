import { MEMORY_BYTES } from '../machine/constants.ts';
import { type Image, ImageBuilder } from '../machine/image.ts';
import { sumOf } from '../support/bytes.ts';
import { InputError } from '../support/input-error.ts';
import { counted, hex, hexAddress } from '../support/numbers.ts';

const TYPE = { data: 0, end: 1, segment: 2, segmentStart: 3, linear: 4, linearStart: 5 } as const;
/** Count, address and type. */
const HEADER_BYTES = 4;

export interface HexFile extends Image {
  warnings: string[];
}

export function looksLikeIntelHex(text: string): boolean {
  return /^[ \t]*:[\da-f]{10,}[ \t]*$/im.test(text);
}

/** A colon begins a record if it is first on its line or plainly has one after it; a symbol table's colons do not. */
function* recordsOf(text: string): Generator<{ line: number; digits: string; lostColon?: true }> {
  for (const [index, line] of text.split('\n').entries()) {
    const [before, ...parts] = line.split(':');
    if (parts.length === 0 && /^\s*[\da-f]{12,}\s*$/i.test(line))
      yield { line: index + 1, digits: '', lostColon: true };
    if (/^\s*(;|#|\/\/)/.test(before)) continue;
    for (const [position, part] of parts.entries()) {
      const digits = part.trim().split(/[\s;]/, 1)[0];
      const first = position === 0 && before.trim() === '';
      if (first || /^[\da-f]{8,}$/i.test(digits)) yield { line: index + 1, digits };
      if (part.includes(';')) break;
    }
  }
}

function decodeRecord(digits: string): { type: number; address: number; data: Uint8Array } {
  const stray = /[^\da-f]/i.exec(digits);
  if (stray) throw new InputError(`${JSON.stringify(stray[0])} is not a hex digit`);
  const bytes = Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const [count, high, low, type] = bytes;
  const record = { type, address: (high << 8) | low, data: bytes.subarray(HEADER_BYTES, HEADER_BYTES + count) };
  // Old tools left the checksum off the end record, or wrote it as zero.
  const isEnd = count === 0 && type <= TYPE.end;
  if (isEnd && !bytes[HEADER_BYTES]) return record;
  const wanted = (HEADER_BYTES + (count ?? 0) + 1) * 2;
  if (digits.length !== wanted) {
    throw new InputError(
      `the record is too ${digits.length < wanted ? 'short' : 'long'}: ${digits.length} digits, not ${wanted}`,
    );
  }
  if (sumOf(bytes) !== 0) {
    const right = -sumOf(bytes.subarray(0, -1)) & 0xff;
    throw new InputError(
      `bad checksum: the record has ${hex(bytes[bytes.length - 1], 2)}, but its bytes need ${hex(right, 2)}`,
    );
  }
  return record;
}

function holdsData(digits: string): boolean {
  try {
    const { type, data } = decodeRecord(digits);
    return type === TYPE.data && data.length > 0;
  } catch {
    // Any rubbish may follow the end.
    return false;
  }
}

export function parseIntelHex(text: string): HexFile {
  const builder = new ImageBuilder();
  let base = 0;
  let start: number | undefined;
  let endLine = 0;
  const leftOut: number[] = [];
  for (const { line, digits, lostColon } of recordsOf(text)) {
    if (endLine) {
      if (holdsData(digits)) leftOut.push(line);
      continue;
    }
    try {
      if (lostColon) throw new InputError('this record has lost its colon');
      const { type, address, data } = decodeRecord(digits);
      const lastWord = (data[data.length - 2] << 8) | data[data.length - 1];
      if (type === TYPE.end || (type === TYPE.data && data.length === 0)) {
        endLine = line;
        if (address) start = address;
      } else if (type === TYPE.data) {
        if (base + address + data.length > MEMORY_BYTES) {
          throw new InputError(`data at ${hexAddress(base + address)} runs past FFFFh, the top of an 8080's memory`);
        }
        builder.put(base + address, data);
      } else if (type === TYPE.segment) base = lastWord * 16;
      else if (type === TYPE.linear) base = lastWord * MEMORY_BYTES;
      else if (type === TYPE.segmentStart || type === TYPE.linearStart) start = lastWord;
      else throw new InputError(`record type ${hex(type, 2)} is not part of Intel HEX`);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`line ${line}: ${error.message}`) : error;
    }
  }
  const segments = builder.segments();
  if (segments.length === 0)
    throw new InputError('there are no Intel HEX data records in it (lines that start with a colon)');
  const warnings = endLine ? [] : ['there is no end record, so the file may have been cut short'];
  if (leftOut.length > 0) {
    const lost = `${counted(leftOut.length, 'data record')} from line ${leftOut[0]} on`;
    warnings.push(`the empty record on line ${endLine} ends the file, which leaves out ${lost}; delete it to load all`);
  }
  return { segments, start, warnings };
}

const BYTES_PER_RECORD = 16;

function recordText(type: number, address: number, data: Iterable<number>): string {
  const payload = [...data];
  const bytes = [payload.length, address >> 8, address & 0xff, type, ...payload];
  return `:${[...bytes, -sumOf(bytes) & 0xff].map((byte) => hex(byte, 2)).join('')}\r\n`;
}

/** The start address goes in the end record, as 8080 tools have it. An address of 0 there would mean "none". */
export function writeIntelHex({ segments, start }: Image): string {
  let text = '';
  for (const { address, bytes } of segments) {
    for (let offset = 0; offset < bytes.length; offset += BYTES_PER_RECORD) {
      text += recordText(TYPE.data, address + offset, bytes.subarray(offset, offset + BYTES_PER_RECORD));
    }
  }
  if (start === 0 && segments[0]?.address !== 0) text += recordText(TYPE.segmentStart, 0, [0, 0, 0, 0]);
  return text + recordText(TYPE.end, start ?? 0, []);
}
