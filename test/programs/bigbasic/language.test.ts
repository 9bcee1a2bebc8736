import { describe, expect, test } from 'vitest';
import { play } from '../play.ts';
import { ask, run, start } from './session.ts';

const shared = start();
const direct = (line) => ask(shared, `CLEAR:${line}`);

test('it fits in 16K, leaves 44K free, and all of that can be had', () => {
  const { address, bytes } = shared.program.segments.at(-1);
  expect(address + bytes.length).toBeLessThanOrEqual(16 * 1024);
  expect(Number(direct('?FRE(0)'))).toBeGreaterThanOrEqual(44 * 1024);
  expect(direct('DIM A(11270):A(11270)=5:?A(11270)')).toBe(' 5 ');
  expect(Number(ask(start('', { ramBytes: 32 * 1024 }), '?FRE(0)'))).toBeLessThan(14 * 1024);
});

test('with too little RAM it says so', () => {
  expect(play('bigbasic', { ramBytes: 20 * 1024 }).seconds(1).output).toBe('BIG BASIC NEEDS 24K OF RAM\r\n');
});

test.each([
  ['?1+2*3-4/8;2^3^2;-2^2;2^-1;2*-3+1', ' 6.5  64 -4  .5 -5 '],
  ['?1<2;1=<0;2><2;1<2<3;NOT 1=2;1+NOT 1+1', '-1  0  0 -1 -1 -2 '],
  ['?1 OR 6 AND 3;-1.5 OR 0;5 XOR 1;-7\\2;-7 MOD 3', ' 3 -2  4 -3 -1 '],
  ['?.01;.009;999999;999999.5;1234567;-1.5E-38;-0', ' .01  9E-03  999999  1E+06  1.23457E+06 -1.5E-38  0 '],
  ['?1 2;2E;1.2.3;&HFF;&HFFFF;1E-99', ' 12  2  1.2  .3  255 -1  0 '],
  ['?INT(-2.5);FIX(-2.5);SGN(-3);ABS(-3);0^0;(-2)^3', '-3 -2 -1  3  1 -8 '],
  ['?SQR(49)-7;7^2-49;9^.5-3;COS(0)-1;EXP(0)-1;LOG(1)', ' 0  0  0  0  0  0 '],
  ['FORI=1TO3:PRINTI;:NEXTI', ' 1  2  3 '],
  ['for i=5 to 1:next:print i', ' 6 '],
  ['FOR I=1 TO 3 STEP 0:I=I+1:?I;:NEXT', ' 2  3 '],
  ['FOR I=-1.5 TO 2:?I;:NEXT', '-1.5 -.5  .5  1.5 '],
  ['FOR I=5 TO -1:NEXT:?I:FOR I=65534 TO 65537:?I;:NEXT', ' 6 \n 65534  65535  65536  65537 '],
  ['FOR I=1 TO 2:FOR J=3 TO 1 STEP -2:?I*10+J;:NEXT J,I', ' 13  11  23  21 '],
  ['FOR I=1 TO 2:FOR J=1 TO 9:NEXT I:?I;J', ' 3  1 '],
  ['SUM=1:A=2:A$="3":A(1)=4:A$(1)="5":A%=6.7:?SUN;A!;A$;A(1);A$(1);A%', ' 1  2 3 4 5 6 '],
  ['WIDTH=3:MODE=4:KEY(1)=5:LINE=6:?WIDTH;MODE;KEY(1);LINE', ' 3  4  5  6 '],
  ['DIM Q(2,3,4):Q(2,3,4)=7:Q(1,0,0)=8:?Q(2,3,4);Q(1.9,0,0);Q(0,0,1)', ' 7  8  0 '],
  ['IF 0 THEN ?1:?2', ''],
  ['IF 1 THEN IF 0 THEN ?1 ELSE ?2 ELSE ?3', ' 2 '],
  ["IF 0 THEN IF 1 THEN ?1 ELSE ?2 ELSE ?3 ' :?4", ' 3 '],
  ['A$="AB":B$=A$:A$=A$+"C":?A$B$;LEN(A$);ASC(B$);CHR$(65.9)', 'ABCAB 3  65 A'],
  ['?LEFT$("ABC",9)RIGHT$("ABC",2)MID$("ABC",2,1)MID$("ABC",5)"OPEN', 'ABCBCBOPEN'],
  ['?"A"<"AB";"B">"AB";""="";("X")+"Y"<>"XY"', '-1 -1 -1  0 '],
  ['?VAL("12AB");VAL("X");VAL("-.5E1");STR$(5);STR$(-5);"."', ' 12  0 -5  5-5.'],
  ['?INSTR("HELLO","L");INSTR(4,"HELLO","L");INSTR("A","AB");STRING$(2,42)', ' 3  4  0 **'],
  ['?1,2;TAB(20);POS(0);TAB(3);SPC(2);"X"', ' 1             2     20   X'],
  ['?TAB(55),1:?TAB(56),2', `${' '.repeat(56)} 1 \n${' '.repeat(56)}\n 2 `],
  ['?TAB(68);12;"A":?TAB(69);12', `${' '.repeat(68)} 12 \nA\n${' '.repeat(69)}\n 12 `],
  ['WIDTH 30:?1,2,3:WIDTH 72', ' 1             2 \n 3 '],
  ['A=RND(-1):B=RND(1):?RND(0)=B;A=B;RND(-1)=A;RND=B', '-1  0 -1 -1 '],
  ['RANDOMIZE 5:A=RND(1):RANDOMIZE 6:?A=RND(1):RANDOMIZE 5:?A=RND(1)', ' 0 \n-1 '],
  ['POKE 200,19:POKE 201,201:DEF USR=200:?USR(-5);PEEK(200)', '-4  19 '],
  ['POKE 40000,1:POKE -1,2:OUT 17,65:WAIT 255,1,1:?PEEK(65535);INP(255)', 'A 2  0 '],
])('%s', (line, printed) => {
  expect(direct(line)).toBe(printed);
});

test.each([
  ['"###.##";3.14159,-.005,999.995', '  3.14 -0.01%1000.00'],
  ['"$$#,###.## **#.#";1234.567,2.55', ' $1,234.57 **2.6'],
  ['"+#.##^^^^ ##.#^^^^ #.#-";-12345,0,-1.25', '-1.23E+04  0.0E+00 1.3-'],
  ['"! \\  \\ &_#";"abc","ab","xy"', 'a ab   xy#'],
  ['"[.##] [#],";.5,0;', '[.50] [0],'],
])('PRINT USING %s', (rest, printed) => {
  expect(direct(`?USING${rest}`)).toBe(printed);
});

describe('programs', () => {
  test.each([
    ['10 GOSUB 30:?2:END / 30 FOR I=1 TO 9:?1;:RETURN', ' 1  2 '],
    ['10 FOR I=0 TO 3:ON I GOSUB 20,30:NEXT:END / 20 ?"A";:RETURN / 30 ?"B";:RETURN', 'AB'],
    ['10 IF 1 GOTO 30 / 20 ?2 / 30 IF 0 THEN 20 ELSE 50 / 40 ?4 / 50 GO TO 70 / 60 ?6 / 70 ?7', ' 7 '],
    ['10 N=N+1:FOR I=1 TO 2:IF N<9000 THEN 10 / 20 ?N', ' 9000 '],
    ['10 DEF FNA(X,Y)=X*10+Y:X=1:Y=2:?FNA(Y,X);FNA(FNA(1,2),3);X', ' 21  123  1 '],
    [
      '10 READ A$,B,C$,D:?A$;B;C$;D / 20 DATA  A B ,1 2:DATA "X,:Y", / 30 RESTORE:READ A$:RESTORE 40:READ B:?A$B / 40 DATA 9',
      'A B  12 X,:Y 0 \nA B  9 ',
    ],
  ])('%s', (listing, printed) => {
    expect(run(listing)).toBe(printed);
  });

  test('INPUT asks for more, asks again, ignores what is extra, and takes an empty answer', () => {
    const listing = '10 INPUT "N";A,B$:?A;B$:INPUT A:?A:LINE INPUT "L";B$:?B$';
    expect(run(listing, 'X\n1\n"Y,Z",2\n\n a,"b"').split('\n')).toEqual([
      ...['N? X', '?REDO FROM START', 'N? 1', '?? "Y,Z",2', '?EXTRA IGNORED', ' 1 Y,Z'],
      ...['? ', ' 1 ', 'L a,"b"', ' a,"b"'],
    ]);
  });

  test('after STOP, variables can be looked at and changed, and CONT goes on in the loop', () => {
    const basic = start('10 FOR I=1 TO 3:STOP:NEXT:?"DONE"');
    expect([ask(basic, 'RUN'), ask(basic, 'NW=2:DIM Z(99):I=I+NW'), ask(basic, 'CONT')]).toEqual([
      'BREAK IN LINE 10',
      '',
      'DONE',
    ]);
    expect(ask(basic, 'CONT')).toContain('?NOTHING TO CONTINUE');
  });

  test('lines are filed, replaced and deleted, and LIST gives back what was typed', () => {
    const first = '10   for Count! = 1.50 to 3.14159265 : ?"a  b" \' so';
    const basic = start(`30 C / 20 B / ${first} / 20 GO  TO 10 / 30 / 65529 DATA a , b:X =< &hF`);
    expect(ask(basic, 'LIST').split('\n')).toEqual([
      '10   FOR COUNT! = 1.50 TO 3.14159265 : PRINT"a  b" \' so',
      '20 GO  TO 10',
      '65529 DATA a , b:X =< &HF',
    ]);
    expect([ask(basic, 'LIST 11-20'), ask(basic, 'NEW'), ask(basic, 'LIST')]).toEqual(['20 GO  TO 10', '', '']);
  });

  test('a line of 255 characters is taken, and a longer one refused whole', () => {
    const line = `1 ?0${'+1'.repeat(125)};`;
    const basic = start(line);
    expect(ask(basic, `${line}0`)).toBe('?LINE LONGER THAN 255 CHARACTERS');
    expect([ask(basic, 'RUN'), ask(basic, 'LIST')]).toEqual([' 125 ', line.replace('?', 'PRINT')]);
  });
});

test.each([
  ['A=(1+2', 6, 'SYNTAX ERROR'],
  ['A=B+*2', 4, 'SYNTAX ERROR'],
  ['A=1/Z+2', 4, 'DIVISION BY ZERO'],
  ['A=1E38*2', 7, 'NUMBER TOO LARGE'],
  ['A=1E39', 2, 'NUMBER TOO LARGE'],
  ['A=SQR(-1)', 8, 'VALUE OUT OF RANGE'],
  ['A="X"', 2, 'STRINGS AND NUMBERS MIXED'],
  ['A(11)=1', 4, 'SUBSCRIPT OUT OF RANGE'],
  ['A(1)=1:DIM A(5)', 14, 'THAT ARRAY ALREADY HAS A SIZE'],
  ['DIM A(999,999)', 13, 'OUT OF MEMORY'],
  ['A$=SPACE$(200)+SPACE$(56)', 24, 'STRING LONGER THAN 255 CHARACTERS'],
  ['GOTO 99', 5, 'NO SUCH LINE'],
  ['RETURN', 0, 'RETURN WITHOUT GOSUB'],
  ['NEXT I', 5, 'NEXT WITHOUT FOR'],
  ['READ A', 5, 'OUT OF DATA'],
  ['READ A:DATA X', 7, 'THIS DATA DOES NOT SUIT THE READ'],
  ['A=FNB(1)', 4, 'THAT FUNCTION HAS NO DEF'],
  ['POKE 5000,0', 5, 'BASIC IS USING THAT MEMORY'],
  ['OPEN "I",1,"F"', 0, 'NO SUCH STATEMENT IN THIS BASIC'],
  ['WHILE A=1', 0, 'THIS BASIC LACKS THAT'],
  ['ON ERROR GOTO 1', 0, 'THIS BASIC LACKS THAT'],
  ['A$=HEX$(1)', 3, 'THIS BASIC LACKS THAT'],
])('%s is marked at column %i: %s', (statement, column, message) => {
  ask(shared, `NEW\n10 ${statement}`);
  expect(ask(shared, 'RUN')).toBe(`?${message} IN LINE 10\n10 ${statement}\n${' '.repeat(3 + column)}^`);
});
