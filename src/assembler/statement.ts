// Finds the label, operation and operands in a statement's tokens.

import { isForeignMnemonic } from './hints.ts';
import { INSTRUCTIONS } from './instruction-set.ts';
import { BINARY_OPERATORS } from './operators.ts';
import type { Token } from './tokens.ts';

export interface Label {
  token: Token;
  /** Two make a label in a macro global. */
  colons: number;
}

export interface Statement {
  lineNumber?: Token;
  labels: Label[];
  operation?: Token;
  operands: Token[];
}

/** `soft` words are directives that programs also use as labels, such as TITLE and ERROR. `naming` ones are EQU's kind. */
export type WordKind = 'operation' | 'soft' | 'naming' | undefined;

const COLONS = new Map([
  [':', 1],
  ['::', 2],
]);

function startsOperand(token: Token | undefined): boolean {
  return token !== undefined && token.text !== ',' && !BINARY_OPERATORS.has(token.text);
}

export function takesNoOperand({ text }: Token): boolean {
  const instruction = INSTRUCTIONS.get(text);
  return instruction?.length === 1 && instruction.fields.length === 0;
}

/** Whether a word with no colon after it is a label all the same. */
function isBareLabel(tokens: Token[], at: number, leftmost: boolean, kindOf: (word: string) => WordKind): boolean {
  const word = tokens[at];
  const next = tokens.at(at + 1);
  const third = tokens.at(at + 2);
  const kind = kindOf(word.text);
  const nextKind = next && kindOf(next.text);
  // With a macro argument left empty, IF X = 0 comes out as IF = 0.
  if (nextKind === 'naming' && next?.kind === 'sign' && kind === 'operation' && !INSTRUCTIONS.has(word.text))
    return false;
  if (nextKind === 'naming')
    return !kind || leftmost
      ? kind !== 'operation' || third !== undefined
      : startsOperand(third) || next?.text === 'MACRO';
  if (kind === 'soft') return leftmost && (!next || nextKind === 'operation');
  if (kind) return leftmost && nextKind === 'operation' && (startsOperand(third) || (!third && takesNoOperand(word)));
  if (!next) return leftmost || !isForeignMnemonic(word.text);
  if (nextKind) return leftmost || nextKind === 'operation';
  // One of the two is misspelt. It is the first if the second could be its operand.
  return (
    leftmost && next.kind === 'name' && next.text.length > 1 && third?.text !== ',' && !isForeignMnemonic(word.text)
  );
}

export function parseStatement(tokens: Token[], kindOf: (word: string) => WordKind): Statement {
  const numbered = tokens[0]?.kind === 'number' && /^\d+$/.test(tokens[0].text) && tokens[1]?.text !== ':';
  const labels: Label[] = [];
  let at = Number(numbered);
  while (tokens[at]?.kind === 'name') {
    const token = tokens[at];
    const colons = COLONS.get(tokens[at + 1]?.text) ?? 0;
    const leftmost = token.offset <= (numbered ? tokens[0].offset + tokens[0].text.length + 1 : 0);
    const mayBeBare = labels.length === 0 || kindOf(tokens[at + 1]?.text) === 'naming';
    if (!colons && !(mayBeBare && isBareLabel(tokens, at, leftmost, kindOf))) break;
    labels.push({ token, colons });
    at += colons ? 2 : 1;
  }
  const operation = tokens[at];
  // Numbered sources put their * comments after the number.
  if (numbered && operation?.text === '*' && labels.length === 0)
    return { lineNumber: tokens[0], labels, operands: [] };
  return { lineNumber: numbered ? tokens[0] : undefined, labels, operation, operands: tokens.slice(at + 1) };
}

/** On a numbered line, as those assemblers had it, a comment needs no semicolon: it starts after the operands. */
export function withoutBareComment(operands: Token[]): Token[] {
  const end = operands.findIndex((token, index) => {
    const before = operands[index - 1];
    const spaced = before && token.offset > before.offset + before.text.length;
    return (
      spaced &&
      startsOperand(token) &&
      startsOperand(before) &&
      token.text !== ')' &&
      !/^(NOT|HIGH|LOW|\()$/.test(before.text)
    );
  });
  return end < 0 ? operands : operands.slice(0, end);
}
