// Reads every line in one layout. Whether that layout is the right one is judged elsewhere.

import { OPCODES } from '../../cpu/opcodes.ts';
import { MEMORY_BYTES } from '../../machine/constants.ts';
import { agrees, byteRunAt } from './byte-run.ts';
import { type Address, addressAt, type Layout } from './layouts.ts';
import type { Line, Sheet, Word } from './lines.ts';
import { bytesIn, valueIn } from './notations.ts';

export interface Row {
  line: Line;
  /** The line's own number, as printed. */
  step?: number;
  address?: Address;
  /** The words that hold its bytes, and the bytes of each. */
  words: Word[];
  groups: number[][];
  bytes: number[];
  agrees?: boolean;
  /** There is nothing on it but numbers and what is plainly not part of them. */
  isPure: boolean;
  /** A dump's `*`: the row above, again and again. */
  repeats?: boolean;
  fault?: string;
  /** It may be a sentence that happens to begin with a number, so it is left out, aloud. */
  isDoubtful?: boolean;
}

/** Where the bytes begin, on the lines whose mnemonics vouch for them. */
interface ByteColumn {
  left: number;
  right: number;
}

const COLUMN_SLACK = 6;
const SYMBOLS_HEADING = /^\W*(symbols?( table)?|macros|cross.reference)\b[^a-z]*(\(.*)?$/i;

/** In `LDA 072`, the bytes begin at the opcode, which tells them from an operand. */
function opcodeAfterMnemonic(line: Line, { notation }: Layout): number {
  const after = line.statement?.at ?? line.words.length;
  return line.words.findIndex((word, at) => {
    const opcode = at > after && line.words[at - 1].after !== ',' ? bytesIn(word, notation)?.[0] : undefined;
    return opcode !== undefined && !word.marked && agrees(line, opcode);
  });
}

function rowOf(line: Line, layout: Layout, sheet: Sheet, column?: ByteColumn): Row | undefined {
  const { words, statement } = line;
  if (statement?.name === 'EQU' || words.length === 0) return undefined;
  const isIndented = (at: number): boolean => column !== undefined && words[at]?.column >= column.left;
  const step =
    layout.numbered && !isIndented(0) && /^\d+[)~]?$/.test(words[0].text) && words[1]?.gap > 0
      ? Number.parseInt(words[0].text, 10)
      : undefined;
  let at = step === undefined ? 0 : 1;
  let address =
    isIndented(at) || at === statement?.at || (layout.numbered && at === 0) ? undefined : addressAt(words, at, layout);
  // Alone or before its remark, a number that could be a byte is one.
  const following = words[at + 1];
  if (
    address?.words === 1 &&
    !address.standsOut &&
    !following?.isNumeric &&
    following?.after !== ':' &&
    !statement &&
    bytesIn(words[at], layout.notation)
  )
    address = undefined;
  at += address?.words ?? 0;
  // A label may stand between the address and the bytes.
  const [label, next] = [words[at], words[at + 1]];
  if (
    label?.after === ':' &&
    /^[a-z]\w{0,7}$/i.test(label.text) &&
    next?.isNumeric &&
    statement?.at !== at + 1 &&
    !/\/|:.*:/.test(line.text)
  )
    at++;
  const isTooFar = column !== undefined && words[at]?.column > column.right + COLUMN_SLACK;
  let run = isTooFar ? { words: [], groups: [] } : byteRunAt(line, at, layout.notation, sheet);
  if (run.groups.length === 0 && statement && !column) {
    const opcodeAt = opcodeAfterMnemonic(line, layout);
    if (opcodeAt >= 0) {
      run = byteRunAt(line, opcodeAt, layout.notation, sheet);
      const addressFrom = opcodeAt - (layout.addressing?.split ? 2 : 1);
      if (at === 0 && addressFrom > statement.at && words[addressFrom].gap > 1)
        address = addressAt(words, addressFrom, layout);
      at = opcodeAt;
    }
  }
  const bytes = run.groups.flat();
  const isPure = run.hasText === true || words.slice(at + run.words.length).every(({ isNumeric }) => isNumeric);
  if (address && address.value >= MEMORY_BYTES) address = { ...address, value: 0, fault: 'this is no address in 64K' };
  const row = {
    line,
    step,
    address,
    words: run.words,
    groups: run.groups,
    bytes,
    isPure,
    fault: address?.fault ?? run.fault,
  };
  if (bytes.length > 0) return { ...row, agrees: run.hasText ? undefined : agrees(line, bytes[0]) };
  if (run.fault) return row;
  const saysWhere = isPure || label?.after === ':' || (statement !== undefined && (address?.standsOut || column));
  return address && !address.fault && saysWhere ? row : undefined;
}

/** Cuts a line where each of the tables that stand side by side begins. */
function cellsOf(line: Line, layout: Layout): Line[] {
  const { words } = line;
  if (line.statement?.at === 0) return [line];
  const starts = [0];
  for (let at = 2; at < words.length; at++) {
    const address = addressAt(words, at, layout);
    const byte = address && words[at + address.words];
    if (!address || !byte || !bytesIn(byte, layout.notation) || at - starts[starts.length - 1] <= address.words)
      continue;
    const isSetApart = words[at].gap > (words[at - 1].isNumeric ? byte.gap : 1);
    if (layout.columns === 'pairs' || address.standsOut || isSetApart) starts.push(at);
  }
  return starts.map((from, index) => {
    const to = starts[index + 1];
    const statement = line.statement && from === 0 && line.statement.at < (to ?? Infinity) ? line.statement : undefined;
    return { ...line, text: line.text.slice(0, words[to]?.offset), words: words.slice(from, to), statement };
  });
}

function byteColumnOf(sheet: Sheet, layout: Layout): ByteColumn | undefined {
  if (!layout.addressing || layout.columns) return undefined;
  const rows = sheet.lines.flatMap(
    (line) => ((line.statement || !sheet.hasSource) && rowOf(line, layout, sheet)) || [],
  );
  const led = rows.filter(
    ({ address, words, line }) =>
      address && words[0] && line.words.indexOf(words[0]) < (line.statement?.at ?? Infinity),
  );
  const vouched = sheet.hasSource ? led.filter((row) => row.agrees) : led.slice(0, 1);
  if (vouched.length === 0) return undefined;
  const columns = vouched.map(({ words }) => words[0].column).sort((one, other) => one - other);
  return { left: columns[0], right: sheet.hasSource ? columns[Math.floor(columns.length * 0.9)] : Infinity };
}

/** The `00 01 02 ...` over a dump's columns. */
function isRuler({ words }: Line): boolean {
  const numbers = words.filter(({ text }) => /^[\da-f]{1,3}$/i.test(text));
  const countsIn = (base: 8 | 16): boolean => numbers.slice(0, 8).every((word, at) => valueIn(word, base) === at);
  return numbers.length >= 8 && (countsIn(8) || countsIn(16));
}

/** Drops what only looks like part of the table, judging each row by its neighbours. */
function withoutProse(rows: Row[], layout: Layout, sheet: Sheet): Row[] {
  const filled = new Set(rows.filter(({ bytes }) => bytes.length > 0).map(({ line }) => line.number));
  const remarked = rows.filter(({ bytes, isPure }) => bytes.length > 0 && !isPure).length;
  let owed = 0;
  return rows.filter((row) => {
    const { line, address, bytes, words } = row;
    const neighbours = Number(filled.has(line.number - 1)) + Number(filled.has(line.number + 1));
    if (bytes.length === 0) {
      const isInTable =
        neighbours > 0 &&
        (address !== undefined ||
          !sheet.hasSource ||
          line.statement !== undefined ||
          line.words[0].text.length === layout.notation.width);
      return (
        !row.fault ||
        isInTable ||
        (row.isPure && line.words.at(-1)?.text.length === layout.notation.width && /[89OoIl]/.test(line.text))
      );
    }
    const wasOwed = owed > 0;
    for (const byte of bytes) owed = owed > 0 ? owed - 1 : OPCODES[byte].length - 1;
    if (row.agrees) owed = Math.max(0, OPCODES[bytes[0]].length - bytes.length);
    if (address?.fault) return neighbours > 0 || row.isPure || row.agrees;
    const next = line.words[line.words.indexOf(words[words.length - 1]) + 1];
    if (row.isPure || row.agrees || address || bytes.length > 2 || line.statement || !next || next.gap > 1) return true;
    if (!/\d/.test(words[0].text) && /[a-z]/.test(words[0].text) && !wasOwed) return false;
    row.isDoubtful = !(
      neighbours === 2 ||
      (neighbours === 1 && (wasOwed || (remarked * 2 > filled.size && !layout.addressing)))
    );
    if (row.isDoubtful) owed = 0;
    return true;
  });
}

export function rowsOf(sheet: Sheet, layout: Layout): Row[] {
  const column = byteColumnOf(sheet, layout);
  const rows: Row[] = [];
  let [hasCode, hasAddress, hasEnded] = [false, false, false];
  for (const line of sheet.lines) {
    const empty = { line, words: [], groups: [], bytes: [], isPure: true };
    if (/^\s*\*\s*$/.test(line.text) && hasAddress && !sheet.hasSource) rows.push({ ...empty, repeats: true });
    if (
      layout.addressing &&
      isRuler(line) &&
      !addressAt(line.words, 0, layout)?.standsOut &&
      (!hasAddress || !line.words[0].isNumeric || !layout.addressing.bare) &&
      rows.at(-1)?.line.number !== line.number - 1
    )
      continue;
    const { statement, words } = line;
    for (const cell of layout.columns ? cellsOf(line, layout) : [line]) {
      const row = rowOf(cell, layout, sheet, column);
      // A symbol table follows the end, and nothing more counts unless another program begins.
      if (row?.agrees !== undefined) [hasCode, hasEnded] = [true, hasEnded && !row.agrees];
      if (row?.address && row.bytes.length > 0) hasAddress = true;
      if (hasEnded) continue;
      if (row) rows.push(row);
      else if (statement && /^(ORG|DS|END|PHASE|DEPHASE)$/.test(statement.name)) rows.push(empty);
    }
    const isEnd = statement?.name === 'END' && words.length <= statement.at + 2 && rows.at(-1)?.bytes.length === 0;
    if ((hasCode && layout.addressing && isEnd) || (hasCode && SYMBOLS_HEADING.test(line.text))) hasEnded = true;
  }
  const kept = withoutProse(rows, layout, sheet);
  if (!layout.columns) return kept;
  return kept
    .filter(({ bytes, fault }) => bytes.length > 0 || fault)
    .sort((one, other) => (one.address?.value ?? 0) - (other.address?.value ?? 0));
}
