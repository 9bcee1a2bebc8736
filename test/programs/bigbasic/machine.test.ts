// The keyboard, the clock, the cassette and the Dazzler.
import { expect, test } from 'vitest';
import { recording } from '../../../src/machine/devices/recorder.ts';
import { asciiBytes } from '../../../src/support/bytes.ts';
import { rasterOf } from '../../../src/video/picture-raster.ts';
import { fixture } from '../../support/fixture.ts';
import { ask, CTRL_C, run, settle, start } from './session.ts';

test('keys typed while it works are kept, and Backspace, Ctrl-U and an arrow key leave no trace', () => {
  const basic = start('10 FOR I=1 TO 3000:NEXT:INPUT A$:?"<"A$">"');
  expect(settle(basic.type('RUN\rno\x15ab\x1b[Dx\x7fy\bc\r')).output).toContain('<abc>');
});

test.each(['10 GOTO 10', '10 WAIT 255,1', '10 INPUT A', '10 CLOAD'])(
  'Ctrl-C stops %s at once, even past a full ring',
  (line) => {
    const basic = start(line).type('RUN\r').seconds(0.1).type('1'.repeat(300)).seconds(0.5);
    expect(basic.type(CTRL_C).seconds(0.05).output).toMatch(/OK\r\n$/);
    expect(ask(basic, 'LIST')).toBe(line);
  },
);

test('CONT asks a broken INPUT again, and RESET keeps the program', () => {
  const basic = start('10 INPUT "N";A:?A*2');
  settle(settle(basic.type('RUN\r')).type(CTRL_C));
  expect(ask(basic, 'CONT\n4')).toBe('N? 4\n 8 ');
  expect(ask(settle(basic.press('reset').seconds(0.1)), 'RUN\n5')).toBe('N? 5\n 10 ');
});

test('ON TIMER keeps time, does not nest, and stops with TIMER OFF', () => {
  const basic = start('10 ON TIMER(.5) GOSUB 30 / 20 GOTO 20 / 30 ?"*";:N=N+1:IF N=6 THEN TIMER OFF / 40 RETURN').type(
    'RUN\r',
  );
  expect([basic.seconds(2.2).output, basic.seconds(9).output, basic.activity]).toEqual([
    'RUN\r\n****',
    'RUN\r\n******',
    'waiting',
  ]);
  expect(
    run('10 ON TIMER(0) GOSUB 30 / 20 GOTO 20 / 30 D=D+1:FOR I=1 TO 300:NEXT:?D;:D=D-1:N=N+1:IF N<3 THEN RETURN'),
  ).toBe(' 1  1  1 ');
});

test('ON KEY is called once for each key, read or not, and needs its interrupt', () => {
  const listing = '10 ON KEY GOSUB 30 / 20 GOTO 20 / 30 N=N+1:IF N<3 THEN ?"<"INKEY$">"; ELSE ?N; / 40 RETURN';
  const basic = start(listing).type('RUN\r').seconds(0.1);
  expect(basic.type('abcd').seconds(1).output).toBe('RUN\r\n<a><b> 3  4 ');
  expect(start('', { jumpers: {} }).type('?1\r').seconds(1).output).toBe('');
});

test("a program that polls the terminal's ports gets its keys", () => {
  const basic = start('10 WAIT 16,1:?INP(17);INP(16) AND 1;LEN(INKEY$)').type('RUN\r').seconds(0.2);
  expect(settle(basic.type('A')).output).toContain(' 65  0  0 ');
});

const playing = (basic, tape) =>
  basic.apply({ type: 'reader', settings: { tape, board: 'acr', position: 0, running: true, stopAt: null } });

test('CSAVE and CLOAD, by name', () => {
  const basic = start('10 PRINT "ONE"').apply({ type: 'recorder', recorder: 'cassette', on: true });
  ask(basic, 'CSAVE "AB"\n10 PRINT "TWO"\nCSAVE "A"\n20 END');
  const tape = recording(basic.machine.state.cassette);
  for (const [name, text] of [
    ['"A"', 'TWO'],
    ['"AB"', 'ONE'],
    ['', 'ONE'],
  ]) {
    playing(basic, tape).type(`CLOAD${name}\r`).waitFor(`CLOAD${name}\r\nOK`);
    expect(ask(basic, 'LIST')).toBe(`10 PRINT "${text}"`);
  }
});

test.each([
  ['of version 1', fixture('version-1-bigbasic.cas'), 'OK', '10 PRINT "kept": REM whole'],
  ['with no heading', asciiBytes('\0\n5 END\n\x1a\n'.replaceAll('\n', '\r\n')), 'OK', '5 END'],
  ['of a later version', asciiBytes('BIGBASIC 2 A\r\n5 END\r\n'), 'FROM A NEWER BIG BASIC', '1 STOP'],
  ['from MITS BASIC', Uint8Array.of(0xd3, 0xd3, 0xd3, 0x41), 'THE TOKENS OF MITS BASIC', '1 STOP'],
])('a cassette %s', (_, tape, said, listing) => {
  const basic = playing(start('1 STOP'), tape).type('CLOAD\r');
  basic.waitFor(said);
  expect(ask(settle(basic), 'LIST')).toBe(listing);
});

function dotsAfter(statements) {
  const basic = start();
  const printed = ask(basic, statements);
  const { width, rgba } = rasterOf(basic.machine.picture);
  const lit = [];
  for (let at = 0; at < width * width; at++) {
    const colour = [...rgba.subarray(at * 4, at * 4 + 3)];
    if (colour.some(Boolean)) lit.push(`${at % width},${Math.floor(at / width)} ${colour}`);
  }
  return { width, lit, printed };
}

test('dots and lines fall where they should, in both sizes, and off the edge do nothing', () => {
  expect(dotsAfter('COLOR 9:PLOT 30,31:DRAW 33,32:PLOT 64,0:PLOT -1,0:?POINT(33,32);POINT(0,64)')).toEqual({
    width: 64,
    lit: ['30,31', '31,31', '32,32', '33,32'].map((place) => `${place} 255,0,0`),
    printed: ' 9 -1 ',
  });
  expect(
    dotsAfter('SCREEN 2:COLOR 10:PLOT 129,129:DRAW 125,125:COLOR 0:PLOT 126,126:COLOR 10:PLOT 2,65'),
  ).toMatchObject({
    width: 128,
    lit: ['2,65', '125,125', '127,127'].map((place) => `${place} 0,255,0`),
  });
});
