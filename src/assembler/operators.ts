// Values are 16-bit. Sums and products keep their sign, so that -1 can be told from FFFFh where a byte is wanted.

/** Higher binds tighter. */
export const LEVEL = {
  loosest: 0,
  logicalOr: 1,
  logicalAnd: 2,
  or: 3,
  and: 4,
  not: 5,
  compare: 6,
  shift: 7,
  sum: 8,
  product: 9,
  /** With room below it for the signs that other assemblers put above the products. */
  tightest: 20,
} as const;

export interface BinaryOperator {
  level: number;
  inManual: boolean;
  apply(left: number, right: number): number;
  divides?: true;
}

const WORD = 0x10000;
const truth = (holds: boolean): number => (holds ? 0xffff : 0);
/** A number written wider than 16 bits stays whole, so that 2000000/9600 comes out right. */
const unsigned = (value: number): number => (value < 0 ? value & 0xffff : value);

function operators(
  level: number,
  manual: string,
  later: string,
  apply: BinaryOperator['apply'],
  divides?: true,
): [string, BinaryOperator][] {
  const spell = (names: string, inManual: boolean): [string, BinaryOperator][] =>
    names
      .split(' ')
      .filter(Boolean)
      .map((name) => [name, { level, inManual, apply, divides }]);
  return [...spell(manual, true), ...spell(later, false)];
}

/** The words compare without sign. The signs do too, except against 0, where only a signed test can be meant. */
function comparison(word: string, signs: string, holds: (difference: number) => boolean): [string, BinaryOperator][] {
  const plain = (left: number, right: number): number => truth(holds(unsigned(left) - unsigned(right)));
  return [
    ...operators(LEVEL.compare, '', word, plain),
    ...operators(LEVEL.compare, '', signs, (left, right) => (right === 0 ? truth(holds(left)) : plain(left, right))),
  ];
}

const shiftLeft = (left: number, right: number): number => (unsigned(right) > 15 ? 0 : (left << right) & 0xffff);
const shiftRight = (left: number, right: number): number => (unsigned(right) > 31 ? 0 : unsigned(left) >>> right);

export const BINARY_OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map([
  ...operators(LEVEL.product, '*', '', (left, right) => ((left % WORD) * (right % WORD)) % WORD),
  ...operators(LEVEL.product, '/', '', (left, right) => Math.floor(unsigned(left) / unsigned(right)), true),
  ...operators(LEVEL.product, 'MOD', '% #', (left, right) => unsigned(left) % unsigned(right), true),
  ...operators(LEVEL.product, 'SHL', '', shiftLeft),
  ...operators(LEVEL.product, 'SHR', '', shiftRight),
  ...operators(LEVEL.sum, '+', '', (left, right) => (left + right) % WORD),
  ...operators(LEVEL.sum, '-', '', (left, right) => (left - right) % WORD),
  ...operators(LEVEL.shift, '', '<<', shiftLeft),
  ...operators(LEVEL.shift, '', '>>', shiftRight),
  ...comparison('EQ', '= ==', (difference) => difference === 0),
  ...comparison('NE', '!= <>', (difference) => difference !== 0),
  ...comparison('LT', '<', (difference) => difference < 0),
  ...comparison('LE', '<=', (difference) => difference <= 0),
  ...comparison('GT', '>', (difference) => difference > 0),
  ...comparison('GE', '>=', (difference) => difference >= 0),
  ...operators(LEVEL.and, 'AND', '&', (left, right) => left & right & 0xffff),
  ...operators(LEVEL.or, 'OR', '|', (left, right) => (left | right) & 0xffff),
  ...operators(LEVEL.or, 'XOR', '^', (left, right) => (left ^ right) & 0xffff),
  ...operators(LEVEL.logicalAnd, '', '&&', (left, right) => truth(left !== 0 && right !== 0)),
  ...operators(LEVEL.logicalOr, '', '||', (left, right) => truth(left !== 0 || right !== 0)),
]);

export interface UnaryOperator {
  /** It applies to everything after it that binds at least this tightly. */
  level: number;
  inManual: boolean;
  apply(value: number): number;
  takesByte?: true;
}

const high = (value: number): number => (value >> 8) & 0xff;
const low = (value: number): number => value & 0xff;
const complement = (value: number): number => ~value & 0xffff;

export const UNARY_OPERATORS: ReadonlyMap<string, UnaryOperator> = new Map<string, UnaryOperator>([
  ['+', { level: LEVEL.product, inManual: true, apply: (value) => value }],
  ['-', { level: LEVEL.product, inManual: true, apply: (value) => -value % WORD }],
  ['NOT', { level: LEVEL.not, inManual: true, apply: complement }],
  ['~', { level: LEVEL.tightest, inManual: false, apply: complement }],
  ['!', { level: LEVEL.tightest, inManual: false, apply: (value) => truth(value === 0) }],
  ['~~', { level: LEVEL.tightest, inManual: false, apply: (value) => truth(value === 0) }],
  ['HIGH', { level: LEVEL.tightest, inManual: false, apply: high, takesByte: true }],
  ['LOW', { level: LEVEL.tightest, inManual: false, apply: low, takesByte: true }],
  ['>', { level: LEVEL.tightest, inManual: false, apply: high }],
  ['<', { level: LEVEL.tightest, inManual: false, apply: low }],
]);

export interface Grammar {
  binary: ReadonlyMap<string, BinaryOperator>;
  unary: ReadonlyMap<string, UnaryOperator>;
}

export const OUR_GRAMMAR: Grammar = { binary: BINARY_OPERATORS, unary: UNARY_OPERATORS };
