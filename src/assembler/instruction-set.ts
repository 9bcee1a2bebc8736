import { OPCODES, REGISTER_NAMES } from '../cpu/opcodes.ts';

/** An operand that goes into the opcode. */
export type Field = 'register' | 'pair' | 'restart';

export interface Instruction {
  mnemonic: string;
  fields: Field[];
  length: 1 | 2 | 3;
  /** The opcode with every field at 0, which is the bare mnemonic's value. */
  base: number;
  /** By the fields' names, joined with commas. */
  opcodes: Map<string, number>;
}

const PAIR_MNEMONICS = ['LXI', 'INX', 'DCX', 'DAD', 'PUSH', 'POP', 'LDAX', 'STAX'];

function gather(): Map<string, Instruction> {
  const instructions = new Map<string, Instruction>();
  for (const [code, { mnemonic, operands, length, alias }] of OPCODES.entries()) {
    if (alias) continue;
    const field: Field = mnemonic === 'RST' ? 'restart' : PAIR_MNEMONICS.includes(mnemonic) ? 'pair' : 'register';
    const instruction = instructions.get(mnemonic) ?? {
      mnemonic,
      fields: operands.map(() => field),
      length,
      base: code,
      opcodes: new Map(),
    };
    instruction.opcodes.set(operands.join(), code);
    instructions.set(mnemonic, instruction);
  }
  return instructions;
}

export const INSTRUCTIONS: ReadonlyMap<string, Instruction> = gather();

/** Registers are predefined numbers. */
export const REGISTERS: ReadonlyMap<string, number> = new Map([
  ...REGISTER_NAMES.map((name, number): [string, number] => [name, number]),
  ['SP', 6],
  ['PSW', 6],
]);
