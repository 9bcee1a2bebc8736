// A program as rows to toggle in, an instruction to each.
import { instructionIn } from '../../../cpu/disassembler.ts';
import { OPCODES } from '../../../cpu/opcodes.ts';
import { plainWords } from '../../../cpu/plain-words.ts';
import type { Segment } from '../../../machine/memory.ts';
import type { Radix } from '../../../support/numbers.ts';

export interface ListingRow {
  address: number;
  bytes: Uint8Array;
  isCode: boolean;
}

/** A run too short for its instruction can only be data, and so is a short run that stands apart from the rest. */
export function rowsOf(segments: readonly Segment[]): ListingRow[] {
  const rows: ListingRow[] = [];
  for (const [index, { address, bytes }] of segments.entries()) {
    const apart = index > 0 && bytes.length <= 3 && !['JMP', 'RET'].includes(OPCODES[bytes[0]].mnemonic);
    for (let offset = 0; offset < bytes.length; ) {
      const { length } = OPCODES[bytes[offset]];
      const isCode = offset + length <= bytes.length && !apart;
      const some = bytes.subarray(offset, offset + (isCode ? length : 1));
      rows.push({ address: address + offset, bytes: some, isCode });
      offset += some.length;
    }
  }
  return rows;
}

export const nameOfRow = ({ bytes, isCode }: ListingRow, radix: Radix): string =>
  isCode ? instructionIn(bytes, radix) : 'data';

export const wordsOfRow = ({ bytes, isCode }: ListingRow, radix: Radix): string =>
  isCode ? plainWords(bytes, radix) : 'A number for the program to use.';

/** Which byte of its row an address is, in words. */
export function partOfRow({ address, bytes, isCode }: ListingRow, at: number): string {
  if (!isCode || bytes.length === 1) return '';
  return `This byte is ${['the opcode', ...(bytes.length === 2 ? ['the number'] : ['the low half of the number', 'the high half of the number'])][at - address]}.`;
}
