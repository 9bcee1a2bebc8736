// The Z80 gave new meanings to the 8080's twelve unlisted opcodes. An 8080 program may use them too, so one counts
// only where it makes sense on a Z80 and none on an 8080.
import { familyOf, OPCODES } from '../cpu/opcodes.ts';
import { hex, hexAddress } from '../support/numbers.ts';
import { isBlank, operandOf, type Peek } from './code.ts';
import { anywhere, type Diagnosis } from './diagnosis.ts';
import type { Step } from './trace.ts';

const PREFIX = { bits: 0xcb, ix: 0xdd, extended: 0xed, iy: 0xfd };
const DJNZ = 0x10;
const JR = 0x18;
const CONDITIONAL_JRS = [0x20, 0x28, 0x30, 0x38];
const SETS_FLAGS = ['ALU', 'ALUI', 'INR', 'DCR', 'DAD', 'RLC', 'RRC', 'RAL', 'RAR'];
/** So many different unlisted opcodes so close together are being tried on purpose. */
const EXERCISE = { opcodes: 5, withinBytes: 32 };
/** A loop is seldom chance. Forward jumps can be, so it takes several. */
const FEWEST_FORWARD_JUMPS = 3;

const BLOCK_NAMES = 'LDI CPI INI OUTI LDD CPD IND OUTD LDIR CPIR INIR OTIR LDDR CPDR INDR OTDR'.split(' ');
const SHIFT_NAMES = 'RLC RRC RL RR SLA SRA SLL SRL'.split(' ');
const INDEXED_WORD_OPCODES = [0x09, 0x19, 0x21, 0x22, 0x23, 0x29, 0x2a, 0x2b, 0x39, 0xcb, 0xe1, 0xe3, 0xe5, 0xe9, 0xf9];

function extendedName(code: number): string | undefined {
  if ((code & 0xe4) === 0xa0) return BLOCK_NAMES[((code >> 1) & 0x0c) | (code & 3)];
  if ((code & 0xc4) === 0x40) return ['IN (C)', 'OUT (C)', code & 8 ? 'ADC HL' : 'SBC HL', 'a 16-bit LD'][code & 3];
  return { 68: 'NEG', 70: 'IM 0', 71: 'LD I,A', 86: 'IM 1', 94: 'IM 2', 95: 'LD A,R', 103: 'RRD', 111: 'RLD' }[code];
}

function prefixedName(prefix: number, code: number): string | undefined {
  if (prefix === PREFIX.bits) return [SHIFT_NAMES[code >> 3], 'BIT', 'RES', 'SET'][code >> 6];
  if (prefix === PREFIX.extended) return extendedName(code);
  if (prefix !== PREFIX.ix && prefix !== PREFIX.iy) return undefined;
  const indexes = INDEXED_WORD_OPCODES.includes(code) || OPCODES[code].operands.includes('M');
  return indexes ? `an instruction on ${prefix === PREFIX.ix ? 'IX' : 'IY'}` : undefined;
}

function isInExercise(peek: Peek, address: number): boolean {
  const { opcodes, withinBytes } = EXERCISE;
  const near = Array.from({ length: 2 * withinBytes }, (_, offset) => peek(address - withinBytes + offset));
  return new Set(near.filter((byte) => OPCODES[byte].alias && OPCODES[byte].mnemonic === 'NOP')).size >= opcodes;
}

/** Where a Z80 would go, if this could be its relative jump. */
function relativeTarget(peek: Peek, { address, from }: Step): number | undefined {
  const opcode = peek(address);
  const isTested = CONDITIONAL_JRS.includes(opcode) && from !== undefined && SETS_FLAGS.includes(familyOf(peek(from)));
  const distance = (peek(address + 1) << 24) >> 24;
  if (!(opcode === DJNZ || opcode === JR || isTested) || distance === 0 || isInExercise(peek, address))
    return undefined;
  const target = (address + 2 + distance) & 0xffff;
  return isBlank(peek, target) ? undefined : target;
}

function describe(peek: Peek, address: number, name: string): Diagnosis {
  const bytes = `${hex(peek(address), 2)} ${hex(peek(address + 1), 2)}`;
  return {
    kind: 'z80',
    cause: `it is written for a Z80: at ${hexAddress(address)} it has ${name} (${bytes}), which the Altair's 8080 takes for something else`,
    remedy: anywhere('Look for an 8080 version of it, or run it on a Z80 simulator'),
  };
}

/** `steps` are instructions that were run, or that can be reached. `anyPrefix` is for code that would use none. */
export function findZ80(peek: Peek, steps: Step[], anyPrefix = false): Diagnosis | undefined {
  const starts = new Set(steps.map(({ address }) => address));
  const forwardJumps: Diagnosis[] = [];
  for (const step of steps) {
    const { address } = step;
    const opcode = peek(address);
    if (!OPCODES[opcode].alias) continue;
    // To an 8080 a prefix is a jump or a call, and one that was meant leads somewhere.
    const name = prefixedName(opcode, peek(address + 1));
    if (name && (anyPrefix || isBlank(peek, operandOf(peek, address)))) return describe(peek, address, name);
    const target = relativeTarget(peek, step);
    if (target === undefined) continue;
    const jump = describe(peek, address, opcode === DJNZ ? 'DJNZ' : 'JR');
    if (target < address && starts.has(target)) return jump;
    if (target > address && opcode !== DJNZ) forwardJumps.push(jump);
  }
  return forwardJumps.length >= FEWEST_FORWARD_JUMPS ? forwardJumps[0] : undefined;
}
