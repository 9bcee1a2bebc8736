// Makes readings of a table whose layout has been chosen.
import { counted } from '../../support/numbers.ts';
import type { Fit } from './judge.ts';
import { descriptionOf, idOf } from './layouts.ts';
import type { Sheet } from './lines.ts';
import { BASE_NAMES } from './notations.ts';
import { Placer } from './placing.ts';
import type { Reading } from './reading.ts';
import { disagreementIn, SourceColumn } from './source-column.ts';

const MOST_WARNINGS = 8;

function place(fit: Fit, sheet: Sheet, source: SourceColumn, swapsWords: boolean): Reading {
  const { layout, rows, filled, agreements } = fit;
  const placer = new Placer(fit, sheet, source, swapsWords);
  for (const [index, row] of rows.entries()) placer.take(row, index);
  const { warnings, relocations } = placer;
  const { addressing, notation } = layout;
  if (addressing && addressing.base !== notation.base && notation.base !== 2) {
    const bases = `the addresses follow on only as ${BASE_NAMES[addressing.base]}, though the bytes are ${notation.name}`;
    warnings.unshift(
      `line ${(filled[1] ?? filled[0]).line.number}: ${bases}; if they are ${notation.name} too, something is missing`,
    );
  }
  // Zilog's mnemonics share names with Intel's, but not meanings.
  if (!sheet.lines.some(({ words }) => words.some(({ text }) => /^(ld|jr|djnz)$/i.test(text))))
    for (const row of filled) warnings.push(...[disagreementIn(row) ?? []].flat());
  if (warnings.length > MOST_WARNINGS) {
    const more = warnings.splice(MOST_WARNINGS).length;
    warnings.push(`and ${counted(more, 'more warning')}`);
  }
  const execute = sheet.lines.map(({ text }) => /^EX(?:EC)? +([\dA-F]{1,4})\s*$/.exec(text)?.[1]).find(Boolean);
  return {
    id: idOf(layout) + (swapsWords ? '-words' : ''),
    description: descriptionOf(layout, agreements > 0) + (swapsWords ? ', its words shown high byte first' : ''),
    segments: placer.builder.segments(),
    start: execute ? Number.parseInt(execute, 16) : placer.start,
    hasAddresses: layout.addressing !== undefined || placer.hasOrigin,
    warnings,
    ...(relocations.length > 0 && { relocations }),
  };
}

/** Whether four hex digits are a word, high byte first, or two bytes in order. Both are given if nothing settles it. */
function wordOrders({ filled }: Fit, { lines }: Sheet, source: SourceColumn): boolean[] {
  const paired = filled.filter(({ groups }) => groups.some(({ length }) => length === 2));
  if (paired.length === 0) return [false];
  if (lines.some(({ text }) => text.includes('MACRO-80'))) return [true];
  if (
    paired.some(({ agrees, groups }) => agrees && groups[0].length === 2) ||
    filled.some(({ groups }) => groups[0]?.length > 2)
  )
    return [false];
  let votes = 0;
  for (const { line, groups, words } of paired) {
    const [one, other] = groups[groups.length - 1];
    const operand = source.operandOf(line);
    votes +=
      Number(operand === one * 256 + other || words.some(({ relocation }) => relocation)) -
      Number(operand === other * 256 + one);
  }
  if (votes !== 0) return [votes > 0];
  // Unix's hexdump and od print words, after an address of seven digits.
  const [{ groups, line }] = paired;
  return groups[0].length === 1 || line.words[0].text.length === 7 ? [true, false] : [false, true];
}

export function readingsOf(fit: Fit, sheet: Sheet): Reading[] {
  const source = new SourceColumn(sheet, fit.rows);
  return wordOrders(fit, sheet, source).map((swapsWords) => place(fit, sheet, source, swapsWords));
}
