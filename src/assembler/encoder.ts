import { REGISTER_NAMES } from '../cpu/opcodes.ts';
import { hexAddress } from '../support/numbers.ts';
import type { Context } from './context.ts';
import { Fault } from './diagnostics.ts';
import { Evaluator, type Value } from './expression.ts';
import { IMMEDIATE_FORMS, registerFormAdvice, SHARED_WITH_Z80, Z80_ADVICE } from './hints.ts';
import { type Field, type Instruction, REGISTERS } from './instruction-set.ts';
import { MACROASSEMBLER_AS, mirrorSignIn } from './rival-operators.ts';
import { faultAt, splitOperands, strayFault, type Token } from './tokens.ts';

const PAIR_ALIASES: Record<string, string> = { BC: 'B', DE: 'D', HL: 'H', AF: 'PSW', A: 'PSW' };
const FIELD_WORDS: Record<Field, string> = {
  register: 'a register',
  pair: 'a register pair',
  restart: 'a number from 0 to 7',
};

/** Turns operands into values and instructions into bytes. */
export class Encoder {
  private readonly evaluator: Evaluator;

  constructor(private readonly context: Context) {
    this.evaluator = new Evaluator(context, (instruction, mnemonic, tokens) => {
      const operands = splitOperands(tokens);
      // Only the first byte is wanted, so the data may be left off.
      if (operands.length === instruction.fields.length) return this.opcode(instruction, mnemonic, operands);
      return this.instruction(instruction, mnemonic, operands)[0];
    });
  }

  /** `after` is blamed if the operand is missing. `storedBits` is given if the value goes straight into the program. */
  value(operand: readonly Token[] | undefined, after: Token, storedBits?: number): Value {
    if (!operand?.length) throw faultAt(after, `${after.text} is missing a value`);
    const value = this.evaluator.evaluate(operand);
    if (value !== undefined && operand.length > 1) this.doubtOperators(operand, value, storedBits);
    return value;
  }

  private doubtOperators(operand: readonly Token[], value: number, storedBits?: number): void {
    const { context } = this;
    const { rival } = context;
    const sign = operand.find(({ text }) => rival.signs.has(text));
    if (!sign) return;
    const warn = (message: string): void => context.complain(context.placeOf(sign), 'warning', message);
    if (rival === MACROASSEMBLER_AS && mirrorSignIn(operand)) {
      warn(`>< is read here as a comparison with a low byte, but ${rival.name} mirrors bits with it`);
      return;
    }
    const mask = storedBits ?? 0xffff;
    const ours = value & mask;
    let theirs: number | undefined;
    try {
      theirs = (this.evaluator.evaluate(operand, rival) ?? value) & mask;
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
    }
    // A truth that is only tested or named serves as well whether it is 1 or FFFFh.
    if (theirs === ours || (!storedBits && ours === 0xffff && theirs === 1)) return;
    const other = theirs === undefined ? 'would refuse it' : `would make it ${hexAddress(theirs)}`;
    const advice = 'use parentheses, or words such as SHL, XOR and EQ, to say which is meant';
    warn(`assemblers differ on this expression: it is ${hexAddress(ours)} here, but ${rival.name} ${other}; ${advice}`);
  }

  byte(operand: readonly Token[], after: Token): number {
    const value = this.value(operand, after, 0xff) ?? 0;
    if (value >= 0xff00 && value <= 0xffff) this.context.need('wideBytes', operand[0]);
    else if (value > 0xff || value < -0x100) {
      throw faultAt(
        operand,
        `${value < 0 ? value : hexAddress(value)} does not fit in a byte; to keep only the low byte, add AND 0FFH`,
      );
    }
    return value & 0xff;
  }

  word(operand: readonly Token[], after: Token): number[] {
    const value = this.value(operand, after, 0xffff) ?? 0;
    return [value & 0xff, (value >> 8) & 0xff];
  }

  instruction(instruction: Instruction, mnemonic: Token, operands: Token[][]): number[] {
    const { fields, length } = instruction;
    if (operands.length !== fields.length + Number(length > 1)) throw this.countFault(instruction, mnemonic, operands);
    const opcode = this.opcode(instruction, mnemonic, operands);
    if (length === 1) return [opcode];
    const data = operands[fields.length];
    this.doubtRegister(data, mnemonic);
    return length === 2 ? [opcode, this.byte(data, mnemonic)] : [opcode, ...this.word(data, mnemonic)];
  }

  /** A register is a number to the assembler. Shifted or masked it is building an opcode; otherwise it is a slip. */
  private doubtRegister(operand: readonly Token[], mnemonic: Token): void {
    const { context } = this;
    const register = operand.find(({ text }) => REGISTERS.has(text));
    if (!register || context.symbols.find(register.text)) return;
    const terms = operand.filter(({ text }) => !['(', ')', '+', '-'].includes(text));
    if (terms[0] !== register || terms.length > 2) return;
    const meaning = `${register.text} here means the number ${REGISTERS.get(register.text)}, not what the register holds`;
    context.complain(context.placeOf(register), 'warning', meaning + registerFormAdvice(mnemonic.text));
  }

  private countFault({ fields, length, mnemonic: name }: Instruction, mnemonic: Token, operands: Token[][]): unknown {
    const stray = operands.flat().find(({ kind }) => kind === 'stray');
    if (stray) return strayFault(stray);
    const wanted = [...fields.map((field) => FIELD_WORDS[field]), ...[[], ['a byte'], ['a 16-bit value']][length - 1]];
    const extra = operands.slice(wanted.length).flat();
    const hint = extra.length > 0 && SHARED_WITH_Z80.includes(name) ? `; ${Z80_ADVICE}` : '';
    return faultAt(
      extra.length > 0 ? extra : mnemonic,
      `${name} takes ${wanted.join(', then a comma and ') || 'no operand'}${hint}`,
    );
  }

  private opcode(instruction: Instruction, mnemonic: Token, operands: Token[][]): number {
    const { fields, opcodes, base } = instruction;
    if (fields.length === 0) return base;
    const names = fields.map((field, index) =>
      field === 'pair'
        ? this.pair(instruction, operands[index], mnemonic)
        : this.register(instruction, index, operands[index], mnemonic),
    );
    if (names.includes(undefined)) return base;
    const opcode = opcodes.get(names.join());
    if (opcode !== undefined) return opcode;
    if (instruction.mnemonic === 'MOV')
      throw faultAt(operands.flat(), 'MOV cannot copy memory to memory; that opcode is HLT');
    const choices = [...opcodes.keys()];
    throw faultAt(
      operands[0],
      `${instruction.mnemonic} takes the register pair ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`,
    );
  }

  /** A register's own name, unless the program has SET it to something else. */
  private plainName(operand: readonly Token[]): string | undefined {
    const name = operand.length === 1 ? operand[0].text : '';
    return REGISTERS.has(name) && this.context.symbols.globals.get(name)?.kind !== 'set' ? name : undefined;
  }

  private register(
    { fields, mnemonic: name }: Instruction,
    index: number,
    operand: Token[],
    mnemonic: Token,
  ): string | undefined {
    const isRestart = fields[index] === 'restart';
    const plain = this.plainName(operand);
    if (plain && !isRestart && plain.length > 1)
      throw faultAt(operand, `${name} takes a single register, and ${plain} is a pair`);
    if (plain && !isRestart) return plain;
    if (isRestart) this.doubtRegister(operand, mnemonic);
    const value = this.value(operand, mnemonic);
    if (value === undefined) return undefined;
    const immediate = index === fields.length - 1 ? IMMEDIATE_FORMS[name] : undefined;
    const hint = immediate ? `; for a number, use ${immediate}` : '';
    if (value < 0 || value > 7) {
      throw faultAt(
        operand,
        isRestart
          ? `RST takes 0 to 7, not ${value}`
          : `${value} is not a register: they are B, C, D, E, H, L, M and A${hint}`,
      );
    }
    if (immediate && operand.length === 1 && operand[0].kind === 'number' && !this.context.line.via) {
      this.context.complain(
        this.context.placeOf(operand[0]),
        'warning',
        `${value} here means register ${REGISTER_NAMES[value]}${hint}`,
      );
    }
    return isRestart ? String(value) : REGISTER_NAMES[value];
  }

  private pair({ opcodes }: Instruction, operand: Token[], mnemonic: Token): string | undefined {
    const { context } = this;
    const plain = this.plainName(operand);
    if (plain && opcodes.has(plain)) return plain;
    const [first] = operand;
    if (first && !context.dialect.takesExtensions) return '';
    if (operand.length === 1 && first.text in PAIR_ALIASES && !context.symbols.find(first.text))
      return PAIR_ALIASES[first.text];
    const value = this.value(operand, mnemonic);
    if (value === undefined) return undefined;
    if (value !== 6) return REGISTER_NAMES[value] ?? '';
    // SP, PSW and M are all 6, and later assemblers do not tell them apart.
    const name = opcodes.has('PSW') ? 'PSW' : 'SP';
    if (plain && opcodes.has(name))
      context.complain(context.placeOf(first), 'warning', `${plain} here is taken as ${name}`);
    return name;
  }
}
