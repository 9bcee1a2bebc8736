// The layouts that a table may have, and how each reads an address.
import type { Word } from './lines.ts';
import { BASE_NAMES, type Base, NOTATIONS, type Notation, resemblesNumber, strayIn, valueIn } from './notations.ts';

export interface Addressing {
  base: Base;
  /** Written as two octal bytes. */
  split?: boolean;
  /** Nothing but its place tells it from a byte: it is no wider, and has no colon. */
  bare?: boolean;
}

export interface Layout {
  notation: Notation;
  addressing?: Addressing;
  /** Each line begins with its own number. */
  numbered?: boolean;
  /** Tables stand side by side, parted by space or simply as pairs of an address and a byte. */
  columns?: 'spaced' | 'pairs';
}

function layoutsIn(notation: Notation): Layout[] {
  const bases = [
    ...new Set<Base>(
      notation.width ? [notation.base === 2 ? 8 : notation.base, 8, 16, 10, notation.base] : [notation.base],
    ),
  ];
  const plain = bases.flatMap((base): Addressing[] => [{ base }, { base, bare: true }]);
  const split: Addressing[] = notation.base === 2 || notation.base === 8 ? [{ base: 8, split: true }] : [];
  const usual = [...plain.slice(0, 2), ...split];
  return [
    { notation },
    { notation, numbered: true },
    ...[...usual, ...plain.slice(2)].map((addressing) => ({ notation, addressing })),
    ...usual.flatMap((addressing): Layout[] => [
      { notation, addressing, numbered: true },
      { notation, addressing, columns: 'spaced' },
      { notation, addressing, columns: 'pairs' },
    ]),
  ];
}

/** Where all else is equal, the earlier is the likelier. */
export const LAYOUTS: readonly Layout[] = NOTATIONS.flatMap(layoutsIn);

export function idOf({ notation, addressing, numbered, columns }: Layout): string {
  const foreign = addressing && addressing.base !== notation.base ? `${BASE_NAMES[addressing.base]}-` : '';
  const addresses = !addressing ? 'bytes' : addressing.split ? 'split' : `${foreign}addresses`;
  return [notation.name, addresses, numbered && 'numbered', columns && 'columns'].filter(Boolean).join('-');
}

export function descriptionOf({ notation, addressing, numbered, columns }: Layout, isListing: boolean): string {
  const { name, base } = notation;
  if (!addressing) return `${name} bytes with ${numbered ? 'step numbers and ' : ''}no addresses`;
  const kind = isListing ? 'listing' : base === 16 ? 'dump' : 'table';
  const form = addressing.split ? 'split ' : addressing.base === base ? '' : `${BASE_NAMES[addressing.base]} `;
  return `${base === 8 ? 'an' : 'a'} ${name} ${kind} with ${form}addresses${columns ? ', in several columns' : ''}`;
}

export interface Address {
  value: number;
  words: number;
  /** It could not be taken for a byte. */
  standsOut: boolean;
  fault?: string;
}

const LONGEST_ADDRESS = { 2: 16, 8: 8, 10: 5, 16: 8 };

function addressIn(
  words: Word[],
  base: Base,
  standsOut: boolean,
  value: (parts: number[]) => number,
): Address | undefined {
  const parts = words.map((word) => valueIn(word, base) ?? Number.NaN);
  const spoilt = words.find((_, at) => Number.isNaN(parts[at]));
  if (!spoilt) return { value: value(parts), words: words.length, standsOut };
  const stray = words.every(resemblesNumber) && strayIn(spoilt, base);
  return stray ? { value: 0, words: words.length, standsOut, fault: `the address ${spoilt.text} ${stray}` } : undefined;
}

function splitAddressAt(first: Word, second: Word | undefined, isSetApart: boolean): Address | undefined {
  const { digits, after } = first;
  const joined = second?.gap === 0 && after !== ',';
  if (digits.length <= 3 && second?.digits.length === 3 && (joined || (!after && digits.length === 3))) {
    const standsOut = joined || second.after === ':' || isSetApart;
    const address = addressIn([first, second], 8, standsOut, ([high, low]) =>
      low > 0xff ? Infinity : high * 256 + low,
    );
    return address;
  }
  if (digits.length !== 6 && !(digits.length <= 3 && after === ':')) return undefined;
  return addressIn([first], 8, true, ([both]) => (both & 0o400 ? Infinity : (both >> 9) * 256 + (both & 0xff)));
}

/** There is more space before this word than between it and the like word that follows. */
function isSetApart(words: Word[], at: number): boolean {
  const [one, other] = [words[at], words[at + 1]];
  return other?.isNumeric && one.isNumeric && one.text.length === other.text.length && one.gap > Math.max(1, other.gap);
}

/** The address that begins at a word, if one does. */
export function addressAt(words: Word[], at: number, { addressing, notation }: Layout): Address | undefined {
  const [first, second] = [words[at], words[at + 1]];
  if (!addressing || !first) return undefined;
  if (addressing.split) return splitAddressAt(first, second, isSetApart(words, at + 2));
  if (first.digits.length > LONGEST_ADDRESS[addressing.base]) return undefined;
  if (first.after === '.' && second?.gap === 0) return undefined;
  const isWider = first.digits.replace(/^0(?=[a-f].$)/i, '').length > (notation.width ?? 3);
  const standsOut = isWider || first.after === ':' || first.after === '=' || isSetApart(words, at + 1);
  if (!standsOut && !addressing.bare) return undefined;
  // A label such as ADD: or FACE: is hex too.
  if (first.after === ':' && !/\d/.test(first.text) && first.text.length !== 4 && !second?.isNumeric) return undefined;
  return addressIn([first], addressing.base, standsOut, ([value]) => value);
}

/** An address as the table itself would write it. */
export function addressAsPrinted(value: number, { addressing, notation }: Layout): string {
  const { base, split }: Addressing = addressing ?? notation;
  const octal = (part: number): string => part.toString(8).padStart(3, '0');
  if (split) return `${octal(value >> 8)} ${octal(value & 0xff)}`;
  if (base === 16) return value.toString(16).toUpperCase().padStart(4, '0');
  return base === 10 ? String(value) : octal(value);
}
