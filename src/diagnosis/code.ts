// Reading instructions out of memory without running them.
import { familyOf } from '../cpu/opcodes.ts';

export type Peek = (address: number) => number;

/** No routine begins with so many NOPs or RST 7s. */
const BLANK_BYTES = 16;
const TRANSFERS = ['JMP', 'Jcc', 'CALL', 'Ccc'];

export const peekInto =
  (bytes: Uint8Array): Peek =>
  (address) =>
    bytes[address & 0xffff];

export const operandOf = (peek: Peek, address: number): number => peek(address + 1) | (peek(address + 2) << 8);

/** A jump or a call that holds its target. */
export const isTransfer = (opcode: number): boolean => TRANSFERS.includes(familyOf(opcode));

/** Memory that nothing was put in reads 00, and memory that is not there FF. */
export function isBlank(peek: Peek, address: number): boolean {
  const first = peek(address);
  if (first !== 0 && first !== 0xff) return false;
  for (let offset = 1; offset < BLANK_BYTES; offset++) if (peek(address + offset) !== first) return false;
  return true;
}
