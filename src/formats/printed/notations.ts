// The ways that one number is written.

export type Base = 2 | 8 | 10 | 16;

export interface Notation {
  name: 'binary' | 'octal' | 'decimal' | 'hex';
  base: Base;
  /** The digits in a byte. Without it, leading zeros are left off. */
  width?: number;
}

/** Where all else is equal, the earlier is the likelier. */
export const NOTATIONS: readonly Notation[] = [
  { name: 'binary', base: 2, width: 8 },
  { name: 'octal', base: 8, width: 3 },
  { name: 'hex', base: 16, width: 2 },
  { name: 'octal', base: 8 },
  { name: 'decimal', base: 10 },
];

export const BASE_NAMES = { 2: 'binary', 8: 'octal', 10: 'decimal', 16: 'hex' } as const;
const DIGITS = { 2: /^[01]+$/, 8: /^[0-7]+$/, 10: /^\d+$/, 16: /^[\da-f]+$/i };
const MARKED: [RegExp, Base][] = [
  [/^(?:0x|\$|&h|#)(\w+)$/i, 16],
  [/^([\da-f]{2,}|\d)h$/i, 16],
  // An O after any but three or six digits is more likely a mistyped zero.
  [/^(?:0o(\d{3,})|(\d+)q|(\d{3}|\d{6})o)$/i, 8],
  [/^(?:(?:0b|%)([01]{8})|([01]{8})b)$/i, 2],
];

export interface Numeral {
  digits: string;
  /** The base that a mark such as 0x or Q gives it. */
  marked?: Base;
  /** M80's sign that the linker will change the number. */
  relocation?: string;
}

export function numeralOf(text: string): Numeral {
  const relative = /^([\dA-F]{2}|[\dA-F]{4}|[0-7]{6})(['"*!])$/.exec(text);
  if (relative) return { digits: relative[1], relocation: relative[2] };
  for (const [form, marked] of MARKED) {
    const digits = form.exec(text)?.slice(1).find(Boolean);
    if (digits && (marked !== 16 || DIGITS[16].test(digits) || /^0x/i.test(text))) return { digits, marked };
  }
  return { digits: text };
}

export function valueIn({ digits, marked }: Numeral, base: Base): number | undefined {
  return (marked ?? base) === base && DIGITS[base].test(digits) ? Number.parseInt(digits, base) : undefined;
}

/** The byte that a word stands for, or in hex the bytes that are run together in it. */
export function bytesIn(numeral: Numeral, { base, width }: Notation): number[] | undefined {
  const { digits, marked } = numeral;
  const value = valueIn(numeral, base);
  if (value === undefined) return undefined;
  if (base === 16 && digits.length % 2 === 0 && !(marked && digits.length === 4))
    return digits.match(/../g)?.map((pair) => Number.parseInt(pair, 16));
  const fits = marked ? digits.length <= (width ?? 0) + 1 : width ? digits.length === width : !/^0./.test(digits);

  return value <= 0xff && fits ? [value] : undefined;
}

/** A number, or what a scanner or a typist makes of one. */
export function resemblesNumber({ digits, marked }: Numeral): boolean {
  if (marked || /^(O{2,}|O[A-E]|[ABCEF]O|[B-F]l|l[A-F]|x{2,3}|X{2,3}|\?{2,3})$/.test(digits)) return true;
  return /\d/.test(digits) && /^([\dA-Fa-fOoIl]+|\d\w|[A-F]\d|\d\d\w|\d\w\d|\w\d\d)$/.test(digits);
}

/** Why a word is no number in this base, if its characters are the reason. */
export function strayIn({ digits }: Numeral, base: Base): string | undefined {
  const stray = [...digits].find((character) => !DIGITS[base].test(character));
  if (stray === undefined) return undefined;
  if (/[OoIl]/.test(stray)) return `has the letter ${stray}, perhaps for the digit ${/o/i.test(stray) ? 0 : 1}`;
  return `has ${/\d/.test(stray) ? `the digit ${stray}` : JSON.stringify(stray)}, which ${BASE_NAMES[base]} does not use`;
}

export function whyNoByte(numeral: Numeral, { name, base, width }: Notation): string {
  const stray = strayIn(numeral, base);
  if (stray) return stray;
  if (numeral.marked && numeral.marked !== base)
    return `is marked as ${BASE_NAMES[numeral.marked]} among ${name} bytes`;
  if (width && numeral.digits.length !== width) return `is not ${width} digits long, as the other ${name} bytes are`;
  if (Number.parseInt(numeral.digits, base) <= 0xff) return `has a zero in front, as the other ${name} bytes do not`;
  return `is more than a byte holds, which is ${(0xff).toString(base).toUpperCase()} in ${name}`;
}
