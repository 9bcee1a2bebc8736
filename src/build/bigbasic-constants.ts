// Works out the numbers that Big BASIC's arithmetic needs. `npm run constants` writes them to its constants.inc.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hex } from '../support/numbers.ts';
import { PROGRAMS_FOLDER } from './firmware.ts';

export const CONSTANTS_PATH: string = join(PROGRAMS_FOLDER, 'bigbasic/constants.inc');
const FRACTION_BITS = 24;
const LARGEST_POWER_OF_TEN = 38;
/** Such a part, times a count of as many bits, still fits a fraction. */
const PART_BITS = 12;

const powerOf = (value: number): number => Math.floor(Math.log2(Math.abs(value))) + 1;

function rounded(value: number, bits: number): number {
  const unit = 2 ** (powerOf(value) - bits);
  return Math.round(value / unit) * unit;
}

const line = (label: string, operation: string, operands: string, remark = ''): string =>
  `${label.padEnd(8)}${operation.padEnd(8)}${operands.padEnd(22)}${remark && `; ${remark}`}`.trimEnd();
const bytesLine = (label: string, bytes: number[], remark: string): string =>
  line(label && `${label}:`, 'DB', bytes.map((byte) => `0${hex(byte, 2)}H`).join(), remark);
const threeBytesOf = (whole: number): number[] => [0, 8, 16].map((shift) => (whole >> shift) & 0xff);

/** In the form that float.inc describes. */
function numberLine(label: string, exact: number): string {
  const value = rounded(exact, FRACTION_BITS);
  const power = powerOf(value);
  const fraction = Math.abs(value) * 2 ** (FRACTION_BITS - power);
  const signed = value < 0 ? fraction : fraction - 2 ** (FRACTION_BITS - 1);
  return bytesLine(label, [...threeBytesOf(signed), power + 128], String(Number(value.toPrecision(7))).toUpperCase());
}

const numbers = (label: string, values: number[]): string[] =>
  values.map((value, index) => numberLine(index === 0 ? label : '', value));

/**
 * The polynomial that meets `exact` at Chebyshev's points, which is very nearly the best of its length. The lowest
 * power comes first.
 */
function fit(exact: (x: number) => number, low: number, high: number, terms: number): number[] {
  const xs = Array.from(
    { length: terms },
    (_, at) => (low + high + (high - low) * Math.cos(((at + 0.5) * Math.PI) / terms)) / 2,
  );
  const differences = xs.map(exact);
  for (let order = 1; order < terms; order++)
    for (let at = terms - 1; at >= order; at--)
      differences[at] = (differences[at] - differences[at - 1]) / (xs[at] - xs[at - order]);
  let powers: number[] = [];
  for (let at = terms - 1; at >= 0; at--)
    powers = [differences[at], ...powers].map((term, power) => term - xs[at] * (powers[power] ?? 0));
  return powers;
}

/** The same, but exactly `atZero` at 0, so that small arguments lose nothing and COS(0) is 1. */
function fitThrough(atZero: number, exact: (x: number) => number, low: number, high: number, terms: number): number[] {
  return [atZero, ...fit((x) => (exact(x) - atZero) / x, low, high, terms - 1)];
}

/** An odd function, over its argument, as a function of the argument's square. */
const overRoot =
  (odd: (x: number) => number) =>
  (square: number): number =>
    odd(Math.sqrt(square)) / Math.sqrt(square);

const polynomial = (label: string, terms: number[]): string[] => [
  line(`${label}:`, 'DB', String(terms.length)),
  ...numbers('', [...terms].reverse()),
];

function inParts(value: number): number[] {
  const first = rounded(value, PART_BITS);
  const second = rounded(value - first, PART_BITS);
  return [first, second, value - first - second];
}

export function writeConstants(): string {
  const eighthTurnSquared = (Math.PI / 4) ** 2;
  const widestLog = ((Math.SQRT2 - 1) / (Math.SQRT2 + 1)) ** 2 * 1.01;
  const units = Array.from({ length: 8 }, (_, index) => 10 ** (7 - index));
  const sections: Record<string, string[]> = {
    'Made by src/build/bigbasic-constants.ts.': [
      ...numbers('HALF', [0.5]),
      ...numbers('UNITY', [1]),
      ...numbers('SIXTY', [60]),
    ],
    'The powers of ten.': [
      line('MOSTEN', 'EQU', String(LARGEST_POWER_OF_TEN)),
      ...numbers(
        'TENS',
        Array.from({ length: LARGEST_POWER_OF_TEN }, (_, index) => Number(`1e${index + 1}`)),
      ),
    ],
    'The places of a whole number. Each is negative, so that adding it carries.': units.map((unit, index) =>
      bytesLine(index === 0 ? 'UNITS' : '', threeBytesOf(-unit), String(-unit)),
    ),
    'SQR(X), from 1/4 to 1, to begin with.': polynomial('ROOTS', fit(Math.sqrt, 0.25, 1, 3)),
    'LOG(2), 1 over it, and minus it in three parts.': [
      ...numbers('LN2', [Math.LN2]),
      ...numbers('PERLN2', [Math.LOG2E]),
      ...numbers('LNPART', inParts(-Math.LN2)),
    ],
    'LOG((1+X)/(1-X))/X, by powers of X*X.': polynomial(
      'LOGS',
      fitThrough(
        2,
        overRoot((x) => 2 * Math.atanh(x)),
        0,
        widestLog,
        4,
      ),
    ),
    'EXP(X), within half of LOG(2) from 0.': polynomial('EXPS', fitThrough(1, Math.exp, -0.35, 0.35, 7)),
    'A quarter turn, 1 over it, and minus it in three parts.': [
      ...numbers('CORNER', [Math.PI / 2]),
      ...numbers('PERQTR', [2 / Math.PI]),
      ...numbers('QRPART', inParts(-Math.PI / 2)),
    ],
    'SIN(X)/X and COS(X), by powers of X*X, up to an eighth of a turn.': [
      ...polynomial('SINES', fitThrough(1, overRoot(Math.sin), 0, eighthTurnSquared, 4)),
      ...polynomial(
        'COSINS',
        fitThrough(1, (square) => Math.cos(Math.sqrt(square)), 0, eighthTurnSquared, 5),
      ),
    ],
    'ATN(X)/X, by powers of X*X, up to 1.': polynomial('ARCTAN', fitThrough(1, overRoot(Math.atan), 0, 1, 10)),
  };
  return Object.entries(sections)
    .map(([heading, lines]) => `; ${heading}\n${lines.join('\n')}\n`)
    .join('\n');
}

if (process.argv[1] === import.meta.filename) writeFileSync(CONSTANTS_PATH, writeConstants());
