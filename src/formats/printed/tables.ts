// Tables, dumps and listings. Every layout is tried, and the addresses and mnemonics say which is right.
import { InputError } from '../../support/input-error.ts';
import { type Fit, fitOf, isConvincing } from './judge.ts';
import { idOf, LAYOUTS, type Layout } from './layouts.ts';
import { type Sheet, sheetOf } from './lines.ts';
import { bytesIn, NOTATIONS } from './notations.ts';
import type { Printout, Reading } from './reading.ts';
import { readingsOf } from './table-readings.ts';

/** A long text's layout is chosen on a few stretches of it, and only the best are tried on the whole. */
const SAMPLE = { stretches: 4, lines: 25, words: 40, layouts: 3 };

/** More than any listing of 64K has. */
const MOST = { lines: 70_000, words: 400_000, digitsRunTogether: 140_000 };

function isOverLimits(lines: string[]): boolean {
  if (lines.length > MOST.lines) return true;
  const words = lines.flatMap((line) => line.match(/\w+/g) ?? []);
  const inLongWords = words.reduce((sum, { length }) => sum + (length > 100 ? length : 0), 0);
  return words.length > MOST.words || inLongWords > MOST.digitsRunTogether;
}

function fitsOf(sheet: Sheet, layouts: readonly Layout[]): Fit[] {
  return layouts.flatMap((layout) => fitOf(sheet, layout) ?? []).sort((one, other) => other.score - one.score);
}

function likelyLayouts(sheet: Sheet): readonly Layout[] {
  const numbered = sheet.lines.filter(({ words }) => words.some(({ isNumeric }) => isNumeric));
  if (numbered.length === 0) return [];
  const isShort = numbered.length <= SAMPLE.stretches * SAMPLE.lines;
  if (isShort && sheet.lines.length < 1000 && numbered.every(({ words }) => words.length < 1000)) return LAYOUTS;
  const stride = Math.max(SAMPLE.lines, Math.ceil(numbered.length / SAMPLE.stretches));
  const lines = numbered
    .filter((_, at) => at % stride < SAMPLE.lines)
    .map((line) => ({ ...line, words: line.words.slice(0, SAMPLE.words) }));
  const words = lines.flatMap((line) => line.words);
  const uses = NOTATIONS.map((notation) => words.filter((word) => bytesIn(word, notation)).length);
  const inUse = LAYOUTS.filter(({ notation }) => uses[NOTATIONS.indexOf(notation)] * 6 >= Math.max(...uses));
  const best = fitsOf({ ...sheet, lines }, inUse).slice(0, SAMPLE.layouts);
  return LAYOUTS.filter((layout) => best.some((fit) => fit.layout === layout));
}

/** Whether a person could have meant this, given the fit that is likelier. */
function isRival(fit: Fit, best: Fit, sheet: Sheet): boolean {
  if (fit.breaks > best.breaks || !isConvincing(fit, sheet)) return false;
  const taken = new Set(best.filled.map(({ line }) => line.number));
  const shared = fit.filled.filter(({ line }) => taken.has(line.number)).length;
  // A second table in the same text, as when a listing is followed by its octal.
  if (shared === 0) return fit.links > 0 || fit.filled.every(({ isPure, bytes }) => isPure && bytes.length > 2);
  if (shared < taken.size || fit.agreements < best.agreements || fit.links + 3 <= best.links) return false;
  const { addressing, notation } = fit.layout;
  if (best.layout.notation.base === 2 || (addressing && (addressing.base !== notation.base || fit.links < best.links)))
    return false;
  const [first] = fit.filled;
  if (!notation.width && /^0./.test(first.line.words[0].text)) return false;
  if (fit.layout.addressing && fit.links === 0 && !first.address?.standsOut)
    return !fit.layout.addressing.split && first.address?.value === 0 && first.line.words[0].after !== ',';
  const hasPlainAddress = best.rows.some(({ address, line }) => address?.standsOut && line.words[0].after !== '');
  if (!addressing && hasPlainAddress) return false;
  return fit.score >= best.score - 16 - best.score / 20;
}

const imageOf = ({ segments }: Reading): string =>
  segments.map(({ address, bytes }) => `${address}:${bytes.join()}`).join();

function readFits(fits: Fit[], sheet: Sheet, id?: string): Reading[] {
  const [best] = fits;
  const asked = id === undefined ? undefined : fits.find(({ layout }) => idOf(layout) === id.replace(/-words$/, ''));
  if (asked) return readingsOf(asked, sheet);
  const readings = readingsOf(best, sheet);
  for (const fit of fits.slice(1).filter((each) => isRival(each, best, sheet))) {
    try {
      for (const reading of readingsOf(fit, sheet))
        if (!readings.some((other) => other.id === reading.id || imageOf(other) === imageOf(reading)))
          readings.push(reading);
    } catch (error) {
      // A reading with a fault in it is no rival.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return readings;
}

export function findTable(lines: string[]): Printout | undefined {
  if (isOverLimits(lines)) return undefined;
  const sheet = sheetOf(lines);
  const fits = fitsOf(sheet, likelyLayouts(sheet));
  if (fits.length === 0 || !isConvincing(fits[0], sheet)) return undefined;
  return { lines: new Set(fits[0].filled.map(({ line }) => line.number)), read: (id) => readFits(fits, sheet, id) };
}
