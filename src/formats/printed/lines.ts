// Cuts printed text into words, and finds what can be known of a line without knowing the table's layout.
import { INSTRUCTIONS } from '../../assembler/instruction-set.ts';
import { type Numeral, numeralOf, resemblesNumber } from './notations.ts';

export interface Word extends Numeral {
  text: string;
  /** Where it begins in the line's text, and on the page. */
  offset: number;
  column: number;
  /** The width of the space before it. */
  gap: number;
  /** The punctuation that follows it, such as a colon. */
  after: string;
  isNumeric: boolean;
}

export interface Statement {
  /** The index of its word. */
  at: number;
  /** In capitals, and for a directive the usual name. */
  name: string;
}

export interface Line {
  number: number;
  text: string;
  words: Word[];
  statement?: Statement;
}

export interface Sheet {
  lines: Line[];
  /** Many of its lines have assembly language on them. */
  hasSource: boolean;
  /** Where remarks most often begin. */
  remarkColumn?: number;
}

const DIRECTIVES = new Map(
  Object.entries({
    DB: 'DB DEFB DEFM DM BYTE TEXT ASC ASCII DEFC DEFZ',
    DW: 'DW DEFW WORD',
    DS: 'DS DEFS BLOCK ALIGN',
    ORG: 'ORG ASEG CSEG DSEG',
    PHASE: 'PHASE',
    DEPHASE: 'DEPHASE',
    EQU: 'EQU DEFL',
    END: 'END',
  }).flatMap(([usual, names]) => names.split(' ').map((name) => [name, usual] as const)),
);
/** Directives only with a dot in front, since remarks use them too. */
const PLAIN_ENGLISH = /^(BYTE|TEXT|WORD|BLOCK|ASCII)$/i;
const TAB_COLUMNS = 8;
/** What a tab or a bar counts as, so that cells are evenly spaced whatever their widths. */
const CELL_GAP = 4;
const FURTHEST_STATEMENT = 24;

const blank = (text: string): string => ' '.repeat(text.length);

function wordsOf(text: string): Word[] {
  const bare = text
    .replace(/(?<=^|[\s,])(['"])[^'"]{0,200}\1|\([^()]{0,40}\)/g, (aside) =>
      aside[0] === '(' ? blank(aside) : '~'.repeat(aside.length),
    )
    .replace(/(;|\/\/|\/\*|(?<!\S)#(?![\da-f]{2}\b)).*/i, '');
  const words: Word[] = [];
  let [end, column] = [0, 0];
  for (const { 0: word, index } of bare.matchAll(
    /\d+(?=\.(?:\d|\s|$))|(?:[^\s,|:/`=.+>-]|(?<!\d)\.(?=[a-z.]))[^\s,|:/`=+]*/gi,
  )) {
    const between = bare.slice(end, index);
    for (const character of between) column += character === '\t' ? TAB_COLUMNS - (column % TAB_COLUMNS) : 1;
    const cells = between.match(/[\t|]/g)?.length;
    end = index + word.length;
    const { digits, marked, relocation } = numeralOf(word);
    words.push({
      text: word,
      digits,
      marked,
      relocation,
      offset: index,
      column,
      gap: cells ? cells * CELL_GAP : between.replace(/\S/g, '').length,
      after: /^(?:[.,]|\s{0,2}[:=/])/.exec(bare.slice(end, end + 3))?.[0].trim() ?? '',
      isNumeric: /^([\da-f]{2})+$/i.test(digits) || resemblesNumber({ digits, marked }),
    });
    column += word.length;
  }
  return words;
}

function keywordOf({ text, after }: Word): string | undefined {
  if (after === ':' || text.length > 8 || PLAIN_ENGLISH.test(text)) return undefined;
  const name = text.replace(/^\.|!$/g, '').toUpperCase();
  return INSTRUCTIONS.has(name) ? name : DIRECTIVES.get(name);
}

/** DB and DEFB are hex numbers too, but not when they lead a line or a column, and operands follow. */
function isPlainlyData(words: Word[], at: number): boolean {
  const [previous, word, next] = [words[at - 1], words[at], words[at + 1]];
  if (!next || word.after !== '' || /^cc$/i.test(word.text)) return false;
  const leads =
    at === 0 || !previous.isNumeric || (at === 1 && previous.after === ':' && /^[a-z]/i.test(previous.text));
  const hasOperands = next.after === ',' || next.marked !== undefined || next.text[0] === '~';
  const isAlone = words.length === at + 2 && !/^([\da-f]{2})+$/i.test(next.text) && !keywordOf(next);
  return leads ? hasOperands || isAlone : hasOperands && word.gap > Math.max(1, at > 1 ? previous.gap : 0);
}

/** DB and CC are hex bytes too. */
function isKeywordNotByte(words: Word[], at: number): boolean {
  const [word, next] = [words[at], words[at + 1]];
  const before = words.slice(0, at);

  if (at > 1 && word.gap > 2 && word.gap > words[at - 1].gap && !words[at + 2]?.isNumeric) return true;
  if (!next || (word.gap === 1 && next.gap > TAB_COLUMNS)) return false;
  if (words.slice(at + 1, at + 6).some((each) => (!each.isNumeric || each.gap > 2) && keywordOf(each))) return false;
  if (/^cc$/i.test(word.text)) return before.some(({ text }) => /^(dc|334)/i.test(text));
  if (!/^[\da-f]{2}$/i.test(next.text) || next.after === ',' || before.some(({ isNumeric }) => !isNumeric)) return true;
  if (words[at + 2]?.isNumeric) return false;
  return (
    (at > 1 && word.gap > 1) ||
    (at === 2 && before[1].text !== next.text && Number.parseInt(before[1].text, 16) === Number(next.text))
  );
}

/** The mnemonic or directive that follows the numbers and perhaps a label. One further on is part of a remark. */
function statementOf(words: Word[], hasSource: boolean): Statement | undefined {
  let labels = 0;
  for (const [at, word] of words.slice(0, FURTHEST_STATEMENT).entries()) {
    const name = keywordOf(word);
    if (name && (!word.isNumeric || isPlainlyData(words, at) || (hasSource && isKeywordNotByte(words, at)))) {
      // A label may be spelt like a mnemonic, and M80 marks an included line with a C.
      const next = words[at + 1] && keywordOf(words[at + 1]);
      const isLabel = next === 'EQU' || (next && INSTRUCTIONS.get(name)?.length === 2 && words[at + 1].gap > 1);
      return next && isLabel ? { at: at + 1, name: next } : { at, name };
    }
    if (!word.isNumeric && word.text !== 'C' && ++labels > 1) break;
  }
  return undefined;
}

const BIT_GROUPS =
  /(?<![\w.])(?:[01] [01]{3} [01]{3} [01]{3} [01]{3} [01]{3}|[01]{2} [01]{3} [01]{3}|[01]{4} [01]{4})(?!\w)/g;
const SPOILT_BIT_GROUPS = /(?<![\w.])(?:[\dOoIl]{2} [\dOoIl]{2,4} [\dOoIl]{2,4}|[\dOoIl]{4} [\dOoIl]{4})(?!\w)/g;

/** Makes one word of `00 111 010`, if the text is written so. */
function joinBits(lines: string[]): string[] {
  const numbered = lines.filter((line) => /\d\d \d\d/.test(line));
  if (numbered.filter((line) => line.search(BIT_GROUPS) >= 0).length * 2 <= numbered.length) return lines;
  const join = (groups: string): string => groups.replaceAll(' ', '').padEnd(groups.length);
  const joinSpoilt = (groups: string): string => (/[2-9].*[2-9]/.test(groups) ? groups : join(groups));
  return lines.map((line) => line.replace(BIT_GROUPS, join).replace(SPOILT_BIT_GROUPS, joinSpoilt));
}

/** Takes off what particular programs put round the address and the bytes. */
function plainLine(line: string, isEntry: boolean): string {
  return (
    line
      .replace(/[\0-\x08\x0b-\x1f\ufeff\u200b]/g, '')
      .replace(/[\xa0\u2000-\u200a\u202f]/g, ' ')
      .replace(/[\u2010-\u2015\u2190-\u21ff\u2500\u2022]/g, '-')
      .replace(/\u2502/g, '|')
      .replace(/\\x(?=[\da-f]{2})/gi, ' $')
      // A spreadsheet's quotes and semicolons.
      .replace(/^"[^"]*"([,;\t]"[^"]*")*$/, (cells) => cells.replace(/"[,;]"/g, '\t').replaceAll('"', ''))
      .replace(/^\w+(;[\da-f]+)+(?=;|$)/i, (cells) => cells.replaceAll(';', ','))
      // AS: the depth of inclusion and the line's number, and the value of an EQU or an IF.
      .replace(/^(\(\d+\))? {0,12}\d+\/(?= {0,12}[\dA-F.]+ :)/, blank)
      .replace(/^ {1,30}[\dA-F.]+ : [=[].*/, '')
      // Digital Research's ASM leaves no space between a fifth byte and a label.
      .replace(
        /^( ?[\dA-F]{4}[ +][\dA-F]{10})(?=[\w$?@]{1,20}(:|\s+[A-Za-z]{2,4}\s+[^\s.])|[A-Z]{2,4}\s.*[,'!])/,
        '$1 ',
      )
      // Intel's assembler: the depth of macros.
      .replace(/^( +[\dA-F]{4}) \d (?=[\dA-F]* *\+)/, '$1   ')
      // MAC: the value of a SET.
      .replace(/^( ?[\dA-F]{4}) #( +\S+\s+)SET\b/i, '$1 =$2EQU')
      // CUTER's and SOLOS's commands.
      .replace(/^EN(?:T|TR|TER)? +([\dA-F]{1,4})\b/i, (all, address) => (isEntry ? `${address}:` : all))
  );
}

function commonest(values: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1])[0]?.[0];
}

/** Takes out a column of line numbers that stands after the bytes, since on a line with no bytes it would pass for them. */
function dropLineNumbers(lines: Line[]): boolean {
  const endOf = ({ column, text }: Word): number => column + text.length;
  const isCount = ({ text, gap }: Word): boolean => gap > 1 && /^[1-9]\d*$/.test(text);
  const end = commonest(
    lines.flatMap(({ words: [first] }) => (first?.column > 12 && isCount(first) ? endOf(first) : [])),
  );
  const isNumber = (word: Word): boolean => endOf(word) === end && isCount(word);
  const numbers = lines.flatMap(({ words }) => words.find(isNumber) ?? []).map(({ text }) => Number(text));
  const rising = numbers.filter((number, at) => number === numbers[at - 1] + 1).length;
  const followsBytes = lines.some(({ words }) => words.findIndex(isNumber) > 1);
  if (!followsBytes || rising * 2 < numbers.length) return false;
  for (const line of lines) {
    const at = line.words.findIndex(isNumber);
    const [number] = at < 0 ? [] : line.words.splice(at, 1);
    if (number && line.words[at]) line.words[at].gap += number.gap + number.text.length;
  }
  return true;
}

export function sheetOf(texts: string[]): Sheet {
  const isEntry = texts.some(
    (text) => /^EN(T|TR|TER)? +[\dA-F]{1,4}\s*$/.test(text) || /(^|\b[\dA-F]{2} ?)\/\s*$/i.test(text),
  );
  const lines = joinBits(texts.map((text) => plainLine(text, isEntry))).map((text, index): Line => {
    const words = wordsOf(text);
    return { number: index + 1, text, words, statement: statementOf(words, false) };
  });
  // Some listings count statements as well as lines.
  if (lines.some(({ statement }) => statement) && dropLineNumbers(lines)) {
    dropLineNumbers(lines);
    for (const line of lines) line.statement = statementOf(line.words, false);
  }
  const numbered = lines.filter(({ words }) => words[0]?.isNumeric);
  const statements = lines.filter(({ statement, words }) => statement && words.some(({ isNumeric }) => isNumeric));
  const hasSource = statements.length > 0 && statements.length * 5 >= Math.min(numbered.length, 50);
  if (hasSource) for (const line of lines) line.statement = statementOf(line.words, true);
  const remarkColumn = commonest(numbered.flatMap(({ words }) => words.find((word) => !word.isNumeric)?.column ?? []));
  return { lines, hasSource, remarkColumn };
}
