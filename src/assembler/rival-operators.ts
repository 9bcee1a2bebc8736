// How other assemblers read the operators that are written as signs. These only find doubts; they never make bytes.
import {
  BINARY_OPERATORS,
  type BinaryOperator,
  type Grammar,
  LEVEL,
  UNARY_OPERATORS,
  type UnaryOperator,
} from './operators.ts';
import type { Token } from './tokens.ts';

export interface Rival extends Grammar {
  name: string;
  /** An expression with none of these reads the same, or is not written for this assembler. */
  signs: ReadonlySet<string>;
}

type Apply = BinaryOperator['apply'];

/** At least 32 bits, with a sign. */
const WIDE_ARITHMETIC: Record<string, Apply> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => Math.trunc(left / right),
  '%': (left, right) => left % right,
  '#': (left, right) => left % right,
  '<<': (left, right) => left * 2 ** right,
  '>>': (left, right) => Math.floor(left / 2 ** right),
};
const CONDITION_SIGNS = '= == != <> < <= > >= && ||'.split(' ');

/** `tighter` are the signs that bind more tightly than `*`, loosest group first. In both rivals, truth is 1. */
function grammar(tighter: string[][], meanings: Record<string, Apply>): Grammar {
  const binary = [...BINARY_OPERATORS].map(([sign, ours]): [string, BinaryOperator] => {
    const rank = tighter.findIndex((group) => group.includes(sign));
    const sameOrOne: Apply = CONDITION_SIGNS.includes(sign) ? (left, right) => ours.apply(left, right) & 1 : ours.apply;
    const level = rank < 0 ? ours.level : LEVEL.product + 1 + rank;
    return [sign, { ...ours, level, apply: meanings[sign] ?? sameOrOne }];
  });
  const unary = [...UNARY_OPERATORS].map(([sign, ours]): [string, UnaryOperator] => {
    if (sign === '!' || sign === '~~') return [sign, { ...ours, apply: (value) => Number(value === 0) }];
    return [sign, sign === '+' || sign === '-' ? { ...ours, level: LEVEL.tightest } : ours];
  });
  return { binary: new Map(binary), unary: new Map(unary) };
}

const BIT_SIGNS = ['&', '|', '^', '<<', '>>', '!', '~~'];

/** The rival where a source gives no sign of its assembler. Such a source may well count on 16-bit arithmetic. */
export const ZASM: Rival = {
  name: 'zasm',
  signs: new Set([...BIT_SIGNS, ...CONDITION_SIGNS]),
  ...grammar(
    [
      ['&', '|', '^'],
      ['<<', '>>'],
    ],
    {},
  ),
};

export const MACROASSEMBLER_AS: Rival = {
  name: 'Macroassembler AS',
  signs: new Set([...ZASM.signs, '/', '#']),
  ...grammar([['^'], ['|'], ['&'], ['<<', '>>']], { ...WIDE_ARITHMETIC, '^': (left, right) => left ** right }),
};

/** AS's `><` mirrors bits. We read it as a comparison with a low byte. */
export function mirrorSignIn(tokens: readonly Token[]): Token | undefined {
  return tokens.find(
    ({ text, offset }, at) =>
      at > 0 && text === '>' && tokens[at + 1]?.text === '<' && tokens[at + 1].offset === offset + 1,
  );
}
