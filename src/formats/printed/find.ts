import type { Assembly } from '../../assembler/assemble.ts';
import { tidyText } from '../../support/text.ts';
import { looksLikeIntelHex } from '../intel-hex.ts';
import { isBasicListing } from '../text-kinds.ts';
import { findArray, findDataLines } from './arrays.ts';
import type { Printout } from './reading.ts';
import { findSRecords } from './s-records.ts';
import { findTable } from './tables.ts';

/** A table with remarks may have BASIC's words in it, but not straight after the first number of its lines. */
function isBasic(text: string, lines: string[]): boolean {
  const statement = /^ *\d+ *(PRINT|REM|GOTO|GOSUB|IF|FOR|NEXT|DATA|READ|POKE|LET|DIM|INPUT|RETURN|END|\w+\$? ?=)/i;
  const numbered = lines.filter((line) => /^ *\d/.test(line));
  return isBasicListing(text) && numbered.filter((line) => statement.test(line)).length * 2 > numbered.length;
}

function search(text: string): Printout | undefined {
  const lines = text.split('\n');
  const marked = findSRecords(lines) ?? findDataLines(lines) ?? findArray(text);
  return marked ?? (looksLikeIntelHex(text) || isBasic(text, lines) ? undefined : findTable(lines));
}

/** A file is recognised and then read, and the search need not be made twice. */
let latest: { text: string; printout?: Printout } | undefined;

export function findPrintout(text: string): Printout | undefined {
  if (latest?.text !== text) latest = { text, printout: search(tidyText(text.replaceAll('\n\r', '\n'))) };
  return latest.printout;
}

/**
 * Printed numbers can pass for line numbers and labels, and so assemble. What shows a real source is a line that makes
 * bytes and is no row of a table.
 */
export function isRealSource({ ok, rows, sources }: Assembly): boolean {
  if (sources.length === 0) return true;
  const making = ok ? rows.filter(({ bytes }) => bytes.length > 0) : [];
  const isPlainCode = (text: string): boolean => /^\s*(\w+:)?\s*(mov|mvi|lxi)\s+[a-z]+,\s*\w+\s*(;|$)/i.test(text);
  if (making.some(({ line }) => line.via || isPlainCode(line.text))) return true;
  const printout = findPrintout(sources[0].text);
  return !printout || making.some(({ line }) => !printout.lines.has(line.number));
}
