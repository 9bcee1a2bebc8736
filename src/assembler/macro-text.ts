// The text handling of macros: reading a call's arguments, and putting them into a body line.
import { Fault } from './diagnostics.ts';

export interface Argument {
  text: string;
  offset: number;
  /** It was in angle brackets, which are now off, and so is text in any dialect. */
  bracketed: boolean;
}

const STRING = /'(?:[^']|'')*'|"(?:[^"]|"")*"/y;

/** Reads a comma-separated list from `from`. Gives also where the statement ends. */
export function readArguments(line: string, from: number): { list: Argument[]; end: number } {
  const list: Argument[] = [];
  let argument: Argument = { text: '', offset: from, bracketed: false };
  let brackets = 0;
  let parentheses = 0;
  let at = from;
  const finish = (): void => {
    list.push({ ...argument, text: argument.text.trim() });
    argument = { text: '', offset: at + 1, bracketed: false };
  };
  for (; at < line.length; at++) {
    const character = line[at];
    STRING.lastIndex = at;
    const string = STRING.exec(line)?.[0];
    const blankSoFar = argument.text === '' && !argument.bracketed;
    if (string) {
      argument.text += string;
      at += string.length - 1;
    } else if (character === '<' && (brackets > 0 || (blankSoFar && line.includes('>', at)))) {
      if (brackets++ > 0) argument.text += character;
      argument.bracketed = true;
    } else if (brackets > 0) {
      if (character !== '>' || --brackets > 0) argument.text += character;
    } else if (character === '!' && /[,;<>!%&]/.test(line[at + 1] ?? '')) argument.text += line[++at];
    else if (character === ';' || (character === '!' && line[at + 1] !== '=')) break;
    else if (character === ',' && parentheses <= 0) finish();
    else if (blankSoFar && character <= ' ') argument.offset = at + 1;
    else {
      parentheses += Number(character === '(') - Number(character === ')');
      argument.text += character;
    }
  }
  if (brackets > 0) throw new Fault('this < is never closed', argument.offset, 1);
  if (list.length > 0 || argument.text || argument.bracketed) finish();
  return { list, end: at };
}

const PIECE = /;;.*|['"]|(&?)([\w?@.$]+)(&?)/g;

/** Inside a string, only a name with & beside it is replaced. An & that joins a parameter to its neighbour vanishes. */
export function substitute(text: string, argumentFor: (word: string) => string | undefined): string {
  let quote = '';
  /** The & between two words is seen only with the first. */
  let joinedUpTo = -1;
  let result = '';
  let copied = 0;
  PIECE.lastIndex = 0;
  for (let match = PIECE.exec(text); match; match = PIECE.exec(text)) {
    const [whole, before, word, after] = match;
    const { index } = match;
    if (word === undefined) {
      if (whole.length > 1 && !quote) return result + text.slice(copied, index);
      if (whole.length > 1) PIECE.lastIndex = index + 1;
      else if (!quote || quote === whole) quote = quote ? '' : whole;
      continue;
    }
    const joined = before || after || joinedUpTo === index;
    const argument = quote && !joined ? undefined : argumentFor(word.toUpperCase());
    if (argument === undefined) {
      // Leave the & for the next word to claim.
      if (after) PIECE.lastIndex--;
      continue;
    }
    result += text.slice(copied, index) + argument;
    copied = PIECE.lastIndex;
    if (after) joinedUpTo = copied;
  }
  return result + text.slice(copied);
}
