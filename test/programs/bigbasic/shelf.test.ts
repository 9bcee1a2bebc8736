// The shelf's programs in BASIC, played.
import { expect, test } from 'vitest';
import { loadoutFor } from '../../../src/formats/loadout.ts';
import { CLOCK_HZ } from '../../../src/machine/constants.ts';
import { MAX_SPEED, Pace } from '../../../src/machine/pace.ts';
import { onBigBasic, SHELF, shelfProgram } from '../../../src/shelf/shelf.ts';
import { Altair } from '../../support/altair.ts';
import { ask, CTRL_C, settle, start } from './session.ts';

function started(name) {
  const altair = new Altair().load(loadoutFor(shelfProgram(name)));
  altair.waitFor('RUN\r\n');
  return altair;
}

test.each(SHELF.filter(({ listing }) => listing))('$name lists as it is written', ({ listing }) => {
  expect(`${ask(start(listing.trim().replaceAll('\n', '\r')), 'LIST')}\n`).toBe(listing);
});

test('the lander crashes if left alone, and can be landed', () => {
  expect(started('lander').paste('0\r'.repeat(5)).waitFor('AGAIN')).toContain('NEW CRATER');
  const lander = started('lander');
  for (let row = ''; !row.includes('DOWN AFTER'); ) {
    row = lander.waitFor('? ');
    const [height, speed] = row.match(/(\d+) +(-?\d+\.\d) +\d+ {2}I.*$/)?.slice(1) ?? [];
    if (height === undefined) expect(row).toMatch(/PERFECT|YOU HAVE LANDED/);
    else
      lander.type(
        `${Math.max(0, Math.min(30, 8 + (speed - Math.min(40, 1.5 + Math.max(0, height - 4 * speed) / 12)))).toFixed(1)}\r`,
      );
  }
});

test('the caves can be won, by one who remembers where the pits were', () => {
  const caves = started('caves').seconds(1).type(' ');
  const mapIn = (text) =>
    text
      .split('\r\n')
      .filter((row) => /^[ (].[ )]{2}/.test(row))
      .slice(-6)
      .map((row) => row.replace(/.(.)./g, '$1'));
  const gems = mapIn(caves.waitFor('WAY? ')).flatMap((row, y) =>
    [...row].flatMap((mark, x) => (mark === '*' ? [[x, y]] : [])),
  );
  const beginning = caves.machine.snapshot();
  settle(caves.paste(`${'EW'.repeat(30)}\r`));
  expect([gems.length, caves.output]).toEqual([3, expect.stringContaining('THE LAMP GOES OUT')]);
  const map = mapIn(caves.output);
  const route = (from, to) => {
    const ways = new Map([[String(from), '']]);
    for (const [place, steps] of ways) {
      const [x, y] = place.split(',').map(Number);
      for (const [step, next] of Object.entries({ N: [x, y - 1], S: [x, y + 1], E: [x + 1, y], W: [x - 1, y] }))
        if ((map[next[1]]?.[next[0]] ?? 'O') !== 'O' && !ways.has(String(next))) ways.set(String(next), steps + step);
    }
    return ways.get(String(to));
  };
  const stops = [[0, 0], ...gems.sort(([one], [other]) => one - other), [0, 0]];
  caves.machine.restore(beginning);
  caves.paste(
    `${stops
      .slice(1)
      .map((stop, at) => route(stops[at], stop))
      .join('')}\r`,
  );
  expect(settle(caves).output).toContain('YOU WIN');
});

test('the ripples are drawn alike on both sides', () => {
  const ripples = started('ripples');
  ripples.waitFor('OK', 120);
  const count = 'FOR Y=0 TO 127:P=POINT(63,Y):N=N+P:D=D+ABS(P-POINT(64,Y)):NEXT:?N>5;D';
  expect(ask(ripples, count)).toBe('-1  0 ');
});

test('the stopwatch keeps time, and stands still when it is stopped', () => {
  const watch = started('stopwatch').seconds(3.15).type(' ').seconds(5).type('l').seconds(0.5);
  expect(watch.output).toMatch(/0 MIN {2}3\.[01] SEC {2}LAP 1 \r\n$/);
  watch.type(' ').seconds(60).type('q').waitFor('1 MIN  3.0 SEC');
  expect(settle(watch).output).toMatch(/OK\r\n$/);
});

test('in the rally, a bat that follows the ball returns it, and a still one loses', () => {
  const rally = started('rally');
  for (let turn = 0; turn < 150; turn++) {
    settle(rally.seconds(0.25).type(CTRL_C));
    const gap = Number(ask(rally, '?X-B-6'));
    rally.type(`CONT\r${gap > 3 ? 'd' : gap < -3 ? 'a' : ''}`);
  }
  rally.output = '';
  expect(Number(rally.waitFor('OK', 900).match(/RETURNS: (\d+)/)[1])).toBeGreaterThan(1);
});

test('the loan agrees with the formula', () => {
  const table = started('loan').paste('9000\r8\r6\r').waitFor('OK');
  const payment = (9000 * 8) / 1200 / (1 - (1 + 8 / 1200) ** -72);
  expect(table).toContain(`$${payment.toFixed(2)}`);
  expect(table).toContain(`${Math.round((payment * 72) / 90 - 100)}% OF THE LOAN`);
});

test.each([
  ['computes', '10 FOR I=1 TO 5000:NEXT', [MAX_SPEED, CLOCK_HZ]],
  ['computes for ever', '10 I=I+1:GOTO 10', [MAX_SPEED, CLOCK_HZ]],
  ['keeps time', '10 ON TIMER(9) GOSUB 20\n20 I=I+1:GOTO 20', [CLOCK_HZ, CLOCK_HZ]],
  ['plots', '10 PLOT 1,1:GOTO 10', [CLOCK_HZ, CLOCK_HZ]],
])('the first seconds of a listing that %s', (_, line, speeds) => {
  const altair = new Altair().load(loadoutFor(onBigBasic({ name: 'a', text: `${line}\n`, warnings: [] })));
  const pace = new Pace(altair.machine);
  altair.waitFor('RUN');
  expect([0.5, 7].map((seconds) => altair.seconds(seconds) && pace.assess())).toEqual(speeds);
});

test.each([
  ['10 INPUT A$:PRINT "is ";A$', 'is YES'],
  ['10 INPUT A$:IF A$="yes" THEN PRINT "is ";A$', 'is yes'],
])('a listing keeps its small letters, and gets the answers that it knows: %s', (line, printed) => {
  const altair = new Altair().load(loadoutFor(onBigBasic({ name: 'a', text: `${line}\n`, warnings: [] })));
  expect(settle(settle(altair).type('yes\r')).output).toContain(printed);
});
