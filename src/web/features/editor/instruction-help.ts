import { INSTRUCTIONS } from '../../../assembler/instruction-set.ts';
import { tStatesText } from '../../../assembler/listing.ts';
import { ARITHMETIC_WORDS, CONDITION_WORDS, FIXED_WORDS } from '../../../cpu/plain-words.ts';

const ALL = 'S, Z, AC, P and CY';
const ALL_BUT_CARRY = 'S, Z, AC and P';

const ARITHMETIC = ['ADD ADI', 'ADC ACI', 'SUB SUI', 'SBB SBI', 'ANA ANI', 'XRA XRI', 'ORA ORI', 'CMP CPI'].map(
  (names) => names.split(' '),
);
const FIXED_FLAGS: Record<string, string> = {
  DAA: ALL,
  STC: 'CY',
  CMC: 'CY',
  RLC: 'CY',
  RRC: 'CY',
  RAL: 'CY',
  RAR: 'CY',
};

const HELP: Record<string, [meaning: string, flags?: string]> = {
  ...Object.fromEntries(
    ARITHMETIC.flatMap(([register, immediate], index) => [
      [register, [ARITHMETIC_WORDS[index].replace('%', 'a register'), ALL]],
      [immediate, [ARITHMETIC_WORDS[index].replace('%', 'a number'), ALL]],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(CONDITION_WORDS).flatMap(([letters, when]) => [
      [`J${letters}`, [`Jumps if ${when}.`]],
      [`C${letters}`, [`Calls a routine if ${when}.`]],
      [`R${letters}`, [`Returns if ${when}.`]],
    ]),
  ),
  ...Object.fromEntries(Object.entries(FIXED_WORDS).map(([name, words]) => [name, [words, FIXED_FLAGS[name]]])),
  MOV: ['Copies the second register into the first. M is the byte that HL points to.'],
  MVI: ['Puts a number in a register.'],
  LXI: ['Puts a 16-bit number in a register pair.'],
  LDA: ['Loads A from an address.'],
  STA: ['Stores A at an address.'],
  LDAX: ['Loads A from where BC or DE points.'],
  STAX: ['Stores A where BC or DE points.'],
  LHLD: ['Loads HL from two bytes at an address.'],
  SHLD: ['Stores HL in two bytes at an address.'],
  PUSH: ['Puts a register pair on the stack. PSW is A and the flags.'],
  POP: ['Takes a register pair off the stack.', 'all, for POP PSW only'],
  INR: ['Adds 1 to a register.', ALL_BUT_CARRY],
  DCR: ['Takes 1 from a register.', ALL_BUT_CARRY],
  INX: ['Adds 1 to a register pair.'],
  DCX: ['Takes 1 from a register pair.'],
  DAD: ['Adds a register pair to HL.', 'CY'],
  JMP: ['Jumps to an address.'],
  CALL: ['Pushes the return address and jumps to a routine.'],
  RST: ['Calls the routine at 8 times its number. An interrupt supplies one of these.'],
  IN: ['Reads a port into A.'],
  OUT: ['Sends A to a port.'],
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
