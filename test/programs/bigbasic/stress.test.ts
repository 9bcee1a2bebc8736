import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameBytes } from '../../../src/support/bytes.ts';
import { LONG } from '../../fuzz/damage.ts';
import { checkProperty } from '../../support/random.ts';
import { ask, CTRL_C, settle, start } from './session.ts';

test('strings survive the collector, in a memory so full that it runs all the time', LONG, () => {
  const slot = fc.nat(5);
  const step = fc.tuple(fc.nat(5), slot, slot, slot, fc.integer({ min: 1, max: 60 }));
  const basic = start();
  checkProperty(
    fc.property(fc.array(step, { minLength: 25, maxLength: 25 }), (steps) => {
      const model = Array(6).fill('');
      const ways = (one, other, count) => [
        [`RIGHT$(A$(${one})+"K"+A$(${other}),${count})`, () => `${model[one]}K${model[other]}`.slice(-count)],
        [`A$(${one})`, () => model[one]],
        [`"L${count}"`, () => `L${count}`],
        [`STRING$(${count},${65 + one})`, () => 'ABCDEF'[one].repeat(count)],
        [
          `MID$(STR$(R)+(A$(${one})+A$(${other})),2,${count})`,
          (round) => `${round}${model[one]}${model[other]}`.slice(0, count),
        ],
        [`LEFT$(A$(${one}),LEN(A$(${other})+"")+FRE(0)*0)`, () => model[one].slice(0, model[other].length)],
      ];
      const chosen = steps.map(([way, target, ...rest]) => [target, ...ways(...rest)[way]]);
      for (let round = 1; round <= 20; round++) for (const [target, , value] of chosen) model[target] = value(round);
      const lines = chosen.map(([target, text], at) => `${10 + at} A$(${target})=${text}`);
      const ballast = '1 DIM A$(5):DIM B((FRE(0)-900)/4):FOR R=1 TO 20';
      ask(basic, ['TAPE', ballast, ...lines, '90 NEXT:FOR I=0 TO 5:?"<"A$(I)">":NEXT', 'REM'].join('\n'));
      expect(ask(basic, 'RUN').split('\n')).toEqual(model.map((text) => `<${text}>`));
    }),
    8,
  );
});

test.each([
  '10 GOSUB 10',
  '10 DEF FNA(X)=1+FNA(X):PRINT FNA(1)',
  '10 DIM A$(999):FOR I=0 TO 999:A$(I)=SPACE$(250):NEXT',
  `10 DIM A(FRE(0)/4-9):PRINT ${'(-'.repeat(75)}1${')'.repeat(75)}`,
  '10 FOR I=1 TO 2:GOSUB 10',
])('running out of memory is an error that keeps the program: %s', (line) => {
  const basic = start(line);
  expect(ask(basic, 'RUN')).toContain('?OUT OF MEMORY IN LINE 10');
  expect([ask(basic, 'LIST 10'), ask(basic, '?FRE(0)>=0')]).toEqual([line, '-1 ']);
});

test('a listing that is too large is not run, and what fitted can be listed and cut down', () => {
  const lines = Array.from({ length: 30 }, (_, at) => `${at + 1} PRINT "${'X'.repeat(200)}"`);
  const basic = start('', { ramBytes: 24 * 1024 });
  const printed = ask(basic, ['TAPE', ...lines, 'RUN'].join('\n'));
  expect(printed).toMatch(/^\?OUT OF MEMORY IN LINE \d+$/);
  expect(ask(basic, 'LIST').split('\n')).toEqual(lines.slice(0, printed.match(/\d+/) - 1));
  expect(ask(basic, '1\n2\nLIST -3')).toContain(lines[2]);
});

const WORDS =
  `PRINT ? USING INPUT LINE READ DATA RESTORE DIM DEF FN FNA FOR TO STEP NEXT IF THEN ELSE GOTO GOSUB RETURN ON REM STOP END
CLEAR RUN LIST CONT CSAVE POKE PEEK INP WIDTH NULL TIMER KEY OFF SCREEN COLOR PLOT DRAW POINT( CLS RANDOMIZE RND FRE LEN ASC VAL CHR$ STR$ LEFT$
MID$ INSTR( STRING$( INKEY$ SIN LOG EXP INT TAB( NOT AND MOD A B A$ B$ I% A( B$( ( ( ) ) , , ; : : = = + - * / ^ < \\ ' " "AB" "#.#" "\\" 0 1 2 10 20 30 255
-1 .5 1E38 40000 &H & # ! . E`.split(/\s+/);
const STATEMENTS = [
  'FOR A=1 TO 2',
  'NEXT',
  'GOSUB 20',
  'RETURN',
  'DEF FNA(B)=B+',
  'A$=A$+',
  'A=',
  'PRINT',
  'PRINT USING',
  'IF A THEN',
  'READ B$,A',
  'DATA',
  'ON TIMER(0) GOSUB 30',
  'ON KEY GOSUB 10',
  'DIM A(',
  'STOP',
  'CONT',
  'RUN',
  'DRAW 9,',
  'POKE',
  '',
];
const unbiased = (values) => fc.noBias(fc.constantFrom(...values));
const statement = fc
  .tuple(unbiased(STATEMENTS), fc.array(unbiased(WORDS), { maxLength: 5 }))
  .map((parts) => parts.flat().join(' '));
const text = fc.oneof(
  { arbitrary: fc.array(statement, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(':')), weight: 9 },
  { arbitrary: fc.string({ unit: 'binary-ascii', maxLength: 300, size: 'max' }), weight: 1 },
);
const line = fc.tuple(unbiased(['', '', '10 ', '20 ', '30 ']), text).map((parts) => parts.join(''));

test('random text never crashes it', LONG, () => {
  const basic = start();
  const code = () => basic.memory.slice(basic.addressOf('START'), basic.addressOf('VARS'));
  const [untouched, ports] = [
    code(),
    ['PORT1', 'DOOU1'].map((name) => basic.addressOf(name) + 1 - basic.addressOf('START')),
  ];
  const free = ask(basic, '?FRE(0)');
  checkProperty(
    fc.property(fc.array(line, { minLength: 8, maxLength: 8 }), (lines) => {
      for (const each of [...lines, 'RUN', 'LIST']) {
        basic.type(`${each}\r`).run(1500 * each.length + 300_000);
        settle(basic.type(CTRL_C));
      }
      ask(basic, 'WIDTH 72:NULL 0:NEW');
      expect(ask(basic, '?FRE(0)')).toBe(free);
      const now = code();
      for (const at of ports) now[at] = untouched[at];
      expect(sameBytes(now, untouched)).toBe(true);
    }),
    60,
  );
});
