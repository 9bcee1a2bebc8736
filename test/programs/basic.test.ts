import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROGRAMS_FOLDER } from '../../src/build/firmware.ts';
import { play } from './play.ts';

const READY = 'Ready\r\n';
const CTRL_C = '\x03';
const LISTINGS = join(PROGRAMS_FOLDER, 'listings');
const listing = (name) => readFileSync(join(LISTINGS, name), 'utf8');

function start(text = '', wishes = {}) {
  const basic = play('basic', wishes);
  basic.waitFor(READY);
  if (text) basic.paste(`${text}\n`).runUntil(() => basic.activity === 'waiting', 600);
  basic.output = '';
  return basic;
}

/** What is printed between the echo of a command and the next Ready. */
function ask(basic, command) {
  basic.type(`${command}\r`).waitFor('\r\n');
  return basic.waitFor(READY, 300).slice(0, -READY.length).replaceAll('\r', '').trimEnd();
}

const run = (text) => ask(start(text), 'RUN');

describe('expressions', () => {
  const basic = start();

  test.each([
    ['1+2*3-4/2', '5'],
    ['(1+2)*-3', '-9'],
    ['10-3-2;" ";100/10/5', '5 2'],
    ['-32768;" ";32767;" ";+5;" ";--5', '-32768 32767 5 5'],
    ['1 or 6 and 3', '3'],
    ['1<2 AND 2<3;NOT 1=2;NOT 5', '-1-1-6'],
    ['abs(-7);ABS(7);Abs(0)', '770'],
    ['"a:Print";chr$(65);TAB(12);1,2,,3', 'a:PrintA    1   2               3'],
    ['"abc";TAB(1);"d";:?"e"', 'abcde'],
    ['PEEK(0)', '243'],
  ])('PRINT %s', (items, shown) => expect(ask(basic, `PRINT ${items}`)).toBe(shown));

  const truth = (holds) => (holds ? -1 : 0);
  test.each([
    ['+', (a, b) => a + b],
    ['-', (a, b) => a - b],
    ['*', (a, b) => a * b],
    ['/', (a, b) => Math.trunc(a / b)],
    [' MOD ', (a, b) => a % b],
    ['<', (a, b) => truth(a < b)],
    ['<=', (a, b) => truth(a <= b)],
    ['=', (a, b) => truth(a === b)],
    ['<>', (a, b) => truth(a !== b)],
    ['>=', (a, b) => truth(a >= b)],
    ['>', (a, b) => truth(a > b)],
  ])('%s is right at the edges', (sign, apply) => {
    const edges = [-32768, -32767, -256, -1, 0, 1, 7, 128, 181, 256, 32767];
    for (const a of edges)
      for (const b of edges) {
        const value = apply(a, b);
        const fitting = value < -32768 || value > 32767 ? 'Overflow' : `${value}`;
        expect(ask(basic, `?${a}${sign}${b}`), `${a}${sign}${b}`).toBe(
          Number.isFinite(value) ? fitting : 'Division by zero',
        );
      }
  });

  test('RND(6) is a fair die', () => {
    const counts = run('1 FOR I=1 TO 1200: R=RND(6): @(R)=@(R)+1: NEXT\n2 FOR I=0 TO 7: PRINT @(I): NEXT')
      .split('\n')
      .map(Number);
    expect(counts.map((count) => Math.round(count / 200))).toEqual([0, 1, 1, 1, 1, 1, 1, 0]);
    expect(counts[0] + counts[7]).toBe(0);
  });
});

describe('statements', () => {
  test.each([
    ['nested loops', '1 FOR I=1 TO 2: FOR J=5 TO 1 STEP -2: PRINT I;J;" ";: NEXT: NEXT I', '15 13 11 25 23 21'],
    ['a loop of no turns', '1 FOR I=1 TO 0\n2 FOR J=133 TO 134: PRINT J: NEXT\n3 NEXT I: PRINT "out"', 'out'],
    ['a loop up to the largest number', '1 FOR I=32766 TO 32767: PRINT I: NEXT', '32766\n32767'],
    ['a loop left and begun again', '1 FOR I=1 TO 9: N=N+1: IF N<999 THEN 1\n2 PRINT N', '999'],
    ['RETURN from a loop', '1 FOR I=1 TO 2: GOSUB 3: NEXT: END\n3 FOR J=7 TO 9: PRINT J;: RETURN', '77'],
    ['recursion', '1 GOSUB 2: PRINT N;D: END\n2 N=N+1: IF N<200 THEN GOSUB 2\n3 D=D+1: RETURN', '200200'],
    ['IF', '1 IF 0 THEN PRINT 1: PRINT 2\n2 IF 1 THEN LET A=3: PRINT A\n3 IF A GOTO 5\n4 PRINT 4\n5 END', '3'],
    ['a computed GOTO', '1 GOTO 150*2\n299 PRINT 1\n300 PRINT 2: REM : PRINT 3', '2'],
    ['POKE and PEEK', '1 POKE 30000,7: POKE -1,255: PRINT PEEK(30000);PEEK(-1)', '7255'],
    ['the whole array', '1 N=FREE/2-1: @(N)=5: @(0)=6: PRINT @(N);@(0);@(9): @(N+1)=1', /^560\nArray index/],
    ['OUT and INP', '1 OUT 17,65: PRINT INP(255)', 'A0'],
    ['other boards made to interrupt', '1 OUT 0,3: OUT 6,3: OUT 18,181: OUT 254,240: PRINT "alive"', 'alive'],
  ])('%s', (_, text, shown) => {
    if (typeof shown === 'string') expect(run(text)).toBe(shown);
    else expect(run(text)).toMatch(shown);
  });

  test('RUN clears the variables and the array', () => {
    const basic = start('1 PRINT A;Z;@(9): A=1: Z=2: @(9)=3');
    expect([ask(basic, 'run'), ask(basic, '?a;z;@(9)'), ask(basic, 'run')]).toEqual(['000', '123', '000']);
  });

  test('INPUT asks until it has its numbers', () => {
    const basic = start('1 INPUT "Three";A,@(1),C: INPUT "> ",D: PRINT A;@(1);C;D');
    expect(ask(basic, 'RUN\rx\r32768\r -32768, +2\r3,4\r\r3\r4').split('\n')).toEqual([
      'Three? x',
      'One whole number, please? 32768',
      'One whole number, please?  -32768, +2',
      '? 3,4',
      'One whole number, please? ',
      'One whole number, please? 3',
      '> 4',
      '-32768234',
    ]);
  });
});

describe('errors', () => {
  test.each([
    ...['PRONT 1', 'A=', 'A=(1', 'A=1 2', 'PRINT "a', 'IF 1 PRINT', 'THEN', 'A=TO', 'NEWS', 'INPUT 1', '~'].map(
      (text) => [text, 'Syntax error'],
    ),
    ['A=1/0', 'Division by zero'],
    ['GOTO 99', 'No such line (99)'],
    ['GOSUB -1', 'No such line (-1)'],
    ['FOR I=1 TO 2: RETURN', 'RETURN without GOSUB'],
    ['FOR I=1 TO 2: NEXT J', 'NEXT without FOR'],
    ['FOR I=2 TO 1', 'FOR without NEXT'],
    ['@(-1)=0', 'Array index out of range'],
    ['A=@(32767)', 'Array index out of range'],
    ['A=32768', 'Overflow'],
    ['A=ABS(-32768)', 'Overflow'],
    ['GOSUB 20', 'Nesting too deep'],
    ['A=((((((((((((((((((((1)))))))))))))))))))): GOSUB 20', 'Nesting too deep'],
    ['A=RND(0)', 'Number out of range'],
    ['POKE 30000,256', 'Number out of range'],
    ['POKE 29999,0', 'POKE below 30000 would harm BASIC'],
    ['OUT 16,3', 'OUT 16 would cut off the terminal'],
  ])('%s', (text, words) => {
    const basic = start(`10 REM\n20 ${text}`);
    expect(ask(basic, 'RUN').split('\n').at(-1)).toBe(`${words} in line 20`);
    expect(ask(basic, 'LIST')).toBe(`10 REM\n20 ${text}`);
  });

  test('a line that cannot be filed leaves the old one', () => {
    const basic = start('10 END');
    expect(ask(basic, '10 A=99999')).toBe('Overflow in line 10');
    for (const number of [0, 32768, 65546]) expect(ask(basic, `${number} END`)).toMatch(/^Line numbers run/);
    expect(ask(basic, `10 REM ${'x'.repeat(114)}`)).toMatch(/Line longer than 120 characters$/);
    expect(ask(basic, 'LIST')).toBe('10 END');
  });

  test('a small machine runs out of memory, and recovers', () => {
    const basic = start('', { ramBytes: 8192 });
    const ones = `?${'1;'.repeat(58)}1`;
    basic.paste([1, 2, 3, 4, 5, 6].map((number) => `${number} ${ones}\r`).join(''));
    expect(basic.runUntil(() => basic.activity === 'waiting').output).toMatch(/Out of memory in line 6/);
    basic.output = '';
    expect(ask(basic, 'LIST 1')).toBe(`1 PRINT${ones.slice(1)}`);
    expect(ask(basic, '1\r6 END\rLIST 6')).toMatch(/LIST 6\n6 END$/);
  });

  test('nonsense does no harm', () => {
    const basic = start();
    const pieces = 'PRINT INPUT IF THEN FOR TO STEP NEXT GOTO GOSUB RETURN LIST RUN RND( TAB( @( NOT MOD I I= A='
      .concat(' ( ) " : ; , - * / < = 0 1 2 133 32767 \b \x1b')
      .split(' ');
    const image = () => basic.memory.slice(basic.addressOf('JUMPS'), basic.addressOf('SOUND'));
    const before = image();
    let seed = 1;
    const random = (limit) => {
      seed = (seed * 48271) % 0x7fffffff;
      return seed % limit;
    };
    for (let line = 0; line < 1500; line++) {
      const text = Array.from({ length: 1 + random(7) }, () => pieces[random(pieces.length)]).join('');
      basic.type(`${text}\r`).seconds(0.1).type(CTRL_C).seconds(0.05);
    }
    basic.seconds(1).output = '';
    expect(ask(basic, '?6*7')).toBe('42');
    expect(image()).toEqual(before);
  });
});

describe('editing', () => {
  test('lines are inserted, replaced, deleted, listed and forgotten', () => {
    const basic = start('300 end\r\n10 print "Hi"\r\n20 a=1\r\n256 rem Kept as Typed\r\n20   b = 256\r\n5 x\r\n5\r\n7');
    expect(ask(basic, 'list')).toBe('10 PRINT "Hi"\n20   B = 256\n256 REM Kept as Typed\n300 END');
    expect(ask(basic, 'list 11-256')).toBe('20   B = 256\n256 REM Kept as Typed');
    expect(['list 300', 'list 257-', 'list -10'].map((command) => ask(basic, command))).toEqual([
      '300 END',
      '300 END',
      '10 PRINT "Hi"',
    ]);
    expect([ask(basic, 'new'), ask(basic, 'list')]).toEqual(['', '']);
  });

  test('Backspace and Ctrl-U rub out, even across rows, and arrows do nothing', async () => {
    const basic = start();
    basic.type(`\b${'x'.repeat(100)}\x15print 129\x7f\x1b[D3\r`).waitFor(READY);
    expect((await basic.screen()).join('\n')).toMatch(/Ready\nprint 123 *\n123 *\nReady\n+$/);
  });

  test('RESET stops the program and keeps it', () => {
    const basic = start('10 GOTO 10').type('RUN\r').seconds(0.1).press('reset');
    basic.waitFor(READY);
    expect(ask(basic, 'LIST')).toBe('10 GOTO 10');
  });
});

describe('the interrupt', () => {
  test('BASIC halts while it waits', () => {
    expect(start().seconds(0.1).machine.halted).toBe(true);
  });

  test.each(['GOTO 10', 'FOR I=1 TO 2 STEP 0: NEXT', 'INPUT A', 'PRINT 1;: GOTO 10'])('Ctrl-C stops %s', (text) => {
    const basic = start(`10 ${text}`).type('RUN\r').seconds(0.2).type(CTRL_C);
    expect(basic.waitFor(READY, 0.1)).toMatch(/\nStopped in line 10\r\n/);
  });

  test('unwired, Ctrl-C does nothing', () => {
    const basic = start('10 GOTO 10').type('RUN\r').seconds(0.2);
    basic.apply({ type: 'setup', setup: { ...basic.machine.state.setup, jumpers: {} } });
    expect(basic.type(CTRL_C).seconds(1).output).toBe('RUN\r\n');
  });

  test('a paste that overfills the ring during a run loses nothing', () => {
    const lines = Array.from({ length: 100 }, (_, index) => `${index + 1} PRINT "This is line ${index + 1}"`);
    const basic = start('1 IF INP(255)=0 THEN 1').type('RUN\r');
    basic.paste(`${lines.join('\n')}\n`).seconds(70);
    expect(basic.machine.terminal.backlog).toBeGreaterThan(1300);
    basic.toggles(0x100).runUntil(() => basic.activity === 'waiting');
    basic.output = '';
    expect(ask(basic, 'LIST')).toBe(lines.join('\n'));
  });
});

describe('the listings', () => {
  test.each(readdirSync(LISTINGS))('%s says what it is, and lists as it was written', (name) => {
    expect(listing(name)).toMatch(/^10 REM [A-Z].*\.\n/);
    expect(ask(start(listing(name)), 'LIST')).toBe(listing(name).trimEnd());
  });

  test('primes.bas sieves', () => {
    const numbers = Array.from({ length: 998 }, (_, index) => index + 2);
    const primes = numbers.filter((number) => numbers.every((factor) => factor >= number || number % factor));
    const [table, total] = run(listing('primes.bas')).split('There are ');
    expect(table.trim().split(/\s+/).map(Number)).toEqual(primes);
    expect(total).toBe('168 primes below 1000.');
  });

  test('guess.bas is won by halving', () => {
    const basic = start(listing('guess.bas')).type('RUN\r7\r');
    basic.waitFor('Your guess? ');
    let [low, high, reply] = [1, 100, ''];
    for (let turn = 0; turn < 7 && !reply.includes('Right'); turn++) {
      const guess = (low + high) >> 1;
      reply = basic.type(`${guess}\r`).waitFor('? ');
      if (reply.includes('low')) low = guess + 1;
      else high = guess - 1;
    }
    expect(reply).toMatch(/Right.*\r\nAgain/);
    expect(ask(basic, '0')).toBe('');
  });

  test('lamps.bas follows the switches', async () => {
    const basic = start(listing('lamps.bas')).type('RUN\r').toggles(0xff00).seconds(1).toggles(0x8500).seconds(1);
    expect((await basic.screen()).slice(-2).map((row) => row.trimEnd())).toEqual([
      'A15  A14  A13  A12  A11  A10  A9   A8',
      '(*)  ( )  ( )  ( )  ( )  (*)  ( )  (*)  = 133',
    ]);
  });

  test('mandelbrot.bas draws the set', () => {
    const rows = run(listing('mandelbrot.bas')).split(/ *\n/);
    expect(rows).toHaveLength(21);
    expect(rows).toEqual([...rows].reverse());
    expect(rows[10]).toMatch(/^ +#{45,}[^#]+$/);
  });
});
