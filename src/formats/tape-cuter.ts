// The files that Processor Technology's CUTER and SOLOS monitors save, described in docs/cassettes.md.

import { MEMORY_BYTES } from '../machine/constants.ts';
import { asciiText, concatBytes } from '../support/bytes.ts';
import { InputError } from '../support/input-error.ts';
import { counted, hex, hexAddress } from '../support/numbers.ts';

/** As many as the monitors themselves wait for. */
const SHORTEST_LEADER = 10;
const LEADER_END = 1;
const MOST_OPENING_STRAYS = 64;
const NAME_BYTES = 5;
const HEADER_BYTES = 16;
const BLOCK_BYTES = 256;
const DATA_TYPE_BIT = 0x80;

export interface CuterFile {
  name: string;
  /** It was saved as data, which the monitors refuse to run. */
  isData: boolean;
  address: number;
  start: number;
  /** Of its header on the tape. */
  offset: number;
  bytes: Uint8Array;
  /** Why it cannot be loaded. */
  fault?: string;
}

const checkOf = (bytes: Uint8Array): number => bytes.reduce((check, byte) => (check - byte - 1) & 0xff, 0);

const isIntact = (tape: Uint8Array, offset: number, length: number): boolean =>
  checkOf(tape.subarray(offset, offset + length)) === tape[offset + length];

/** The offset of the next header whose leader begins between two offsets. */
function findHeader(tape: Uint8Array, from: number, to: number): number | undefined {
  for (let at = from, zeros = 0; at < tape.length && at - zeros <= to; at++) {
    if (tape[at] === LEADER_END && zeros >= SHORTEST_LEADER) {
      const name = String.fromCharCode(...tape.subarray(at + 1, at + 2 + NAME_BYTES));
      if (/^[ -~]+\0+$/.test(name) || isIntact(tape, at + 1, HEADER_BYTES)) return at + 1;
    }
    zeros = tape[at] === 0 ? zeros + 1 : 0;
  }
  return undefined;
}

function readFileAt(tape: Uint8Array, offset: number): { file: CuterFile; end: number } {
  const header = new Uint8Array(HEADER_BYTES);
  header.set(tape.subarray(offset, offset + HEADER_BYTES));
  const [length, address, start] = [7, 9, 11].map((at) => header[at] | (header[at + 1] << 8));
  const name = asciiText(header.subarray(0, NAME_BYTES)).replace(/[^!-~]/g, '') || '(no name)';
  const blocks: Uint8Array[] = [];
  let end = offset + HEADER_BYTES + 1;
  const result = (fault?: string): { file: CuterFile; end: number } => ({
    file: { name, isData: header[6] >= DATA_TYPE_BIT, address, start, offset, bytes: concatBytes(blocks), fault },
    end,
  });
  const cutShort = `the tape ends at offset ${tape.length}, inside CUTER file ${name}`;
  if (end > tape.length) return result(cutShort);
  if (!isIntact(tape, offset, HEADER_BYTES))
    return result(`the header of CUTER file ${name}, at offset ${offset}, has a bad check byte`);
  if (address + length > MEMORY_BYTES) {
    const what = `${counted(length, 'byte')} at ${hexAddress(address)}`;
    return result(`CUTER file ${name}, at offset ${offset}, has ${what}, which would run past the top of 64K`);
  }
  for (let left = length; left > 0; left -= BLOCK_BYTES) {
    const size = Math.min(left, BLOCK_BYTES);
    if (end + size >= tape.length) return result(cutShort);
    if (!isIntact(tape, end, size))
      return result(`block ${blocks.length + 1} of CUTER file ${name}, at offset ${end}, has a bad check byte`);
    blocks.push(tape.subarray(end, end + size));
    end += size + 1;
  }
  return result();
}

/** Sure enough to overrule a file's name. */
export function isCuterTape(tape: Uint8Array): boolean {
  const offset = findHeader(tape, 0, MOST_OPENING_STRAYS);
  return offset !== undefined && tape[offset + NAME_BYTES] === 0 && isIntact(tape, offset, HEADER_BYTES);
}

/** Every file on the tape, damaged or not. None, if it does not begin with one. */
export function readCuterFiles(tape: Uint8Array): CuterFile[] {
  const files: CuterFile[] = [];
  for (let offset = findHeader(tape, 0, MOST_OPENING_STRAYS); offset !== undefined; ) {
    const { file, end } = readFileAt(tape, offset);
    files.push(file);
    offset = findHeader(tape, end, tape.length);
  }
  return files;
}

/** The first that is whole, since a file was often saved twice, and what there is to say about the rest. */
export function chooseCuterFile(files: CuterFile[]): { file: CuterFile; warnings: string[] } {
  const file = files.find(({ fault, name }) => !fault && name === files[0].name);
  if (!file) throw new InputError(files[0].fault);
  if (file.bytes.length === 0) throw new InputError(`CUTER file ${file.name}, at offset ${file.offset}, is empty`);
  const others = [...new Set(files.map(({ name }) => name))].slice(1);
  const named = `${others.slice(0, 8).join(', ')}${others.length > 8 ? ' and more' : ''}`;
  const warnings = [
    file !== files[0] && `${files[0].fault}; its copy at offset ${file.offset} is loaded instead`,
    file.isData && `CUTER file ${file.name} is marked as data, and not as a program`,
    others.length > 0 &&
      `only its first file, ${file.name}, is loaded; CUTER's GET can read ${named} from the cassette`,
  ];
  return { file, warnings: warnings.filter((warning) => warning !== false) };
}

/** A file a line. Addresses are hex and offsets decimal. */
export function reportOnCuter(files: CuterFile[]): string {
  const rows = files.map(({ name, offset, address, bytes, start, fault }) => {
    const range = `${hex(address, 4)}-${hex(address + Math.max(0, bytes.length - 1), 4)}`;
    const whole = `${range}, ${counted(bytes.length, 'byte')}, start at ${hex(start, 4)}, check bytes good`;
    return `${String(offset).padStart(6)}  ${name.padEnd(NAME_BYTES)}  ${fault ?? whole}`;
  });
  return `${['Offset  CUTER file', ...rows].join('\n')}\n`;
}
