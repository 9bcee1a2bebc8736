// Weighs the rows that a layout finds: how well it fits, and whether the text is a printed program at all.
import { INSTRUCTIONS } from '../../assembler/instruction-set.ts';
import { OPCODES } from '../../cpu/opcodes.ts';
import type { Layout } from './layouts.ts';
import type { Sheet } from './lines.ts';
import { type Row, rowsOf } from './rows.ts';

export interface Fit {
  layout: Layout;
  rows: Row[];
  /** The rows that have bytes, or were meant to. */
  filled: Row[];
  /** Addresses or step numbers that follow from the row before, and those that do not. */
  links: number;
  breaks: number;
  /** Mnemonics that match their opcodes. */
  agreements: number;
  score: number;
}

/** In digits that a layout explains. */
const WORTH = { link: 6, step: 5, break: -5, agreement: 6, disagreement: -2, fault: -1, standingOut: 1 };

const countOf = <Item>(items: Item[], test: (item: Item, at: number) => unknown): number => items.filter(test).length;

function followAddresses(rows: Row[]): { links: number; breaks: number } {
  let [links, breaks] = [0, 0];
  let next: number | undefined;
  let isExcused = false;
  let hasBytes = false;
  for (const { address, bytes, line, repeats, fault, isDoubtful } of rows) {
    if (isDoubtful) continue;
    isExcused ||= repeats === true || /^(ORG|DS|PHASE|DEPHASE)$/.test(line.statement?.name ?? '');
    if (bytes.length === 0 && !fault) {
      if (address && !hasBytes) next = address.value;
      continue;
    }
    if (address && !address.fault) {
      if (address.value === next) links += Number(hasBytes);
      else if (hasBytes && !isExcused) breaks++;
      next = address.value;
    }
    if (next !== undefined) next += bytes.length;
    // A listing may show only the first few bytes of its data.
    isExcused = fault !== undefined || line.statement?.name === 'DB';
    hasBytes = true;
  }
  return { links, breaks };
}

function followSteps(filled: Row[]): { links: number; breaks: number } {
  const steps = filled.flatMap(({ step }) => step ?? []);
  const links = countOf([...steps.entries()], ([at, step]) => step === steps[at - 1] + 1);
  return { links, breaks: steps.length - 1 - links };
}

function digitsIn({ line, words, address, step, fault }: Row, { notation }: Layout): number {
  const leading = Number(step !== undefined) + (address?.words ?? 0);
  const digits = [...line.words.slice(0, leading), ...words].reduce((sum, word) => sum + word.digits.length, 0);
  // The rest of a line with one slip in it still speaks for the notation.
  const rest = fault ? line.words.slice(leading + words.length) : [];
  return (
    digits + countOf(rest, (word) => word.isNumeric && word.digits.length === notation.width) * (notation.width ?? 0)
  );
}

/** In `0100 3E 2A` and `001.000 076`, what comes first is no byte, though it could be read as some. */
function beginsWithAddress({ groups, agrees, line }: Row): boolean {
  const [first, second] = line.words;
  if (second?.isNumeric && (second.after === ':' || (first.after === '.' && second.gap === 0))) return true;
  if (agrees || !(groups[0]?.length > 1)) return false;
  const isWholeInstruction = OPCODES[groups[0][0]].length === groups[0].length;
  return (
    agrees === false ||
    (groups.length > 1 &&
      groups[1].length !== groups[0].length &&
      (!isWholeInstruction || line.statement !== undefined))
  );
}

/** Layouts that could be forced on the text, but that nobody who wrote it would have meant. */
function isFarFetched({ notation, addressing, numbered, columns }: Layout, filled: Row[], links: number): boolean {
  const [first] = filled;
  if (
    !notation.width &&
    filled.some(({ line, words }) =>
      line.words.some((word, at) => /^0\d\d$/.test(word.text) && line.words[at - 1] === words.at(-1)),
    )
  )
    return true;
  const lineCount = new Set(filled.map(({ line }) => line.number)).size;
  if (columns && (filled.length < lineCount * 1.4 || links * 2 < filled.length)) return true;
  const rises = ({ step }: Row, at: number): boolean => at === 0 || Number(step) > Number(filled[at - 1].step);
  if (numbered && countOf(filled, (row, at) => row.step !== undefined && !rises(row, at)) * 3 > filled.length)
    return true;
  if (!addressing && countOf(filled, beginsWithAddress) * 2 >= filled.length) return true;
  if (!addressing)
    return (
      numbered === true &&
      (links === 0 || !(first.step === 0 || first.step === 1) || /^0./.test(first.line.words[0].text))
    );
  const isForeign = addressing.base !== notation.base && notation.base !== 2;
  if (links > 0) return isForeign && countOf(filled, ({ address }) => address?.fault) >= links;
  return isForeign || columns !== undefined || (numbered === true && !first.agrees);
}

export function fitOf(sheet: Sheet, layout: Layout): Fit | undefined {
  const rows = rowsOf(sheet, layout);
  const filled = rows.filter(({ bytes, fault, isDoubtful }) => (bytes.length > 0 || fault) && !isDoubtful);
  if (!filled.some(({ bytes }) => bytes.length > 0)) return undefined;
  if (layout.addressing && !rows.some(({ address }) => address)) return undefined;
  const isStepped = layout.numbered && !layout.addressing;
  const { links, breaks } = isStepped ? followSteps(filled) : followAddresses(rows);
  if (isFarFetched(layout, filled, links)) return undefined;
  const agreements = countOf(filled, (row) => row.agrees);
  const standsOut = ({ address, line, words }: Row): boolean =>
    address?.standsOut === true &&
    (line.words[0].after !== '' ||
      address.words > 1 ||
      words[0]?.gap > words[1]?.gap ||
      line.words[0].text.length !== words[0]?.text.length);
  // Steps are counted from 1, and addresses from 0.
  const linkWorth = isStepped ? WORTH.step + 2 * (filled[0].step ?? 0) : WORTH.link;
  const score =
    filled.reduce((sum, row) => sum + digitsIn(row, layout), 0) +
    links * linkWorth +
    // An address that could be nothing else does not become a byte by skipping.
    breaks * (filled.every((row) => !row.address || standsOut(row)) && !isStepped ? WORTH.fault : WORTH.break) +
    agreements * WORTH.agreement +
    countOf(filled, (row) => row.agrees === false) * WORTH.disagreement +
    countOf(filled, (row) => row.fault) * WORTH.fault +
    countOf(rows, (row) => standsOut(row) && (row.bytes.length > 0 || row.line.words[0].after === ':')) *
      WORTH.standingOut *
      2;
  return { layout, rows, filled, links, breaks, agreements, score };
}

export const lacksOperand = ({ agrees, bytes }: Row, next?: Row): boolean =>
  agrees === true && next?.agrees === true && bytes.length < OPCODES[bytes[0]].length;

/** `DB 10` is hex for IN 10H, but by itself it is source. */
const DATA_STATEMENT = /^\s*(\d+\s+)?([a-z]\w*:?\s*)?\b(DB|CC|DC)\s+\w+(\s*,\s*\S+)*\s*(;.*)?$/i;
/** C and JSON have rows of numbers, among their brackets. */
const MODERN_CODE = /^\s*([}\]][,;]?|#include\b.*)\s*$/;
/** Lines of prose that may stand round even the shortest table, and more for each of its rows. */
const PROSE = { lines: 20, perRow: 3 };

export function isConvincing({ layout, filled, links, breaks, agreements }: Fit, { lines }: Sheet): boolean {
  if (filled.every(({ line }) => line.text.length < 200 && DATA_STATEMENT.test(line.text))) return false;
  const own = new Set(filled.map(({ line }) => line.number));
  const others = lines.filter(
    ({ number, words }) => !own.has(number) && words.some(({ isNumeric, text }) => !isNumeric && /\w/.test(text)),
  );
  const prose = countOf(others, ({ statement, words }) => !statement && !words[0].isNumeric && words[0].column < 16);
  const vouched = Math.max(links, Math.min(filled.length, PROSE.lines));
  if (prose > PROSE.lines + PROSE.perRow * vouched) return false;
  if (others.length > 0 && breaks > links + 2) return false;
  if (breaks > 0 && agreements === 0 && prose > PROSE.lines / 2 + filled.length) return false;
  if (
    !filled.some(({ line }) => /\d/.test(line.words[0].text)) &&
    layout.addressing &&
    links + agreements === 0 &&
    filled.length > 1
  )
    return false;
  // A chart of opcodes has no operands.
  if (!layout.addressing && countOf(filled, (row, at) => lacksOperand(row, filled[at + 1])) > 1 + filled.length / 8)
    return false;
  if (agreements === 0 && lines.some(({ text, number }) => !own.has(number) && MODERN_CODE.test(text))) return false;

  const plain = countOf(filled, (row) => row.isPure || row.agrees);
  if (!layout.notation.width && plain * 2 < filled.length) return false;
  const evidence = (layout.addressing ? links : 0) + agreements;
  const unlisted = countOf(
    others,
    ({ statement }) => statement && (INSTRUCTIONS.has(statement.name) || /^D[BW]$/.test(statement.name)),
  );
  if (evidence >= 2 && evidence * 3 >= filled.length && (links > breaks || agreements > unlisted)) return true;
  if (countOf(filled, (row) => row.agrees === false) > agreements + filled.length / 3) return false;

  const words = filled.flatMap((row) => row.words);
  const faults = countOf(filled, ({ fault }) => fault);
  const hasDigit = words.some(({ text }) => /\d/.test(text)) || words.length > 1;
  if (faults > words.length || (faults > 1 && faults * 2 > filled.length)) return false;
  if (others.length === 0 && plain === filled.length) return hasDigit;
  // Among other text, the numbers must be of a kind that prose does not have.
  const telling = countOf(words, ({ text, marked }) => marked || /^0\d\d|^[01]{8}$|\d[a-f]|[a-f]\d/i.test(text));
  // F1 and D3 are the names of things, too.
  if (plain * 2 < filled.length && words.every(({ text }) => /^[a-z]/i.test(text))) return false;
  const isTelling =
    telling * 6 >= words.length ||
    links > 0 ||
    (words.length > 3 && (layout.notation.base === 8 || filled[0].address?.standsOut));
  if (!layout.notation.width || !isTelling || filled.flatMap(({ bytes }) => bytes).length < 3) return false;
  if (unlisted > 0)
    return (
      countOf(filled, (row) => row.isPure && row.words.length > 2 && !/^(DB|DC)$/i.test(row.words[0].text)) * 2 >
      filled.length
    );
  return plain * 2 >= filled.length
    ? prose <= PROSE.lines / 2 + PROSE.perRow * filled.length
    : filled.length > Math.max(1, prose / 2);
}
