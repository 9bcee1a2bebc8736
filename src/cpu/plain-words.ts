// What an instruction does, in words for someone who has not learnt its name.
import { addressText, byteText, type Radix } from '../support/numbers.ts';
import { familyOf, OPCODES } from './opcodes.ts';

export const CONDITION_WORDS: Record<string, string> = {
  NZ: 'the result was not zero',
  Z: 'the result was zero',
  NC: 'carry is clear',
  C: 'carry is set',
  PO: 'parity was odd',
  PE: 'parity was even',
  P: 'the result was plus',
  M: 'the result was minus',
};

/** In the order of their opcodes. % stands for the operand. */
export const ARITHMETIC_WORDS = [
  'Adds % to A.',
  'Adds % and the carry to A.',
  'Takes % from A.',
  'Takes % and the borrow from A.',
  'Keeps only the bits of A that are also set in %.',
  'Flips the bits of A that are set in %.',
  'Sets the bits of A that are set in %.',
  'Compares A with %: Z if they are equal, CY if A is less.',
];

/** The instructions that have no operand. */
export const FIXED_WORDS: Record<string, string> = {
  XCHG: 'Swaps DE with HL.',
  XTHL: 'Swaps HL with the word on top of the stack.',
  SPHL: 'Copies HL into the stack pointer.',
  PCHL: 'Jumps to the address in HL.',
  DAA: 'Turns A back into two decimal digits after an addition.',
  CMA: 'Flips every bit of A.',
  STC: 'Sets the carry.',
  CMC: 'Flips the carry.',
  RLC: 'Turns A left; bit 7 goes to bit 0 and to the carry.',
  RRC: 'Turns A right; bit 0 goes to bit 7 and to the carry.',
  RAL: 'Turns A left, through the carry.',
  RAR: 'Turns A right, through the carry.',
  RET: 'Returns from a routine.',
  EI: 'Lets interrupts in, once the next instruction is over.',
  DI: 'Shuts interrupts out.',
  HLT: 'Halts until an interrupt comes.',
  NOP: 'Does nothing.',
};

export const PORT_NAMES: Record<number, string> = {
  0: "the SIO's status and control",
  1: "the SIO's data",
  6: "the cassette's status and control",
  7: "the cassette's data",
  8: "the floppy's status and drive select",
  9: "the floppy's sector and commands",
  10: "the floppy's data",
  16: "the 2SIO's status and control",
  17: "the 2SIO's data",
  18: "the second line's status and control",
  19: "the second line's data",
  254: 'the interrupt board',
  255: 'the sense switches',
};

const PAIRS: Record<string, string> = { B: 'BC', D: 'DE', H: 'HL', SP: 'the stack pointer', PSW: 'A and the flags' };
const register = (name: string): string => (name === 'M' ? 'the byte that HL points to' : name);

export const portText = (port: number, radix: Radix): string =>
  `port ${byteText(port, radix)}${port in PORT_NAMES ? `, ${PORT_NAMES[port]}` : ''}`;

/** From the opcode and the two bytes that follow it. */
export function plainWords(bytes: ArrayLike<number>, radix: Radix): string {
  const code = bytes[0];
  const {
    mnemonic,
    operands: [first, second],
  } = OPCODES[code];
  const byte = byteText(bytes[1] ?? 0, radix);
  const word = addressText(bytes[1] | (bytes[2] << 8), radix);
  const [pair, when] = [PAIRS[first], CONDITION_WORDS[mnemonic.slice(1)]];
  const arithmetic = ARITHMETIC_WORDS[(code >> 3) & 7];
  const words: Record<string, string> = {
    ...FIXED_WORDS,
    MOV: `Copies ${register(second)} into ${register(first)}.`,
    MVI: `Puts ${byte} in ${register(first)}.`,
    ALU:
      { XRAA: 'Clears A.', ORAA: 'Sets the flags by what is in A.' }[mnemonic + first] ??
      arithmetic.replace('%', register(first)),
    ALUI: arithmetic.replace('%', byte),
    INR: `Adds 1 to ${register(first)}.`,
    DCR: `Takes 1 from ${register(first)}.`,
    INX: `Adds 1 to ${pair}.`,
    DCX: `Takes 1 from ${pair}.`,
    DAD: `Adds ${pair} to HL.`,
    LXI: `Puts ${word} in ${pair}.`,
    LDAX: `Loads A from where ${pair} points.`,
    STAX: `Stores A where ${pair} points.`,
    LDA: `Loads A from address ${word}.`,
    STA: `Stores A at address ${word}.`,
    LHLD: `Loads HL from the two bytes at ${word}.`,
    SHLD: `Stores HL in the two bytes at ${word}.`,
    JMP: `Jumps to ${word}.`,
    Jcc: `Jumps to ${word} if ${when}.`,
    CALL: `Calls the routine at ${word}.`,
    Ccc: `Calls the routine at ${word} if ${when}.`,
    Rcc: `Returns if ${when}.`,
    RST: `Calls the routine at ${addressText(code & 0x38, radix)}.`,
    PUSH: `Puts ${pair} on the stack.`,
    POP: `Takes ${pair} off the stack.`,
    IN: `Loads A from ${portText(bytes[1] ?? 0, radix)}.`,
    OUT: `Sends A to ${portText(bytes[1] ?? 0, radix)}.`,
  };
  return words[familyOf(code)];
}
