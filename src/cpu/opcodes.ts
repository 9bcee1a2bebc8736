export const REGISTER_NAMES = ['B', 'C', 'D', 'E', 'H', 'L', 'M', 'A'] as const;
const CONDITIONS = ['NZ', 'Z', 'NC', 'C', 'PO', 'PE', 'P', 'M'];
const PAIRS = ['B', 'D', 'H', 'SP'];
const STACK_PAIRS = ['B', 'D', 'H', 'PSW'];

export interface Opcode {
  mnemonic: string;
  /** The operands that the opcode itself holds: registers, a pair or a restart number. */
  operands: readonly string[];
  length: 1 | 2 | 3;
  tStates: number;
  /** The length of a conditional call or return whose condition holds. */
  tStatesTaken?: number;
  /** One of the twelve unlisted opcodes, which act as the instruction named. */
  alias?: true;
}

function buildTable(): Opcode[] {
  const table: Opcode[] = [];
  const define = (code: number, mnemonic: string, length: 1 | 2 | 3, tStates: number, ...operands: string[]): void => {
    table[code] = { mnemonic, operands, length, tStates };
  };
  const series = (first: number, stride: number, mnemonics: string, length: 1 | 2 | 3, tStates: number): void => {
    for (const [index, mnemonic] of mnemonics.split(' ').entries())
      define(first + index * stride, mnemonic, length, tStates);
  };

  const arithmetic = 'ADD ADC SUB SBB ANA XRA ORA CMP'.split(' ');
  for (const [n, name] of REGISTER_NAMES.entries()) {
    const field = n << 3;
    for (const [source, sourceName] of REGISTER_NAMES.entries()) {
      define(0x40 | field | source, 'MOV', 1, name === 'M' || sourceName === 'M' ? 7 : 5, name, sourceName);
      define(0x80 | field | source, arithmetic[n], 1, sourceName === 'M' ? 7 : 4, sourceName);
    }
    define(0x04 | field, 'INR', 1, name === 'M' ? 10 : 5, name);
    define(0x05 | field, 'DCR', 1, name === 'M' ? 10 : 5, name);
    define(0x06 | field, 'MVI', 2, name === 'M' ? 10 : 7, name);
    define(0xc7 | field, 'RST', 1, 11, String(n));
    define(0xc2 | field, `J${CONDITIONS[n]}`, 3, 10);
    table[0xc0 | field] = { mnemonic: `R${CONDITIONS[n]}`, operands: [], length: 1, tStates: 5, tStatesTaken: 11 };
    table[0xc4 | field] = { mnemonic: `C${CONDITIONS[n]}`, operands: [], length: 3, tStates: 11, tStatesTaken: 17 };
  }
  for (const [n, pair] of PAIRS.entries()) {
    const field = n << 4;
    define(0x01 | field, 'LXI', 3, 10, pair);
    define(0x03 | field, 'INX', 1, 5, pair);
    define(0x09 | field, 'DAD', 1, 10, pair);
    define(0x0b | field, 'DCX', 1, 5, pair);
    define(0xc1 | field, 'POP', 1, 10, STACK_PAIRS[n]);
    define(0xc5 | field, 'PUSH', 1, 11, STACK_PAIRS[n]);
    if (n < 2) {
      define(0x02 | field, 'STAX', 1, 7, pair);
      define(0x0a | field, 'LDAX', 1, 7, pair);
    }
  }
  series(0x07, 8, 'RLC RRC RAL RAR DAA CMA STC CMC', 1, 4);
  series(0xc6, 8, 'ADI ACI SUI SBI ANI XRI ORI CPI', 2, 7);
  series(0x22, 8, 'SHLD LHLD', 3, 16);
  series(0x32, 8, 'STA LDA', 3, 13);
  series(0xd3, 8, 'OUT IN', 2, 10);
  series(0xeb, 8, 'XCHG DI EI', 1, 4);
  series(0xe9, 16, 'PCHL SPHL', 1, 5);
  define(0x00, 'NOP', 1, 4);
  define(0x76, 'HLT', 1, 7);
  define(0xc3, 'JMP', 3, 10);
  define(0xc9, 'RET', 1, 10);
  define(0xcd, 'CALL', 3, 17);
  define(0xe3, 'XTHL', 1, 18);

  const aliases: [number, number[]][] = [
    [0x00, [0x08, 0x10, 0x18, 0x20, 0x28, 0x30, 0x38]],
    [0xc3, [0xcb]],
    [0xc9, [0xd9]],
    [0xcd, [0xdd, 0xed, 0xfd]],
  ];
  for (const [original, codes] of aliases) for (const code of codes) table[code] = { ...table[original], alias: true };
  return table;
}

/** What each of the 256 opcodes is. Both CPU cores, the assembler and the disassembler read this one table. */
export const OPCODES: readonly Opcode[] = buildTable();

export const LONGEST_INSTRUCTION_T_STATES = 18;

/** Names an instruction's kind: the mnemonic, or the one that stands for a row of opcodes differing only in a field. */
export function familyOf(code: number): string {
  if ((code & 0xc0) === 0x80) return 'ALU';
  const row = { 192: 'Rcc', 194: 'Jcc', 196: 'Ccc', 198: 'ALUI' }[code & 0xc7];
  return row ?? OPCODES[code].mnemonic;
}
