import type { Context } from './context.ts';
import { undefinedNameMessage } from './hints.ts';
import { BYTE_FUNCTIONS, LOCATION_SIGNS } from './hobby-forms.ts';
import { anonymousReference, definedConstant, prefixedNumber } from './hobby-values.ts';
import { INSTRUCTIONS, type Instruction, REGISTERS } from './instruction-set.ts';
import { LIMITS } from './limits.ts';
import { numberValue, stringValue } from './literals.ts';
import { BINARY_OPERATORS, type Grammar, LEVEL, OUR_GRAMMAR, type UnaryOperator } from './operators.ts';
import { faultAt, strayFault, type Token } from './tokens.ts';

/** Nothing stands for a value that rests on a name with no value yet; a later pass supplies it, or has complained. */
export type Value = number | undefined;

/** Gives the first byte of an instruction that is used as a value. */
export type OpcodeOf = (instruction: Instruction, mnemonic: Token, operands: Token[]) => Value;

const TRUTHS: Record<string, number> = { TRUE: 0xffff, FALSE: 0 };

/** Works out expressions straight from their tokens, by precedence climbing. */
export class Evaluator {
  private tokens: readonly Token[] = [];
  private at = 0;
  private depth = 0;
  private grammar = OUR_GRAMMAR;

  constructor(
    private readonly context: Context,
    private readonly opcodeOf: OpcodeOf,
  ) {}

  /** `tokens` must not be empty. */
  evaluate(tokens: readonly Token[], grammar: Grammar = OUR_GRAMMAR): Value {
    const outer = { tokens: this.tokens, at: this.at, depth: this.depth, grammar: this.grammar };
    this.grammar = grammar;
    this.tokens = tokens;
    this.at = 0;
    try {
      const value = this.expression(LEVEL.loosest);
      const extra = tokens[this.at];
      if (extra?.kind === 'stray') throw strayFault(extra);
      if (extra?.text === '##')
        throw faultAt(extra, 'an external name needs a linker; this assembler makes absolute code only');
      if (extra)
        throw faultAt(
          extra,
          extra.text === ')'
            ? 'this ) has no ( before it'
            : `expected an operator, a comma or a comment before ${extra.text}`,
        );
      if (value !== undefined && value > 0x10000) throw faultAt(tokens, `${value} does not fit in 16 bits`);
      return value;
    } finally {
      this.tokens = outer.tokens;
      this.at = outer.at;
      this.depth = outer.depth;
      this.grammar = outer.grammar;
    }
  }

  private expression(least: number): Value {
    if (++this.depth > LIMITS.parentheses)
      throw faultAt(this.tokens, `this expression nests more than ${LIMITS.parentheses} deep`);
    let left = this.operand();
    for (let token = this.tokens[this.at]; token; token = this.tokens[this.at]) {
      const operator = this.grammar.binary.get(token.text);
      if (!operator || operator.level < least) break;
      if (!operator.inManual) this.context.need('laterOperators', token);
      this.at++;
      const right = this.expression(operator.level + 1);
      if (operator.divides && right === 0) throw faultAt(token, 'division by zero');
      left = left === undefined || right === undefined ? undefined : operator.apply(left, right) + 0;
    }
    this.depth--;
    return left;
  }

  private operand(): Value {
    const { context, tokens } = this;
    const token = tokens[this.at++];
    if (!token) throw faultAt(tokens[tokens.length - 1], `expected a value after ${tokens[tokens.length - 1].text}`);
    if (token.kind === 'number') return numberValue(token, context);
    if (token.kind === 'string') return stringValue(token, context);
    if (LOCATION_SIGNS.includes(token.text) && context.takes('locationSigns', token)) return context.here;
    if (token.kind === 'stray') throw strayFault(token);
    if (token.text === '$') return context.here;
    if (token.text === '(') return this.parenthesis(token);
    const next = tokens[this.at];
    const unary = this.grammar.unary.get(token.text);
    if (unary && (token.kind === 'sign' || !this.isSymbolHere(token, next))) return this.unary(unary, token);
    if (token.kind === 'name') return this.nameOrCall(token, next);
    this.at++;
    if (token.text === '%' && /^[01]+$/.test(next?.text ?? '')) {
      context.need('laterNumbers', token);
      return Number.parseInt(next.text, 2);
    }
    const number = prefixedNumber(token, next, context);
    if (number === undefined) throw faultAt(token, `expected a value, not ${token.text}`);
    return number;
  }

  private nameOrCall(token: Token, next: Token | undefined): Value {
    const { context } = this;
    const shift = BYTE_FUNCTIONS.get(token.text);
    if (shift !== undefined && next?.text === '(' && context.takes('functions', token)) {
      const value = this.operand();
      return value === undefined ? undefined : (value >> shift) & 0xff;
    }
    const takesName = next && (next.text === '(' || (next.kind === 'name' && !BINARY_OPERATORS.has(next.text)));
    return token.text === 'DEFINED' && takesName && context.takes('functions', token)
      ? this.defined(token)
      : this.name(token);
  }

  /** True is 1, as in C and zasm, except after NOT, which would leave 1 true. */
  private defined(word: Token): number {
    const { tokens } = this;
    const truth = tokens[this.at - 2]?.text === 'NOT' ? 0xffff : 1;
    const enclosed = tokens[this.at].text === '(';
    const name = tokens[this.at + Number(enclosed)];
    this.at += enclosed ? 3 : 1;
    if (name?.kind !== 'name' || (enclosed && tokens[this.at - 1]?.text !== ')'))
      throw faultAt(word, 'DEFINED takes one name');
    return this.context.isDefined(name) ? truth : 0;
  }

  /** A program may have its own HIGH or RET. That is meant unless an operand follows. */
  private isSymbolHere(word: Token, next: Token | undefined): boolean {
    if (!next || next.text === ')') return true;
    return BINARY_OPERATORS.has(next.text) && this.context.symbols.find(this.context.keyOf(word)) !== undefined;
  }

  private unary(operator: UnaryOperator, token: Token): Value {
    if (!operator.inManual) this.context.need('laterOperators', token);
    const start = this.at;
    const calledLikeFunction = this.tokens[start]?.text === '(';
    let value = this.expression(operator.level);
    const followed = BINARY_OPERATORS.has(this.tokens[this.at]?.text);
    if (operator.takesByte && followed && !calledLikeFunction && this.context.reads('looseHighLow', token)) {
      this.at = start;
      value = this.expression(LEVEL.loosest);
    }
    return value === undefined ? undefined : operator.apply(value) + 0;
  }

  private parenthesis(open: Token): Value {
    const { tokens } = this;
    const [first, second] = [tokens[this.at], tokens[this.at + 1]];
    const instruction = INSTRUCTIONS.get(first?.text);
    let value: Value;
    if (instruction && this.isInstruction(instruction, first, second)) {
      const start = ++this.at;
      for (let depth = 0; this.at < tokens.length && (depth > 0 || tokens[this.at].text !== ')'); this.at++) {
        depth += Number(tokens[this.at].text === '(') - Number(tokens[this.at].text === ')');
      }
      value = this.at === start ? instruction.base : this.opcodeOf(instruction, first, tokens.slice(start, this.at));
    } else value = this.expression(LEVEL.loosest);
    if (tokens[this.at++]?.text !== ')') throw faultAt(open, 'this ( is never closed');
    return value;
  }

  private isInstruction({ length }: Instruction, mnemonic: Token, next: Token | undefined): boolean {
    const { context } = this;
    if (next?.text === ')') return !context.symbols.find(context.keyOf(mnemonic));
    // In (ADI -1) the sign belongs to the operand; in (HLT SHL 8) the mnemonic is a bare value.
    const signedOperand = next?.text === '-' && length === 2 && !context.symbols.find(context.keyOf(mnemonic));
    return signedOperand || !BINARY_OPERATORS.has(next?.text ?? '');
  }

  private name(token: Token): Value {
    const { context } = this;
    const { symbols } = context;
    const key = context.keyOf(token);
    symbols.used.add(key);
    const entry = symbols.find(key) ?? symbols.find(anonymousReference(token, context) ?? key);
    if (entry?.characters && entry.characters.length > 2)
      throw faultAt(token, `${token.text} names a string, which only DB can take`);
    if (entry) return entry.value;
    const register = REGISTERS.get(token.text);
    if (register !== undefined) return register;
    const instruction = INSTRUCTIONS.get(token.text);
    if (instruction) {
      context.need('bareMnemonics', token);
      return instruction.base;
    }
    if (/^\$[\dA-F]+$/.test(token.text)) return numberValue(token, context);
    if (token.text in TRUTHS && context.dialect.takesExtensions) return TRUTHS[token.text];
    if (token.text === 'NUL' && context.dialect.takesExtensions) return this.isRestEmpty();
    if (/^\$[\dA-F][\dA-F_]+$/.test(token.text) && context.takes('numbers', token)) return numberValue(token, context);
    const constant = definedConstant(token, context);
    if (constant !== undefined) return constant;
    context.complain(context.placeOf(token), 'error', () => undefinedNameMessage(token.text, symbols.globals.keys()));
    return undefined;
  }

  /** NUL swallows the rest of the operand, and is true if there was none. */
  private isRestEmpty(): number {
    const empty = this.at === this.tokens.length;
    this.at = this.tokens.length;
    return empty ? 0xffff : 0;
  }
}
