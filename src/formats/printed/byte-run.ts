// Finds where a line's bytes end and its remark, source or text column begins.
import { INSTRUCTIONS } from '../../assembler/instruction-set.ts';
import { OPCODES } from '../../cpu/opcodes.ts';
import type { Line, Sheet, Word } from './lines.ts';
import { bytesIn, type Notation, resemblesNumber, whyNoByte } from './notations.ts';

export interface ByteRun {
  words: Word[];
  /** The bytes of each word. */
  groups: number[][];
  /** What follows is a dump's text column. */
  hasText?: boolean;
  fault?: string;
}

const WIDEST_DUMP = 64;
const WIDE_GAP = 3;

/** Whether the first byte is the opcode of the mnemonic beside it; nothing if there is no mnemonic. */
export function agrees({ statement, words }: Line, opcode: number): boolean | undefined {
  if (!statement || !INSTRUCTIONS.has(statement.name)) return undefined;
  if (OPCODES[opcode].mnemonic === statement.name) return true;
  const isRemark =
    /^(in|out|add|call|push|pop)$|^[A-Z][a-z]/.test(words[statement.at].text) && words.length > statement.at + 2;
  return isRemark ? undefined : false;
}

function isTextOf(bytes: number[], column: string): boolean {
  const shown = bytes.filter((byte) => byte !== 0x20);
  const text = column.replace(/\s/g, '');
  const inner = text.length === shown.length + 2 && /^[|*>["'].*[|*<\]"']$/.test(text) ? text.slice(1, -1) : text;
  if (inner.length !== shown.length) return false;
  return shown.every((byte, at) => inner.charCodeAt(at) === (byte & 0x7f) || /[^!-\-/-~]/.test(inner[at]));
}

/** How many of the words come before a text column that spells them out, if there is one. */
function wordsBeforeText({ text }: Line, words: Word[], groups: number[][]): number | undefined {
  if (words.length > WIDEST_DUMP) return undefined;
  for (let count = words.length; count > 0; count--) {
    const last = words[count - 1];
    const rest = text.slice(last.offset + last.text.length);
    if (!/\S/.test(rest) || (count < 8 && !/^(\s\s|\t| \|)/.test(rest))) continue;
    if (isTextOf(groups.slice(0, count).flat(), rest)) return count;
  }
  return undefined;
}

/** A remark may begin with a number, and a listing has line numbers and T-states, but each is set apart. */
function wordsBeforeGap(words: Word[], next: Word | undefined, { remarkColumn }: Sheet): number {
  const narrowest = [...words.slice(1), next].reduce((least, word) => Math.min(least, word?.gap ?? least), Infinity);
  const at = words.findIndex(
    ({ gap, column }, index) =>
      index > 0 && ((gap > 1 && column === remarkColumn) || (gap >= WIDE_GAP && gap > narrowest && index % 8 !== 0)),
  );
  return at < 0 ? words.length : at;
}

function wordsInInstruction(groups: number[][]): number {
  let left: number = OPCODES[groups[0][0]].length;
  let count = 0;
  while (left > 0 && count < groups.length) left -= groups[count++].length;
  return count;
}

/** Some tables give each byte again in another base. */
const repeats = ({ digits }: Word, byte: number, { base }: Notation): boolean =>
  [2, 8, 10, 16].some(
    (other) => other !== base && byte.toString(other) === digits.toLowerCase().replace(/^0+(?=.)/, ''),
  );

/** Whether the word that ends the bytes was meant to be one of them. */
function isSpoiltByte(line: Line, at: number, groups: number[][], notation: Notation, sheet: Sheet): boolean {
  const { words, statement } = line;
  const word = words[at];
  if (word.after === ':' || at === statement?.at) return false;
  if (groups.length > 0) {
    const [opcode] = groups[0];
    if (repeats(word, opcode, notation)) return false;
    if (agrees(line, opcode) && groups.flat().length >= OPCODES[opcode].length) return false;
    if (word.gap > 1 && word.column === sheet.remarkColumn) return false;
  }
  const following = words.slice(at + 1);
  const amongNumbers = following.every(({ isNumeric }) => isNumeric);
  const isByteWide = word.digits.length === notation.width;
  const isSetApart = groups.length > 0 && word.gap > 1 && word.gap > words[at - 1].gap;
  if (!resemblesNumber(word)) {
    const mayBeHex = notation.base === 16 && /^[A-FOIl]{2}$/.test(word.text);
    if (mayBeHex && groups.length > 0 && agrees(line, groups[0][0])) return true;
    return isByteWide && !isSetApart && amongNumbers && (mayBeHex || (groups.length > 0 && following.length > 1));
  }
  if (
    statement?.at === at + 1 &&
    /^[a-z]/i.test(word.text) &&
    (groups.length === 0 ? !isByteWide : !agrees(line, groups[0][0]))
  )
    return false;
  if (isSetApart) return amongNumbers && !sheet.hasSource;
  return isByteWide || amongNumbers || (groups.length === 0 ? statement !== undefined : following[0].isNumeric);
}

/** The bytes that begin at a word. */
export function byteRunAt(line: Line, from: number, notation: Notation, sheet: Sheet): ByteRun {
  const { statement } = line;
  const end = statement && statement.at >= from ? statement.at : line.words.length;
  const groups: number[][] = [];
  for (let at = from; at < end; at++) {
    const word = line.words[at];
    const beginsRemark =
      /^[Bb]e$/.test(word.text) && line.words[at + 1]?.gap === 1 && at + 1 < end && !line.words[at + 1].isNumeric;
    const group = word.after === ':' || beginsRemark ? undefined : bytesIn(word, notation);
    // Among single bytes, a longer word is an instruction's address or no data at all.
    const isOutOfPlace =
      group &&
      group.length > 1 &&
      groups[0]?.length === 1 &&
      (group.length > 2 || OPCODES[groups[0][0]].length !== 3 || at > from + 1);
    if (
      !group ||
      (isOutOfPlace &&
        !(sheet.hasSource && statement?.name !== 'DB' && /\d/.test(word.text) && word.gap === 1 && group.length === 2))
    )
      break;
    groups.push(group);
  }
  const words = line.words.slice(from, from + groups.length);
  const first = (count: number): ByteRun => ({ words: words.slice(0, count), groups: groups.slice(0, count) });
  const next: Word | undefined = line.words[from + groups.length];
  if (groups.length > 0) {
    const beforeText = wordsBeforeText(line, words, groups);
    if (beforeText) return { ...first(beforeText), hasText: true };
    const isInstruction = agrees(line, groups[0][0]) && !line.text.includes('!');
    const count = isInstruction
      ? wordsInInstruction(groups)
      : next || sheet.hasSource
        ? wordsBeforeGap(words, next, sheet)
        : words.length;
    if (count < words.length) return first(count);
  }
  if (!next || !isSpoiltByte(line, from + groups.length, groups, notation, sheet)) return { words, groups };
  return { words, groups, fault: `${next.text.slice(0, 20)} ${whyNoByte(next, notation)}` };
}
