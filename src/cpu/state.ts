/** Bits of the status word that the 8080 puts out at the start of each machine cycle. */
export const STATUS_BIT = { inta: 1, notWrite: 2, stack: 4, hlta: 8, out: 16, m1: 32, inp: 64, memr: 128 } as const;

/** The status word of each kind of machine cycle. */
export const CYCLE = {
  fetch: 0xa2,
  read: 0x82,
  write: 0x00,
  stackRead: 0x86,
  stackWrite: 0x04,
  input: 0x42,
  output: 0x10,
  halt: 0x8a,
  acknowledge: 0x23,
  acknowledgeInHalt: 0x2b,
} as const;

export interface Registers {
  a: number;
  /** The flags as PUSH PSW writes them. */
  f: number;
  b: number;
  c: number;
  d: number;
  e: number;
  h: number;
  l: number;
  sp: number;
  pc: number;
}

/** The whole 8080, which always stands inside a machine cycle: the one that `status` and `address` describe. */
export interface CpuState extends Registers {
  inte: boolean;
  tStates: number;
  status: number;
  address: number;
  /** The byte that a write or output cycle carries. */
  dataOut: number;
  /** How many cycles of this instruction are over. The next three fields are cleared between instructions. */
  step: number;
  opcode: number;
  /** The chip's hidden pair, which gathers operands. */
  wz: number;
  /** The instruction came from an interrupting device, so PC stands still. */
  supplied: boolean;
}

export function createCpuState(): CpuState {
  return {
    a: 0,
    f: 2,
    b: 0,
    c: 0,
    d: 0,
    e: 0,
    h: 0,
    l: 0,
    sp: 0,
    pc: 0,
    inte: false,
    tStates: 0,
    status: CYCLE.fetch,
    address: 0,
    dataOut: 0,
    step: 0,
    opcode: 0,
    wz: 0,
    supplied: false,
  };
}

/** Reads a register by its number in an opcode. Number 6, memory, is the caller's business. */
export function getRegister(cpu: Registers, index: number): number {
  // biome-ignore format: one case to a line
  switch (index) {
    case 0: return cpu.b;
    case 1: return cpu.c;
    case 2: return cpu.d;
    case 3: return cpu.e;
    case 4: return cpu.h;
    case 5: return cpu.l;
    default: return cpu.a;
  }
}

export function setRegister(cpu: Registers, index: number, value: number): void {
  // biome-ignore format: one case to a line
  switch (index) {
    case 0: cpu.b = value; break;
    case 1: cpu.c = value; break;
    case 2: cpu.d = value; break;
    case 3: cpu.e = value; break;
    case 4: cpu.h = value; break;
    case 5: cpu.l = value; break;
    default: cpu.a = value;
  }
}

export const PAIR = { bc: 0, de: 1, hl: 2, sp: 3 } as const;

export function getPair(cpu: Registers, index: number): number {
  // biome-ignore format: one case to a line
  switch (index) {
    case PAIR.bc: return (cpu.b << 8) | cpu.c;
    case PAIR.de: return (cpu.d << 8) | cpu.e;
    case PAIR.hl: return (cpu.h << 8) | cpu.l;
    default: return cpu.sp;
  }
}

export function setPair(cpu: Registers, index: number, value: number): void {
  if (index === PAIR.sp) cpu.sp = value & 0xffff;
  else {
    setRegister(cpu, index * 2, (value >> 8) & 0xff);
    setRegister(cpu, index * 2 + 1, value & 0xff);
  }
}
