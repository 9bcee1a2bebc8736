// Bytes as another language holds them: one array in C or the like, or BASIC's DATA lines with no program round them.
import { MEMORY_BYTES } from '../../machine/constants.ts';
import { faultAt, type Printout, type Reading } from './reading.ts';

interface Item {
  line: number;
  text: string;
}

const itemsOf = (text: string, firstLine: number): Item[] =>
  text.split('\n').flatMap((row, at) => (row.match(/[^\s,]+/g) ?? []).map((text) => ({ line: firstLine + at, text })));

function printoutOf(items: Item[], id: string, description: string, numberOf: (text: string) => number): Printout {
  const read = (): Reading[] => {
    if (items.length > MEMORY_BYTES) throw faultAt(items[MEMORY_BYTES].line, 'the bytes run past the top of 64K');
    const bytes = Uint8Array.from(items, ({ line, text }) => {
      const value = numberOf(text);
      if (value >= 0 && value <= 0xff && Number.isInteger(value)) return value;
      throw faultAt(line, `${JSON.stringify(text.slice(0, 20))} is not a byte`);
    });
    return [{ id, description, segments: [{ address: 0, bytes }], hasAddresses: false, warnings: [] }];
  };
  return { lines: new Set(items.map(({ line }) => line)), read };
}

const areMostlyNumbers = (items: Item[]): boolean =>
  items.length > 1 && items.filter(({ text }) => /^[\d&]/.test(text)).length > items.length * 0.6;

/** A declaration and no more: anything longer is a program in that language. */
const LONGEST_DECLARATION = 200;

export function findArray(text: string): Printout | undefined {
  if (!/[{[]\s*[\d/#]/.test(text)) return undefined;
  const code = text.replace(/\/\*[\s\S]*?(\*\/|$)|(\/\/|#).*/g, (comment) => comment.replace(/[^\n]/g, ''));
  const list = /(?:^|[=(]|(?=\{))[^\S\n]?[{[]([^{}[\]]*,[^{}[\]]*)[}\]]/m.exec(code);
  if (!list) return undefined;
  const before = code.slice(0, list.index);
  const outside = (before + code.slice(list.index + list[0].length)).replace(/\s+/g, ' ');
  if (outside.length > LONGEST_DECLARATION || /[{},]/.test(outside)) return undefined;
  const items = itemsOf(list[1], before.split('\n').length);
  if (!areMostlyNumbers(items)) return undefined;
  return printoutOf(items, 'array', 'an array of bytes', (item) => Number(item.replace(/^0(?=\d)/, '0o')));
}

export function findDataLines(lines: string[]): Printout | undefined {
  if (!lines.every((line) => /^\s*(\d+\s*)?(DATA|REM|$)/i.test(line))) return undefined;
  const items = lines.flatMap((line, at) =>
    itemsOf(/^[\s\d]*DATA(.*?)(:\s*REM.*|'.*)?$/i.exec(line)?.[1] ?? '', at + 1),
  );
  if (!areMostlyNumbers(items)) return undefined;
  const numberOf = (item: string): number => Number(item.replace(/^&H/i, '0x').replace(/^&O?/i, '0o'));
  return printoutOf(items, 'data', "BASIC's DATA lines", numberOf);
}
