import { expect, test } from 'vitest';
import { play } from './play.ts';

/** Reads the big digits off the screen's coloured paper. */
async function timeOn(clock) {
  await clock.screen();
  const { active } = clock.terminal.buffer;
  const font = clock.addressOf('FONT');
  const shapes = Array.from({ length: 10 }, (_, n) => clock.memory.slice(font + 7 * n, font + 7 * n + 7).join());
  const strip = (x, y) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce(
      (bits, n) =>
        2 * bits +
        Number(
          !active
            .getLine(y)
            .getCell(x + n)
            .isBgDefault(),
        ),
      0,
    );
  const digit = (x) => shapes.indexOf([7, 8, 9, 10, 11, 12, 13].map((y) => strip(x, y)).join());
  return [5, 31, 57].map((x) => `${digit(x)}${digit(x + 10)}`).join(':');
}

const ready = (wishes) => play('clock', wishes).seconds(1.5);
const text = async (clock) => (await clock.screen()).join('\n');

test('starts at noon, and runs on while digits are typed', async () => {
  const clock = ready();
  expect(await timeOn(clock)).toBe('12:00:01');
  expect(await timeOn(clock.type('093').seconds(9))).toBe('12:00:10');
  expect(await text(clock)).toContain('09:3-:--');
});

test('turns over at midnight', async () => {
  const clock = ready().type('235958').seconds(1.9);
  expect(await timeOn(clock)).toBe('23:59:59');
  expect(await timeOn(clock.seconds(1))).toBe('00:00:00');
});

test('keeps time over an hour, to within a tenth of a second', async () => {
  const clock = ready().type('093000');
  clock.waitFor('The time is set');
  clock.seconds(3600.9);
  expect(await timeOn(clock)).toBe('10:30:00');
  expect(await timeOn(clock.seconds(0.1))).not.toBe('10:30:00');
  expect(await timeOn(clock.seconds(0.5))).toBe('10:30:01');
}, 30_000);

test.each(['240000', '126000', '120060', '999999'])('refuses %s', async (digits) => {
  const clock = ready().type(digits).seconds(1);
  expect(await text(clock)).toContain('No such time');
  expect(await timeOn(clock)).toBe('12:00:02');
  expect(await timeOn(clock.type('174826').seconds(0.9))).toBe('17:48:26');
  expect(await text(clock)).not.toContain('No such time');
});

test('takes digits back with BS or DEL, and ignores other keys', async () => {
  expect(await timeOn(ready().type('\b19\b8:x7\x7f\x1b[3~45:07').seconds(0.9))).toBe('18:45:07');
});

test('stands still with the clock unwired, and cannot be set with the keyboard unwired', async () => {
  expect(await timeOn(ready({ jumpers: { '2sio': 2 } }).seconds(3))).toBe('12:00:00');
  expect(
    await timeOn(
      ready({ jumpers: { rtc: 1 } })
        .type('010203')
        .seconds(1),
    ),
  ).toBe('12:00:02');
});
