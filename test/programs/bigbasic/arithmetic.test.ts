// Each routine is called by itself, on exact bits, and compared with JavaScript's doubles. docs/bigbasic.md quotes the bounds.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CONSTANTS_PATH, writeConstants } from '../../../src/build/bigbasic-constants.ts';
import { asciiBytes, asciiText } from '../../../src/support/bytes.ts';
import { checkProperty } from '../../support/random.ts';
import { ask, start } from './session.ts';

const basic = start();
const { cpu, memory } = basic;
const [CALLER, TEXT] = [100, 128];
const [ARG, NUMBUF] = ['ARG', 'NUMBUF'].map((name) => basic.addressOf(name));
const RUNS = 1500;

const powerOf = (value) => Math.floor(Math.log2(Math.abs(value))) + 1;
const lastPlaceOf = (value) => 2 ** (powerOf(value) - 24);

function bytesFor(value) {
  if (value === 0) return [0, 0, 0, 0];
  const fraction = Math.abs(value) / lastPlaceOf(value) - (value < 0 ? 0 : 2 ** 23);
  return [fraction & 0xff, (fraction >> 8) & 0xff, fraction >> 16, powerOf(value) + 128];
}

function call(address, right = 0, left = 0) {
  const [e, d, c, b] = bytesFor(right);
  memory.set(bytesFor(left), ARG);
  memory.set([0xcd, address & 0xff, address >> 8, 0x76], CALLER);
  for (const [register, value] of Object.entries({ b, c, d, e, h: 0, l: TEXT, pc: CALLER }))
    basic.apply({ type: 'register', register, value });
  do basic.run(20_000);
  while (!basic.machine.halted);
  if (cpu.pc !== CALLER + 4) throw new Error(basic.output.slice(-80));
  return cpu.b && (cpu.c & 0x80 ? -1 : 1) * (((cpu.c | 0x80) << 16) | (cpu.d << 8) | cpu.e) * 2 ** (cpu.b - 152);
}

const uniform = (min, max) => fc.noBias(fc.integer({ min, max }));
const fractions = fc.oneof(
  uniform(2 ** 23, 2 ** 24 - 1),
  uniform(128, 255).map((top) => top << 16),
  fc.constantFrom(2 ** 23, 2 ** 23 + 1, 2 ** 24 - 1),
);
/** From 2^low up to 2^high. */
const positive = (low, high) =>
  fc.tuple(fractions, uniform(low + 1, high)).map(([fraction, power]) => fraction * 2 ** (power - 24));
const signed = (low, high) =>
  fc.tuple(positive(low, high), fc.boolean()).map(([value, minus]) => (minus ? -value : value));
const orZero = (values) => fc.oneof({ arbitrary: values, weight: 30 }, { arbitrary: fc.constant(0), weight: 1 });
const pairs = (low, high) => fc.tuple(orZero(signed(low, high)), signed(low, high));
const anyPairs = fc.oneof(pairs(-60, 60), pairs(-3, 3), pairs(-14, 14));
const alone = (values) => values.map((value) => [0, value]);
const of = (work) => (_, right) => work(right);

function checkWorst(name, bound, errors) {
  let worst = 0;
  checkProperty(
    fc.property(errors.inputs, (input) => {
      const error = errors.of(input);
      worst = Math.max(worst, error);
      expect(error).toBeLessThanOrEqual(bound);
    }),
    RUNS,
  );
  if (process.env.TOGGLE80_FUZZ) console.log(`${name}: at worst ${worst.toFixed(3)}`);
}

test.each([
  ['FADD', 0.51, anyPairs, (left, right) => left + right],
  ['FSUB', 0.51, anyPairs, (left, right) => left - right],
  ['FMUL', 0.53, anyPairs, (left, right) => left * right],
  ['FDIV', 0.5, anyPairs, (left, right) => left / right],
  ['FLOOR', 0, alone(signed(-3, 26)), of(Math.floor)],
  ['FSQR', 0.8, alone(positive(-127, 127)), of(Math.sqrt)],
  ['FLOG', 3, alone(fc.oneof(positive(-127, 127), positive(-1, 1))), of(Math.log)],
  ['FEXP', 1.5, alone(signed(-10, 6)), of(Math.exp)],
  ['FSIN', 2.5, alone(signed(-20, 12)), of(Math.sin)],
  ['FCOS', 2.5, alone(signed(-20, 12)), of(Math.cos)],
  ['FTAN', 4, alone(signed(-20, 12)), of(Math.tan)],
  ['FATN', 3, alone(fc.oneof(signed(-100, 100), signed(-2, 2))), of(Math.atan)],
  ['FPOWER', 6, fc.tuple(signed(-10, 10), uniform(-8, 8)), Math.pow],
  ['FPOWER', 45, fc.tuple(positive(-7, 7), signed(-4, 2)), Math.pow],
])('%s is within %f of the last place', (name, bound, inputs, exact) => {
  const address = basic.addressOf(name);
  checkWorst(name, bound, {
    inputs,
    of([left, right]) {
      const [got, wanted] = [call(address, right, left), exact(left, right)];
      return got === wanted ? 0 : Math.abs(got - wanted) / lastPlaceOf(wanted);
    },
  });
});

test('comparison is exact, and so is the root of a square', () => {
  const [compare, root] = ['FCMP', 'FSQR'].map((name) => basic.addressOf(name));
  checkProperty(
    fc.property(orZero(signed(0, 2)), orZero(signed(0, 2)), uniform(1, 4095), (left, right, whole) => {
      call(compare, right, left);
      expect(cpu.a).toBe(left < right ? 1 : left > right ? 4 : 2);
      expect(call(root, whole * whole)).toBe(whole);
    }),
    RUNS,
  );
});

test('a number is read to within 2.5 of the last place', () => {
  const address = basic.addressOf('PARSE');
  checkWorst('PARSE', 2.5, {
    inputs: fc.stringMatching(/^-?[1-9]\d{0,11}(\.\d{0,12})?(E[+-]?[01]?\d)?$|^\.0{0,9}[1-9]\d{0,9}$/),
    of(text) {
      memory.set(asciiBytes(`${text}\0`), TEXT);
      return Math.abs(call(address) - Number(text)) / lastPlaceOf(Number(text));
    },
  });
});

test('a number is printed in the form of 8K BASIC, to within 0.6 of its sixth digit', () => {
  const address = basic.addressOf('FORMAT');
  checkWorst('FORMAT', 0.6, {
    inputs: fc.oneof(signed(-127, 127), signed(-8, 21)),
    of(value) {
      call(address, value);
      const text = asciiText(memory.subarray(NUMBUF, NUMBUF + cpu.b));
      const isPlain = Math.abs(text) >= 0.01 && Math.abs(text) < 1e6;
      expect(text).toMatch(isPlain ? /^[ -]([1-9]\d*)?(\.\d*[1-9])?$/ : /^[ -][1-9](\.\d{0,4}[1-9])?E[+-]\d\d$/);
      return Math.abs(text - value) / 10 ** (Math.floor(Math.log10(Math.abs(value))) - 5);
    },
  });
});

test('at the ends of the range, too small is 0 and too large is an error', () => {
  const fresh = start();
  expect(ask(fresh, '?1E38*1.7;1.7E38/1;1E-38/9;1E-38*.1;EXP(-99);EXP(88)')).toBe(
    ' 1.7E+38  1.7E+38  0  0  0  1.65164E+38 ',
  );
  for (const sum of ['1E38+1E38', '1E38/.5', '1E38/.3', 'EXP(89)', '10^39', '.1^-39'])
    expect(ask(fresh, `?${sum}`)).toContain('NUMBER TOO LARGE');
});

test('random numbers fall evenly, in pairs too', () => {
  const listing =
    '10 DIM C(9,9):FOR I=1 TO 5000:X=RND(1)*10:Y=RND(1)*10:C(X,Y)=C(X,Y)+1:NEXT\r20 FOR X=0 TO 9:FOR Y=0 TO 9:S=S+(C(X,Y)-50)^2/50:NEXT Y,X:?S';
  // Chi squared, with 99 degrees of freedom.
  expect(Math.abs(ask(start(listing), 'RUN') - 99)).toBeLessThan(40);
});

test('the constants are those that the script works out', () => {
  expect(readFileSync(CONSTANTS_PATH, 'utf8').replaceAll('\r', '')).toBe(writeConstants());
});
