// Guesses at what the writer meant, for error messages.
import { distance } from 'fastest-levenshtein';

const Z80_MNEMONICS = new Set(
  `LD JR DJNZ EX EXX INC DEC AND OR XOR SBC HALT NEG CPL SCF CCF RLCA RRCA RLA RRA RL RR SLA SRA SRL RLD RRD BIT RES IM
  RETI RETN LDI LDIR LDD LDDR CPIR CPD CPDR INI INIR IND INDR OUTI OTIR OUTD OTDR`.split(/\s+/),
);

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
  if (/^(IX|IY|NZ|NC|Z|HL|DE|BC|AF)$/.test(name)) return `${name} is not defined; ${Z80_ADVICE}`;
  return `${name} is not defined${suggestion(name, known)}`;
}

export function unknownOperationMessage(word: string, known: Iterable<string>): string {
  if (Z80_MNEMONICS.has(word)) return `${word} is a Z80 mnemonic; ${Z80_ADVICE}`;
  if (isForeignMnemonic(word)) return `${word} is an 8085 instruction, which the 8080 does not have`;
  return `${word} is not an instruction, directive or macro${suggestion(word, known)}`;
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

/** Both languages have these mnemonics, but the Z80's take more operands. */
export const SHARED_WITH_Z80: readonly string[] = ['ADD', 'ADC', 'JP', 'CALL', 'RET', 'IN', 'OUT', 'RLC', 'RRC'];
