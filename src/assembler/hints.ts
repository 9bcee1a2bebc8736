// Guesses at what the writer meant, for error messages.
import { distance } from 'fastest-levenshtein';
import { INSTRUCTIONS, REGISTERS } from './instruction-set.ts';

const Z80_MNEMONICS = new Set(
  `LD JR DJNZ EX EXX INC DEC AND OR XOR SBC HALT NEG CPL SCF CCF RLCA RRCA RLA RRA RL RR SLA SRA SRL RLD RRD BIT RES IM
  RETI RETN LDI LDIR LDD LDDR CPIR CPD CPDR INI INIR IND INDR OUTI OTIR OUTD OTDR`.split(/\s+/),
);

/** Those that take no operand, and so can pass for a label. */
const OTHER_MNEMONICS: [what: string, words: string[]][] = [
  ['an 8085 instruction', 'RIM SIM DSUB ARHL RDEL RSTV SHLX LHLX'.split(' ')],
  [
    'a Z80 instruction',
    'EXAF LDAI LDAR STAI PCIX PCIY SPIX SPIY XTIX XTIY CCI CCIR CCD CCDR OUTIR OUTDR IM0 IM1 IM2'.split(' '),
  ],
  ['an 8008 instruction', 'RFC RFZ RFS RFP RTZ RTP'.split(' ')],
  [
    'a 6502 or 6800 instruction',
    'RTS RTI PHA PLA PHP PLP CLC SEC CLI SEI TAX TAY TXA TYA INY DEX DEY SWI WAI'.split(' '),
  ],
  ['an 8086 instruction', 'IRET PUSHF POPF STI CLD LAHF SAHF'.split(' ')],
];

export const Z80_ADVICE = "this assembler takes Intel's 8080 mnemonics, not Z80 mnemonics";

export function isForeignMnemonic(word: string): boolean {
  return Z80_MNEMONICS.has(word) || word === 'RIM' || word === 'SIM';
}

const sorted = (word: string): string => [...word].sort().join('');

export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = word.length < 3 ? 0.75 : word.length > 5 ? 2.5 : 1.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > 2) continue;
    let apart = distance(word, candidate);
    // Two letters changing places is the commonest slip of all.
    if (apart === 2 && sorted(word) === sorted(candidate)) apart = 0.5;
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

function suggestion(word: string, candidates: Iterable<string>): string {
  const near = nearest(word, candidates);
  return near ? `; did you mean ${near}?` : '';
}

export function undefinedNameMessage(name: string, known: Iterable<string>): string {
  if (/^[A-F][\dA-F]*H$/.test(name))
    return `${name} is not defined; a number must start with a digit, so write 0${name}`;
  if (name === '@B' || name === '@F') return `there is no @@ label ${name === '@B' ? 'before' : 'after'} this ${name}`;
  if (/^(IX|IY|NZ|NC|Z|HL|DE|BC|AF)$/.test(name)) return `${name} is not defined; ${Z80_ADVICE}`;
  return `${name} is not defined${suggestion(name, known)}`;
}

export function foreignMnemonicMessage(word: string): string | undefined {
  if (Z80_MNEMONICS.has(word)) return `${word} is a Z80 mnemonic; ${Z80_ADVICE}`;
  const what = OTHER_MNEMONICS.find(([, words]) => words.includes(word))?.[0];
  return what && `${word} is ${what}, which the 8080 does not have`;
}

export function unknownOperationMessage(word: string, known: Iterable<string>): string {
  return foreignMnemonicMessage(word) ?? `${word} is not an instruction, directive or macro${suggestion(word, known)}`;
}

/** What a word that stands alone may have been meant for, if it is like an instruction or a value. */
export function slipMessage(word: string): string | undefined {
  if (/^([A-F][\dA-F]+H|\$[\dA-F]+)$/.test(word)) return 'a number needs DB in front';
  for (const { mnemonic, fields, length } of INSTRUCTIONS.values()) {
    const rest = word.startsWith(mnemonic) ? word.slice(mnemonic.length) : '';
    const isOperand = fields.length > 0 ? REGISTERS.has(rest) || /^[0-7]$/.test(rest) : /^\d[\dA-F]*[HQ]?$/.test(rest);
    if (isOperand && fields.length + Number(length > 1) === 1) return `did you mean ${mnemonic} ${rest}?`;
  }
  const near = nearest(word, INSTRUCTIONS.keys());
  return near && `did you mean ${near}?`;
}

/** The instruction that does the same with a number, for each that takes a register. */
export const IMMEDIATE_FORMS: Record<string, string> = {
  MOV: 'MVI',
  ADD: 'ADI',
  ADC: 'ACI',
  SUB: 'SUI',
  SBB: 'SBI',
  ANA: 'ANI',
  XRA: 'XRI',
  ORA: 'ORI',
  CMP: 'CPI',
};

const INDIRECT_FORMS: Record<string, string> = { LDA: 'LDAX or MOV A,M', STA: 'STAX or MOV M,A', JMP: 'PCHL' };

export function registerFormAdvice(mnemonic: string): string {
  const form =
    Object.keys(IMMEDIATE_FORMS).find((name) => IMMEDIATE_FORMS[name] === mnemonic) ?? INDIRECT_FORMS[mnemonic];
  return form ? `; for a register, use ${form}` : '';
}

/** Both languages have these mnemonics, but the Z80's take more operands. */
export const SHARED_WITH_Z80: readonly string[] = ['ADD', 'ADC', 'JP', 'CALL', 'RET', 'IN', 'OUT', 'RLC', 'RRC'];
