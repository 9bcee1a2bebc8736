import { addressText, byteText, hex, type Radix } from '../support/numbers.ts';
import { OPCODES } from './opcodes.ts';

/** Writes an operand that is `width` bytes wide. */
export type NumberWriter = (value: number, width: 1 | 2) => string;

/** One instruction as text, from its opcode and the two bytes that follow it. */
export function instructionText(bytes: ArrayLike<number>, writeNumber: NumberWriter): string {
  const { mnemonic, operands, length } = OPCODES[bytes[0]];
  const all = [...operands];
  if (length === 2) all.push(writeNumber(bytes[1], 1));
  if (length === 3) all.push(writeNumber(bytes[1] | (bytes[2] << 8), 2));
  return all.length ? `${mnemonic} ${all.join(',')}` : mnemonic;
}

/** With its numbers as the page shows them. */
export function instructionIn(bytes: ArrayLike<number>, radix: Radix): string {
  return instructionText(bytes, (value, width) => {
    if (radix === 'hex') return hex(value, width * 2);
    return value > 0xff ? addressText(value, radix) : byteText(value, radix);
  });
}
