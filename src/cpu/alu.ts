import { countOnes } from '../support/bytes.ts';
import type { Registers } from './state.ts';

export const FLAG = { carry: 0x01, parity: 0x04, auxCarry: 0x10, zero: 0x40, sign: 0x80 } as const;

/** Bit 1 of the flag byte always reads 1; bits 3 and 5 always read 0. */
export function asFlagByte(byte: number): number {
  return (byte & 0xd5) | 2;
}

/** Sign, zero, parity and carry for each nine-bit result. */
export const RESULT_FLAGS: Uint8Array = Uint8Array.from({ length: 512 }, (_, result) => {
  const byte = result & 0xff;
  const ones = countOnes(byte);
  return asFlagByte((byte & FLAG.sign) | (byte ? 0 : FLAG.zero) | (ones % 2 ? 0 : FLAG.parity) | (result >> 8));
});

/** The flag that each pair of conditions (NZ and Z, NC and C, PO and PE, P and M) looks at. */
export const CONDITION_FLAGS: readonly number[] = [FLAG.zero, FLAG.carry, FLAG.parity, FLAG.sign];

export function conditionHolds(flags: number, opcode: number): boolean {
  return ((flags & CONDITION_FLAGS[(opcode >> 4) & 3]) !== 0) === ((opcode & 8) !== 0);
}

/** Carries out ADD, ADC, SUB, SBB, ANA, XRA, ORA or CMP, numbered 0 to 7. */
export function operate(cpu: Registers, operation: number, value: number): void {
  const { a } = cpu;
  const carry = cpu.f & FLAG.carry;
  let result: number;
  let auxCarry = 0;
  if (operation < 2) {
    result = a + value + (operation === 1 ? carry : 0);
    auxCarry = a ^ value ^ result;
  } else if (operation < 4 || operation === 7) {
    result = (a - value - (operation === 3 ? carry : 0)) & 0x1ff;
    // The chip subtracts by adding the complement, and leaves this carry uninverted.
    auxCarry = ~(a ^ value ^ result);
  } else if (operation === 4) {
    result = a & value;
    auxCarry = (a | value) << 1;
  } else result = operation === 5 ? a ^ value : a | value;
  cpu.f = RESULT_FLAGS[result] | (auxCarry & FLAG.auxCarry);
  if (operation !== 7) cpu.a = result & 0xff;
}

/** INR for an even opcode, DCR for an odd one. Carry is kept. */
export function count(cpu: Registers, opcode: number, value: number): number {
  const addend = opcode & 1 ? 0xff : 1;
  const result = (value + addend) & 0xff;
  cpu.f = RESULT_FLAGS[result] | ((value ^ addend ^ result) & FLAG.auxCarry) | (cpu.f & FLAG.carry);
  return result;
}

/** DAA. Returns the new accumulator and flags as one word, A high. */
export function decimalAdjust(a: number, flags: number): number {
  const carry = flags & FLAG.carry || a > 0x99 ? FLAG.carry : 0;
  const correction = (flags & FLAG.auxCarry || (a & 15) > 9 ? 0x06 : 0) | (carry ? 0x60 : 0);
  const result = (a + correction) & 0xff;
  return (result << 8) | RESULT_FLAGS[result] | ((a ^ correction ^ result) & FLAG.auxCarry) | carry;
}

/** Carries out RLC, RRC, RAL, RAR, DAA, CMA, STC or CMC, numbered 0 to 7. */
export function operateOnAccumulator(cpu: Registers, operation: number): void {
  const { a, f } = cpu;
  if (operation < 4) {
    const left = (operation & 1) === 0;
    const shiftedOut = left ? a >> 7 : a & 1;
    const shiftedIn = operation < 2 ? shiftedOut : f & FLAG.carry;
    cpu.a = left ? ((a << 1) & 0xff) | shiftedIn : (a >> 1) | (shiftedIn << 7);
    cpu.f = (f & ~FLAG.carry) | shiftedOut;
  } else if (operation === 4) {
    const adjusted = decimalAdjust(a, f);
    cpu.a = adjusted >> 8;
    cpu.f = adjusted & 0xff;
  } else if (operation === 5) cpu.a = a ^ 0xff;
  else cpu.f = operation === 6 ? f | FLAG.carry : f ^ FLAG.carry;
}
