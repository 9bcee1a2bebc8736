import { InputError } from '../support/input-error.ts';
import { hex } from '../support/numbers.ts';
import { Fault } from './diagnostics.ts';

export interface Token {
  /** A `stray` is anything unreadable. It is a fault only if used, since titles and skipped blocks hold free text. */
  kind: 'name' | 'number' | 'string' | 'sign' | 'stray';
  /** In capitals, except for a string, which keeps its case and its quotes. */
  text: string;
  offset: number;
}

/** One statement's worth of a line. */
export interface Lexed {
  tokens: Token[];
  /** Where it ends: at a semicolon, a separating `!` or the end of the line. */
  end: number;
}

const TOKEN =
  /[\0- ]*(?:([A-Za-z_?@][\w?@.$]*|\.[\w?@.][\w?@.$]*|\$[A-Za-z_?@.][\w?@.$]*)|(\$?\d[\w$]*)|('(?:[^']|'')*'|"(?:[^"\\]|\\.|"")*"(?![^\s,;)])|"(?:[^"]|"")*")|(<<|>>|~~|<=|>=|<>|==|!=|&&|\|\||::|:=|##|[-+*/%#&|^~<>=!(),:;$])|(['"].*|[^\0- ]))/suy;

/** For those that scan a line's text and must pass over its strings. */
export const STRING_PATTERN = String.raw`'[^']*'|"(?:[^"\\]|\\.)*"(?![^\s,;)])|"[^"]*"`;

function endsOperand(token: Token | undefined): boolean {
  if (!token) return true;
  return token.kind === 'sign' ? [')', '$', ':', '>'].includes(token.text) : !/^\.?(EL|ELSE)?IF$/.test(token.text);
}

export function lex(text: string, from: number): Lexed {
  const tokens: Token[] = [];
  TOKEN.lastIndex = from;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    // By index, since taking a match apart as a list is several times slower.
    const { 1: name, 2: number, 3: string, 4: sign, 5: stray } = match;
    const word = name ?? number ?? string ?? sign ?? stray;
    const offset = TOKEN.lastIndex - word.length;
    // After an operand, ! starts another statement; before one, it is C's "not".
    if (sign === ';' || (sign === '!' && endsOperand(tokens.at(-1)))) return { tokens, end: offset };
    if (name || number) tokens.push({ kind: name ? 'name' : 'number', text: word.toUpperCase(), offset });
    else tokens.push({ kind: string ? 'string' : sign ? 'sign' : 'stray', text: word, offset });
  }
  return { tokens, end: text.length };
}

export function faultAt(where: Token | readonly Token[], message: Fault['message'], fatal = false): Fault {
  const [first, last] = 'kind' in where ? [where, where] : [where[0], where[where.length - 1]];
  return new Fault(message, first.offset, last.offset + last.text.length - first.offset, fatal);
}

/** Runs `work`, turning a complaint about its input into a fault at a token. */
export function blaming<Result>(token: Token, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? faultAt(token, error.message) : error;
  }
}

export function describeCharacter(character: string): string {
  const code = `U+${hex(character.codePointAt(0) as number, 4)}`;
  if (/[‘’“”„]/.test(character)) return `the curly quote ${character} (${code}); use a straight ' instead`;
  return character < '\x80' ? `the character ${character}` : `the character ${character} (${code}), which is not ASCII`;
}

export function strayFault(token: Token): Fault {
  if (!/^['"]/.test(token.text)) return faultAt(token, `cannot use ${describeCharacter(token.text)}`);
  const curly = /[‘’“”]/.exec(token.text);
  if (curly) return new Fault(`a string cannot end with ${describeCharacter(curly[0])}`, token.offset + curly.index, 1);
  return faultAt(token, 'this string has no closing quote');
}

/** Splits at the commas that are outside parentheses. */
export function splitOperands(tokens: readonly Token[]): Token[][] {
  if (tokens.length === 0) return [];
  const operands: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === '(') depth++;
    else if (token.text === ')') depth--;
    if (token.text === ',' && depth <= 0) operands.push([]);
    else operands[operands.length - 1].push(token);
  }
  return operands;
}
