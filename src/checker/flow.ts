// What each instruction does to the marks. Each rule is applied once its instruction is over.
import { CONDITION_FLAGS, FLAG } from '../cpu/alu.ts';
import { familyOf, OPCODES } from '../cpu/opcodes.ts';
import { getRegister, PAIR, type Registers } from '../cpu/state.ts';
import { addToPair, decimalAdjust, operate, operateOnItself, rotate, shiftedLeft, topBit } from './arithmetic.ts';
import type { Use } from './findings.ts';
import { either, type Mark, SET, SLOT, smeared, withBits } from './marks.ts';
import type { RegisterMarks } from './register-marks.ts';

/** An instruction that has just run, and the ways to act on what it did. */
export interface Step {
  readonly opcode: number;
  readonly cpu: Registers;
  readonly registers: RegisterMarks;
  readonly aBefore: number;
  /** The marks of the bytes read after the opcode, in order. */
  readonly read: Int32Array;
  readonly readCount: number;
  readonly writeCount: number;
  /** The last byte on the bus. */
  readonly data: number;
  /** It is one of a row of like instructions. */
  isRepeated(): boolean;
  /** These mark the byte of the instruction's first or second write. */
  store(write: number, mark: Mark): void;
  push(write: number, mark: Mark): void;
  decide(use: Use, mark: Mark): void;
  returnTo(mark: Mark): void;
  accessPort(isInput: boolean): void;
}

type Rule = (step: Step) => void;

const MEMORY = 6;
const fieldOf = ({ opcode }: Step): number => (opcode >> 3) & 7;
const pairOf = ({ opcode }: Step): number => (opcode >> 4) & 3;
const wordRead = ({ read }: Step): Mark => either(read[0], read[1]);
const addressByHl = (step: Step): void => step.decide('address', step.registers.readPair(SLOT.h));

function source(step: Step, register: number): Mark {
  if (register !== MEMORY) return step.registers.read(register);
  addressByHl(step);
  return step.read[0];
}

function storeResult(step: Step, mark: Mark): void {
  if (fieldOf(step) !== MEMORY) step.registers.marks[fieldOf(step)] = mark;
  else {
    addressByHl(step);
    step.store(0, mark);
  }
}

function count(step: Step): void {
  const register = fieldOf(step);
  const mark = smeared(source(step, register));
  step.registers.setResultFlags(mark, register === MEMORY ? step.data : getRegister(step.cpu, register));
  storeResult(step, mark);
}

function countPair(step: Step): void {
  if (pairOf(step) !== PAIR.sp) addToPair(step.registers, pairOf(step) * 2, SET, SET);
}

function testCondition(step: Step): void {
  const flag = CONDITION_FLAGS[pairOf(step)];
  step.decide('jump', step.registers.read(flag === FLAG.carry ? SLOT.carry : SLOT.f, flag));
}

function pushReturnAddress(step: Step): void {
  for (let write = 0; write < step.writeCount; write++) step.push(write, SET);
}

function call(step: Step): void {
  if (step.writeCount > 0) step.decide('jump', wordRead(step));
  pushReturnAddress(step);
}

function loadPair({ registers: { marks }, read }: Step, high: number, firstRead: number): void {
  marks[high + 1] = read[firstRead];
  marks[high] = read[firstRead + 1];
}

const rotation: Rule = (step) => rotate(step.registers, fieldOf(step));
const nothing: Rule = () => {};

const FAMILIES: Record<string, Rule> = {
  NOP: nothing,
  EI: nothing,
  DI: nothing,
  HLT: nothing,
  MOV: (step) => storeResult(step, source(step, step.opcode & 7)),
  MVI: (step) => storeResult(step, step.read[0]),
  ALU(step) {
    const { registers, cpu } = step;
    const register = step.opcode & 7;
    if (register === SLOT.a) return operateOnItself(registers, fieldOf(step), cpu.a);
    const value = register === MEMORY ? step.data : getRegister(cpu, register);
    operate(registers, fieldOf(step), source(step, register), step.aBefore, value, cpu.a);
  },
  ALUI: (step) => operate(step.registers, fieldOf(step), step.read[0], step.aBefore, step.data, step.cpu.a),
  INR: count,
  DCR: count,
  INX: countPair,
  DCX: countPair,
  RLC: rotation,
  RRC: rotation,
  RAL: rotation,
  RAR: rotation,
  DAA: ({ registers }) => decimalAdjust(registers),
  CMA: ({ registers }) => registers.read(SLOT.a),
  CMC: ({ registers }) => registers.read(SLOT.carry),
  STC({ registers }) {
    registers.marks[SLOT.carry] = SET;
  },
  DAD(step) {
    const { registers } = step;
    const { marks } = registers;
    const pair = pairOf(step);
    if (pair === PAIR.hl) {
      const high = registers.read(SLOT.h);
      const low = registers.read(SLOT.l);
      marks[SLOT.carry] = topBit(high);
      marks[SLOT.h] = shiftedLeft(high, topBit(low));
      marks[SLOT.l] = shiftedLeft(low, SET);
    } else if (pair === PAIR.sp) marks[SLOT.carry] = addToPair(registers, SLOT.h, marks[SLOT.sp], marks[SLOT.sp]);
    else marks[SLOT.carry] = addToPair(registers, SLOT.h, registers.read(pair * 2), registers.read(pair * 2 + 1));
  },
  LXI(step) {
    if (pairOf(step) === PAIR.sp) step.registers.marks[SLOT.sp] = wordRead(step);
    else loadPair(step, pairOf(step) * 2, 0);
  },
  LDAX(step) {
    const { registers } = step;
    const high = pairOf(step) * 2;
    const address = registers.readPair(high);
    // A row of these shows the high register on the lamps, and neither the low one nor the byte read matters.
    const isForLamps = address !== SET && registers.marks[high] === SET && step.isRepeated();
    if (!isForLamps) step.decide('address', address);
    registers.marks[SLOT.a] = isForLamps ? withBits(address, 0xff) : step.read[0];
  },
  STAX(step) {
    step.decide('address', step.registers.readPair(pairOf(step) * 2));
    step.store(0, step.registers.read(SLOT.a));
  },
  LDA(step) {
    step.decide('address', wordRead(step));
    step.registers.marks[SLOT.a] = step.read[2];
  },
  STA(step) {
    step.decide('address', wordRead(step));
    step.store(0, step.registers.read(SLOT.a));
  },
  LHLD(step) {
    step.decide('address', wordRead(step));
    loadPair(step, SLOT.h, 2);
  },
  SHLD(step) {
    step.decide('address', wordRead(step));
    step.store(0, step.registers.read(SLOT.l));
    step.store(1, step.registers.read(SLOT.h));
  },
  JMP: (step) => step.decide('jump', wordRead(step)),
  Jcc(step) {
    testCondition(step);
    step.decide('jump', wordRead(step));
  },
  CALL: call,
  Ccc(step) {
    testCondition(step);
    call(step);
  },
  RET: (step) => step.returnTo(wordRead(step)),
  Rcc(step) {
    testCondition(step);
    if (step.readCount > 0) step.returnTo(wordRead(step));
  },
  RST: pushReturnAddress,
  PCHL: (step) => step.decide('jump', step.registers.readPair(SLOT.h)),
  // Saving a register is not reading it: a routine saves what its caller may have no more use for.
  PUSH(step) {
    const { marks, flagByte } = step.registers;
    const pair = pairOf(step);
    step.push(0, marks[pair === PAIR.sp ? SLOT.a : pair * 2]);
    step.push(1, pair === PAIR.sp ? flagByte : marks[pair * 2 + 1]);
  },
  POP(step) {
    if (pairOf(step) !== PAIR.sp) return loadPair(step, pairOf(step) * 2, 0);
    step.registers.flagByte = step.read[0];
    step.registers.marks[SLOT.a] = step.read[1];
  },
  XTHL(step) {
    step.push(0, step.registers.marks[SLOT.h]);
    step.push(1, step.registers.marks[SLOT.l]);
    loadPair(step, SLOT.h, 0);
  },
  XCHG({ registers: { marks } }) {
    [marks[SLOT.d], marks[SLOT.h]] = [marks[SLOT.h], marks[SLOT.d]];
    [marks[SLOT.e], marks[SLOT.l]] = [marks[SLOT.l], marks[SLOT.e]];
  },
  SPHL({ registers }) {
    registers.marks[SLOT.sp] = registers.readPair(SLOT.h);
  },
  IN(step) {
    step.decide('address', step.read[0]);
    step.accessPort(true);
    step.registers.marks[SLOT.a] = SET;
  },
  OUT(step) {
    step.decide('address', step.read[0]);
    step.accessPort(false);
  },
};

export const RULES: readonly Rule[] = OPCODES.map((_, code) => FAMILIES[familyOf(code)]);
