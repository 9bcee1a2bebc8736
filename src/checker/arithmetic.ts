// How doubt passes through the 8080's arithmetic, bit by bit, so that masking or shifting out junk leaves a set value.
import { FLAG } from '../cpu/alu.ts';
import { bitsOf, either, type Mark, only, SET, SLOT, sameOrigin, smeared, withBits } from './marks.ts';
import { RESULT_BITS, type RegisterMarks } from './register-marks.ts';

const OPERATION = { add: 0, adc: 1, sub: 2, sbb: 3, ana: 4, xra: 5, ora: 6, cmp: 7 } as const;

const asCarry = (mark: Mark): Mark => withBits(mark, mark ? FLAG.carry : 0);
const carryInto = (registers: RegisterMarks, operation: number): Mark =>
  operation === OPERATION.adc || operation === OPERATION.sbb ? registers.read(SLOT.carry) : SET;

/** Shifts one place left, taking in a carry. */
export const shiftedLeft = (mark: Mark, carry: Mark): Mark => either(withBits(mark, bitsOf(mark) << 1), carry);
export const topBit = (mark: Mark): Mark => withBits(mark, bitsOf(mark) >> 7);

/** ADD to CMP with an operand other than A. `a` and `value` are the two as they were; `result` is the new A. */
export function operate(
  registers: RegisterMarks,
  operation: number,
  operand: Mark,
  a: number,
  value: number,
  result: number,
): void {
  const { marks } = registers;
  const own = registers.read(SLOT.a);
  const compares = operation === OPERATION.cmp || operation === OPERATION.sub || operation === OPERATION.xra;
  // A test for RAM compares a byte with what it has just made from that byte, and works whatever the byte was.
  const both = compares && sameOrigin(own, operand) ? SET : either(own, operand);
  let mark: Mark;
  if (operation === OPERATION.ana) mark = only(both, (a | own) & (value | operand));
  else if (operation === OPERATION.ora) mark = only(both, (~a | own) & (~value | operand));
  else if (operation === OPERATION.xra) mark = both;
  else mark = smeared(either(both, carryInto(registers, operation)));
  const isLogical = operation >= OPERATION.ana && operation <= OPERATION.ora;
  marks[SLOT.carry] = isLogical ? SET : asCarry(mark);
  registers.setResultFlags(mark, operation === OPERATION.cmp ? a - value : result);
  if (operation !== OPERATION.cmp) marks[SLOT.a] = mark;
  else if ((a ^ value) & ~bitsOf(both)) marks[SLOT.f] = only(marks[SLOT.f], ~FLAG.zero);
}

/** ADD A to CMP A. Half of them give a result that does not depend on A. */
export function operateOnItself(registers: RegisterMarks, operation: number, result: number): void {
  const { marks } = registers;
  const carry = carryInto(registers, operation);
  let mark = smeared(carry);
  marks[SLOT.carry] = carry;
  if (operation === OPERATION.ana || operation === OPERATION.ora) mark = registers.read(SLOT.a);
  else if (operation <= OPERATION.adc) {
    const own = registers.read(SLOT.a);
    mark = shiftedLeft(own, carry);
    marks[SLOT.carry] = topBit(own);
  }
  registers.setResultFlags(mark, result);
  if (operation !== OPERATION.cmp) marks[SLOT.a] = mark;
}

/** RLC, RRC, RAL or RAR, numbered 0 to 3. */
export function rotate(registers: RegisterMarks, operation: number): void {
  const own = registers.read(SLOT.a);
  const left = (operation & 1) === 0;
  const out = left ? topBit(own) : only(own, 1);
  const into = operation < 2 ? out : registers.read(SLOT.carry);
  registers.marks[SLOT.a] = left
    ? shiftedLeft(own, into)
    : either(withBits(own, bitsOf(own) >> 1), withBits(into, bitsOf(into) << 7));
  registers.marks[SLOT.carry] = out;
}

export function decimalAdjust(registers: RegisterMarks): void {
  const flags = either(registers.read(SLOT.f, FLAG.auxCarry), registers.read(SLOT.carry));
  const any = either(registers.read(SLOT.a), flags);
  registers.marks[SLOT.a] = any && withBits(any, 0xff);
  registers.flagByte = any && withBits(any, RESULT_BITS | FLAG.carry);
}

/** Adds to the pair whose high register is `high`, and gives the mark of the carry out. */
export function addToPair(registers: RegisterMarks, high: number, addendHigh: Mark, addendLow: Mark): Mark {
  const { marks } = registers;
  marks[high + 1] = smeared(either(registers.read(high + 1), addendLow));
  marks[high] = smeared(either(either(registers.read(high), addendHigh), asCarry(marks[high + 1])));
  return asCarry(marks[high]);
}
