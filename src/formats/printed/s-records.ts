import { MEMORY_BYTES } from '../../machine/constants.ts';
import { ImageBuilder } from '../../machine/image.ts';
import { sumOf } from '../../support/bytes.ts';
import { InputError } from '../../support/input-error.ts';
import { counted, hex, hexAddress } from '../../support/numbers.ts';
import { faultAt, type Printout, type Reading } from './reading.ts';

/** By record type. There is no S4. */
const ADDRESS_BYTES = [2, 2, 3, 4, 0, 2, 3, 4, 3, 2];
const RECORD = /^\s*S\d\w{6,}\s*$/i;

function decodeRecord(line: number, text: string): { type: number; address: number; data: Uint8Array } {
  const [type, digits] = [Number(text[1]), text.slice(2)];
  if (!/^S/i.test(text) || !ADDRESS_BYTES[type]) throw faultAt(line, 'this does not begin as an S-record does');
  const stray = /[^\da-f]/i.exec(digits);
  if (stray) throw faultAt(line, `${JSON.stringify(stray[0])} is not a hex digit`);
  const bytes = Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const dataAt = 1 + ADDRESS_BYTES[type];
  const wanted = 2 * (1 + Math.max(bytes[0] ?? 0, dataAt));
  if (digits.length !== wanted) throw faultAt(line, `the record has ${digits.length} digits, not ${wanted}`);
  const [given, right] = [bytes[bytes.length - 1], ~sumOf(bytes.subarray(0, -1)) & 0xff];
  if (given !== right)
    throw faultAt(line, `bad checksum: the record has ${hex(given, 2)}, but its bytes need ${hex(right, 2)}`);
  const address = bytes.subarray(1, dataAt).reduce((sum, byte) => sum * 256 + byte, 0);
  return { type, address, data: bytes.subarray(dataAt, -1) };
}

function readRecords(lines: string[], numbers: Iterable<number>): Reading {
  const builder = new ImageBuilder();
  let start: number | undefined;
  let ended = false;
  let count = 0;
  for (const line of numbers) {
    const text = lines[line - 1].trim();
    // Motorola's own monitors end a tape with these two characters alone.
    const { type, address, data } = decodeRecord(line, /^S9$/i.test(text) ? 'S9030000FC' : text);
    if (type === 5 || type === 6) {
      if (address !== count) throw faultAt(line, `this counts ${counted(address, 'data record')}, not ${count}`);
    } else if (type > 0 && address + Math.max(1, data.length) > MEMORY_BYTES) {
      throw faultAt(line, `the record at ${hexAddress(address)} runs past FFFFh, the top of an 8080's memory`);
    } else if (type >= 7) {
      ended = true;
      if (address) start = address;
    } else if (type > 0) {
      builder.put(address, data);
      count++;
    }
  }
  const segments = builder.segments();
  if (segments.length === 0) throw new InputError('none of its S-records holds any data');
  const warnings = ended ? [] : ['there is no end record, so the file may have been cut short'];
  return { id: 's-records', description: 'Motorola S-records', segments, start, hasAddresses: true, warnings };
}

export function findSRecords(lines: string[]): Printout | undefined {
  if (!lines.some((line) => RECORD.test(line) && /^\s*S\d[\da-f]{8}/i.test(line))) return undefined;
  // A record that has lost its S or gained a space is still one, so that it is not passed over as a remark.
  const numbers = lines.flatMap((line, index) => (/^\s*(S9\s*$|S\d\w{6}|\w?[\da-f]{10})/i.test(line) ? index + 1 : []));
  if (lines.filter((line) => /\w/.test(line)).length > 10 + 2 * numbers.length) return undefined;
  return { lines: new Set(numbers), read: () => [readRecords(lines, numbers)] };
}
