import { INSTRUCTIONS } from '../../../assembler/instruction-set.ts';
import { tStatesText } from '../../../assembler/listing.ts';

const ALL = 'S, Z, AC, P and CY';
const ALL_BUT_CARRY = 'S, Z, AC and P';

const ARITHMETIC: [register: string, immediate: string, meaning: string][] = [
  ['ADD', 'ADI', 'Adds % to A.'],
  ['ADC', 'ACI', 'Adds % and the carry to A.'],
  ['SUB', 'SUI', 'Takes % from A.'],
  ['SBB', 'SBI', 'Takes % and the borrow from A.'],
  ['ANA', 'ANI', 'Keeps only the bits of A that are also set in %.'],
  ['XRA', 'XRI', 'Flips the bits of A that are set in %.'],
  ['ORA', 'ORI', 'Sets the bits of A that are set in %.'],
  ['CMP', 'CPI', 'Compares A with %: Z if they are equal, CY if A is less.'],
];

const CONDITIONS: Record<string, string> = {
  NZ: 'the result was not zero',
  Z: 'the result was zero',
  NC: 'carry is clear',
  C: 'carry is set',
  PO: 'parity was odd',
  PE: 'parity was even',
  P: 'the result was plus',
  M: 'the result was minus',
};

const HELP: Record<string, [meaning: string, flags?: string]> = {
  ...Object.fromEntries(
    ARITHMETIC.flatMap(([register, immediate, meaning]) => [
      [register, [meaning.replace('%', 'a register'), ALL]],
      [immediate, [meaning.replace('%', 'a number'), ALL]],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(CONDITIONS).flatMap(([letters, when]) => [
      [`J${letters}`, [`Jumps if ${when}.`]],
      [`C${letters}`, [`Calls a routine if ${when}.`]],
      [`R${letters}`, [`Returns if ${when}.`]],
    ]),
  ),
  MOV: ['Copies the second register into the first. M is the byte that HL points to.'],
  MVI: ['Puts a number in a register.'],
  LXI: ['Puts a 16-bit number in a register pair.'],
  LDA: ['Loads A from an address.'],
  STA: ['Stores A at an address.'],
  LDAX: ['Loads A from where BC or DE points.'],
  STAX: ['Stores A where BC or DE points.'],
  LHLD: ['Loads HL from two bytes at an address.'],
  SHLD: ['Stores HL in two bytes at an address.'],
  XCHG: ['Swaps DE with HL.'],
  XTHL: ['Swaps HL with the word on top of the stack.'],
  SPHL: ['Copies HL into the stack pointer.'],
  PCHL: ['Jumps to the address in HL.'],
  PUSH: ['Puts a register pair on the stack. PSW is A and the flags.'],
  POP: ['Takes a register pair off the stack.', 'all, for POP PSW only'],
  INR: ['Adds 1 to a register.', ALL_BUT_CARRY],
  DCR: ['Takes 1 from a register.', ALL_BUT_CARRY],
  INX: ['Adds 1 to a register pair.'],
  DCX: ['Takes 1 from a register pair.'],
  DAD: ['Adds a register pair to HL.', 'CY'],
  DAA: ['Turns A back into two decimal digits after an addition.', ALL],
  CMA: ['Flips every bit of A.'],
  STC: ['Sets the carry.', 'CY'],
  CMC: ['Flips the carry.', 'CY'],
  RLC: ['Turns A left; bit 7 goes to bit 0 and to the carry.', 'CY'],
  RRC: ['Turns A right; bit 0 goes to bit 7 and to the carry.', 'CY'],
  RAL: ['Turns A left, through the carry.', 'CY'],
  RAR: ['Turns A right, through the carry.', 'CY'],
  JMP: ['Jumps to an address.'],
  CALL: ['Pushes the return address and jumps to a routine.'],
  RET: ['Returns from a routine.'],
  RST: ['Calls the routine at 8 times its number. An interrupt supplies one of these.'],
  IN: ['Reads a port into A.'],
  OUT: ['Sends A to a port.'],
  EI: ['Lets interrupts in, once the next instruction is over.'],
  DI: ['Shuts interrupts out.'],
  HLT: ['Waits for an interrupt.'],
  NOP: ['Does nothing.'],
};

/** `opcode` narrows the timing to the form that was really assembled. */
export function helpFor(mnemonic: string, opcode?: number): string | undefined {
  const instruction = INSTRUCTIONS.get(mnemonic);
  if (!instruction) return undefined;
  const [meaning, flags = 'none'] = HELP[mnemonic];
  const forms = [...instruction.opcodes.values()];
  const timings = new Set((opcode !== undefined && forms.includes(opcode) ? [opcode] : forms).map(tStatesText));
  return `${meaning}\nFlags: ${flags}. T-states: ${[...timings].join(', or with M ').replace('/', ', or if taken ')}.`;
}
