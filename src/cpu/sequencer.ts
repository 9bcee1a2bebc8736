// What the 8080 does at the end of each machine cycle of each instruction, and which cycle it begins next.
import { asFlagByte, conditionHolds, count, FLAG, operate, operateOnAccumulator } from './alu.ts';
import { familyOf, OPCODES } from './opcodes.ts';
import { type CpuState, CYCLE, getPair, getRegister, PAIR, STATUS_BIT, setPair, setRegister } from './state.ts';

/** Ends cycle number `step` of an instruction, in which `data` was read, and begins the next. */
type Sequence = (cpu: CpuState, step: number, data: number) => void;

const MEMORY = 6;

export function beginFetch(cpu: CpuState): void {
  cpu.status = CYCLE.fetch;
  cpu.address = cpu.pc;
  cpu.step = cpu.opcode = cpu.wz = cpu.dataOut = 0;
  cpu.supplied = false;
}

function read(cpu: CpuState, address: number, status: number = CYCLE.read): void {
  cpu.status = cpu.supplied ? status & ~STATUS_BIT.memr : status;
  cpu.address = address & 0xffff;
}

function write(cpu: CpuState, address: number, value: number, status: number = CYCLE.write): void {
  cpu.status = status;
  cpu.address = address & 0xffff;
  cpu.dataOut = value;
}

function readOperand(cpu: CpuState): void {
  read(cpu, cpu.pc);
  if (!cpu.supplied) cpu.pc = (cpu.pc + 1) & 0xffff;
}

/** Gathers a two-byte operand in WZ over steps 0 to 2. True once it is whole. */
function readWordOperand(cpu: CpuState, step: number, data: number): boolean {
  if (step === 1) cpu.wz = data;
  else if (step === 2) cpu.wz |= data << 8;
  if (step < 2) readOperand(cpu);
  return step >= 2;
}

/** Pops a word into WZ over steps 0 to 2. True once it is whole. */
function popWord(cpu: CpuState, step: number, data: number): boolean {
  if (step === 1) cpu.wz = data;
  else if (step === 2) cpu.wz |= data << 8;
  if (step >= 2) return true;
  read(cpu, cpu.sp, CYCLE.stackRead);
  cpu.sp = (cpu.sp + 1) & 0xffff;
  return false;
}

/** Pushes a word over steps 0 to 2. True once it is on the stack. */
function pushWord(cpu: CpuState, step: number, word: number): boolean {
  if (step >= 2) return true;
  cpu.sp = (cpu.sp - 1) & 0xffff;
  write(cpu, cpu.sp, step === 0 ? word >> 8 : word & 0xff, CYCLE.stackWrite);
  return false;
}

function jump(cpu: CpuState, address: number): void {
  cpu.pc = address;
  beginFetch(cpu);
}

function loadAccumulator(cpu: CpuState, value: number): void {
  cpu.a = value;
  beginFetch(cpu);
}

/** Puts a result in the register that bits 5-3 name, or begins the write that stores it through HL. */
function storeResult(cpu: CpuState, value: number): void {
  const target = fieldOf(cpu);
  if (target === MEMORY) write(cpu, getPair(cpu, PAIR.hl), value);
  else {
    setRegister(cpu, target, value);
    beginFetch(cpu);
  }
}

const fieldOf = (cpu: CpuState): number => (cpu.opcode >> 3) & 7;
const pairOf = (cpu: CpuState): number => (cpu.opcode >> 4) & 3;
const isUnconditional = (cpu: CpuState): boolean => (cpu.opcode & 1) === 1;
const isTaken = (cpu: CpuState): boolean => isUnconditional(cpu) || conditionHolds(cpu.f, cpu.opcode);

function countRegister(cpu: CpuState, step: number, data: number): void {
  const target = fieldOf(cpu);
  if (step === 2) beginFetch(cpu);
  else if (target === MEMORY && step === 0) read(cpu, getPair(cpu, PAIR.hl));
  else storeResult(cpu, count(cpu, cpu.opcode, target === MEMORY ? data : getRegister(cpu, target)));
}

function countPair(cpu: CpuState): void {
  setPair(cpu, pairOf(cpu), getPair(cpu, pairOf(cpu)) + (cpu.opcode & 8 ? -1 : 1));
  beginFetch(cpu);
}

function accumulatorOperation(cpu: CpuState): void {
  operateOnAccumulator(cpu, fieldOf(cpu));
  beginFetch(cpu);
}

function jumpTo(cpu: CpuState, step: number, data: number): void {
  if (readWordOperand(cpu, step, data)) jump(cpu, isTaken(cpu) ? cpu.wz : cpu.pc);
}

function callTo(cpu: CpuState, step: number, data: number): void {
  if (!readWordOperand(cpu, step, data)) return;
  if (!isTaken(cpu)) beginFetch(cpu);
  else if (pushWord(cpu, step - 2, cpu.pc)) jump(cpu, cpu.wz);
}

function returnFrom(cpu: CpuState, step: number, data: number): void {
  if (!isTaken(cpu)) beginFetch(cpu);
  else if (popWord(cpu, step, data)) jump(cpu, cpu.wz);
}

function switchInterrupts(cpu: CpuState): void {
  cpu.inte = (cpu.opcode & 8) !== 0;
  beginFetch(cpu);
}

const FAMILIES: Record<string, Sequence> = {
  NOP: beginFetch,
  MOV(cpu, step, data) {
    const source = cpu.opcode & 7;
    if (source === MEMORY && step === 0) read(cpu, getPair(cpu, PAIR.hl));
    else if (source === MEMORY) storeResult(cpu, data);
    else if (step === 0) storeResult(cpu, getRegister(cpu, source));
    else beginFetch(cpu);
  },
  MVI(cpu, step, data) {
    if (step === 0) readOperand(cpu);
    else if (step === 1) storeResult(cpu, data);
    else beginFetch(cpu);
  },
  ALU(cpu, step, data) {
    const source = cpu.opcode & 7;
    if (source === MEMORY && step === 0) return read(cpu, getPair(cpu, PAIR.hl));
    operate(cpu, fieldOf(cpu), source === MEMORY ? data : getRegister(cpu, source));
    beginFetch(cpu);
  },
  ALUI(cpu, step, data) {
    if (step === 0) return readOperand(cpu);
    operate(cpu, fieldOf(cpu), data);
    beginFetch(cpu);
  },
  INR: countRegister,
  DCR: countRegister,
  INX: countPair,
  DCX: countPair,
  ...Object.fromEntries('RLC RRC RAL RAR DAA CMA STC CMC'.split(' ').map((name) => [name, accumulatorOperation])),
  DAD(cpu) {
    const sum = getPair(cpu, PAIR.hl) + getPair(cpu, pairOf(cpu));
    cpu.f = (cpu.f & ~FLAG.carry) | (sum >> 16);
    setPair(cpu, PAIR.hl, sum);
    beginFetch(cpu);
  },
  LXI(cpu, step, data) {
    if (!readWordOperand(cpu, step, data)) return;
    setPair(cpu, pairOf(cpu), cpu.wz);
    beginFetch(cpu);
  },
  LDAX: (cpu, step, data) => (step === 0 ? read(cpu, getPair(cpu, pairOf(cpu))) : loadAccumulator(cpu, data)),
  STAX: (cpu, step) => (step === 0 ? write(cpu, getPair(cpu, pairOf(cpu)), cpu.a) : beginFetch(cpu)),
  LDA(cpu, step, data) {
    if (step === 3) loadAccumulator(cpu, data);
    else if (readWordOperand(cpu, step, data)) read(cpu, cpu.wz);
  },
  STA(cpu, step, data) {
    if (step === 3) beginFetch(cpu);
    else if (readWordOperand(cpu, step, data)) write(cpu, cpu.wz, cpu.a);
  },
  LHLD(cpu, step, data) {
    if (step === 3) cpu.l = data;
    if (step === 4) {
      cpu.h = data;
      beginFetch(cpu);
    } else if (readWordOperand(cpu, step, data)) read(cpu, cpu.wz + step - 2);
  },
  SHLD(cpu, step, data) {
    if (step === 4) beginFetch(cpu);
    else if (readWordOperand(cpu, step, data)) write(cpu, cpu.wz + step - 2, step === 2 ? cpu.l : cpu.h);
  },
  JMP: jumpTo,
  Jcc: jumpTo,
  CALL: callTo,
  Ccc: callTo,
  RET: returnFrom,
  Rcc: returnFrom,
  RST(cpu, step) {
    if (pushWord(cpu, step, cpu.pc)) jump(cpu, cpu.opcode & 0x38);
  },
  PCHL: (cpu) => jump(cpu, getPair(cpu, PAIR.hl)),
  PUSH(cpu, step) {
    const word = pairOf(cpu) === PAIR.sp ? (cpu.a << 8) | cpu.f : getPair(cpu, pairOf(cpu));
    if (pushWord(cpu, step, word)) beginFetch(cpu);
  },
  POP(cpu, step, data) {
    if (!popWord(cpu, step, data)) return;
    if (pairOf(cpu) === PAIR.sp) {
      cpu.a = cpu.wz >> 8;
      cpu.f = asFlagByte(cpu.wz);
    } else setPair(cpu, pairOf(cpu), cpu.wz);
    beginFetch(cpu);
  },
  XTHL(cpu, step, data) {
    if (!popWord(cpu, step, data)) return;
    const done = pushWord(cpu, step - 2, getPair(cpu, PAIR.hl));
    if (!done) return;
    // The last cycle takes 5, to move WZ into HL.
    cpu.tStates += 2;
    setPair(cpu, PAIR.hl, cpu.wz);
    beginFetch(cpu);
  },
  XCHG(cpu) {
    const de = getPair(cpu, PAIR.de);
    setPair(cpu, PAIR.de, getPair(cpu, PAIR.hl));
    setPair(cpu, PAIR.hl, de);
    beginFetch(cpu);
  },
  SPHL(cpu) {
    cpu.sp = getPair(cpu, PAIR.hl);
    beginFetch(cpu);
  },
  IN(cpu, step, data) {
    if (step === 0) readOperand(cpu);
    else if (step === 1) read(cpu, data * 0x101, CYCLE.input);
    else loadAccumulator(cpu, data);
  },
  OUT(cpu, step, data) {
    if (step === 0) readOperand(cpu);
    else if (step === 1) write(cpu, data * 0x101, cpu.a, CYCLE.output);
    else beginFetch(cpu);
  },
  EI: switchInterrupts,
  DI: switchInterrupts,
  HLT(cpu) {
    // The address of the HLT itself stays on the pins for the first T-state.
    cpu.status = CYCLE.halt;
  },
};

const SEQUENCES: Sequence[] = OPCODES.map((_, code) => FAMILIES[familyOf(code)]);

/** DAD's two idle cycles have no SYNC, so they count as part of its fetch. */
const FETCH_T_STATES: Uint8Array = Uint8Array.from(OPCODES, ({ tStates }, code) => {
  const family = familyOf(code);
  if (family === 'DAD') return 10;
  return tStates === 5 || ['PUSH', 'RST', 'CALL', 'Ccc'].includes(family) ? 5 : 4;
});

/** Ends the present machine cycle, in which the bus carried `data`, and begins the next. */
export function endCycle(cpu: CpuState, data: number): void {
  const step = cpu.step++;
  if (step === 0) {
    cpu.opcode = data;
    cpu.tStates += FETCH_T_STATES[data];
    if (!cpu.supplied) cpu.pc = (cpu.pc + 1) & 0xffff;
  } else cpu.tStates += 3;
  SEQUENCES[cpu.opcode](cpu, step, data);
}
