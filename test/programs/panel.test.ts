import { describe, expect, test } from 'vitest';
import { fillWithJunk } from '../../src/machine/memory.ts';
import { play } from './play.ts';

const LOOK_SECONDS = 0.01;
/** The part of each look that is measured, since measuring is slow. */
const GLANCE_SECONDS = 0.001;

/** The lamps A15 to A8 that are plainly lit, as a byte. */
function lit(altair) {
  const duties = altair.seconds(LOOK_SECONDS - GLANCE_SECONDS).highLamps(GLANCE_SECONDS);
  return duties.reduce((byte, duty, bit) => byte | (Number(duty > 0.12) << bit), 0);
}

/** Watches until the lamps show a pattern, and gives the seconds that took. */
function until(altair, pattern, limitSeconds = 6) {
  for (let waited = 0; waited < limitSeconds; waited += LOOK_SECONDS) if (lit(altair) === pattern) return waited;
  throw new Error(`The lamps never showed ${pattern.toString(2)}`);
}

/** The patterns seen in turn, without the blur as one gives way to the next. */
function watch(altair, seconds) {
  const looks = Array.from({ length: seconds / LOOK_SECONDS }, () => lit(altair));
  return looks.filter((look, at) => look === looks[at + 1]).filter((look, at, steady) => look !== steady[at - 1]);
}

function flick(altair, switches) {
  altair.toggles(switches << 8).seconds(0.012);
  altair.toggles(0);
}

describe('add', () => {
  const sum = (altair) => altair.seconds(0.01).press('stop').toggles(0o202).press('examine').lamps;

  test('shows the sum at 202', () => {
    expect(sum(play('add'))).toMatch(/^0082 08 /);
  });

  test('adds numbers deposited from the panel, and drops the carry', () => {
    const altair = play('add').press('stop').toggles(0o200).press('examine');
    altair.toggles(200).press('deposit').toggles(100).press('depositNext').press('reset').press('run');
    expect(sum(altair)).toMatch(/^0082 2C /);
  });
});

describe.each([
  ['chaser', 24],
  ['killbit', 48],
  ['pong', 160],
])('%s', (name, limit) => {
  test(`is one run of at most ${limit} bytes from 0`, () => {
    const [first, ...others] = play(name).program.segments;
    expect([first.address, others]).toEqual([0, []]);
    expect(first.bytes.length).toBeLessThanOrEqual(limit);
  });

  test('starts properly on RESET, whatever the registers and memory hold', () => {
    const altair = play(name).seconds(3.3).press('stop');
    fillWithJunk(altair.memory, 3);
    altair.memory.set(altair.program.segments[0].bytes);
    expect(watch(altair.press('reset').press('run'), 2).slice(0, 7)).toEqual(watch(play(name), 2).slice(0, 7));
  });
});

describe('chaser', () => {
  test('runs from A8 to A15 and round again', () => {
    expect(watch(play('chaser'), 1.9)).toEqual([1, 2, 4, 8, 16, 32, 64, 128, 1, 2]);
  });

  test('goes twice as fast with A15 up', () => {
    expect(until(play('chaser'), 0x80) / until(play('chaser').toggles(0x8000), 0x80)).toBeCloseTo(2, 1);
  });
});

describe('killbit', () => {
  const LAP = [128, 64, 32, 16, 8, 4, 2, 1, 128];

  test.each([0, 0xff00])('circles, and switches left at %i do nothing', (toggles) => {
    expect(watch(play('killbit').toggles(toggles), 1.9)).toEqual(LAP);
  });

  test('a hit kills the bit, and another comes after a pause', () => {
    const altair = play('killbit');
    until(altair, 0x10);
    flick(altair, 0x10);
    expect(watch(altair, 1)).toEqual([0]);
    expect(watch(altair, 1).slice(0, 3)).toEqual([0, 128, 64]);
  });

  test('a miss adds a bit, and both must be killed', () => {
    const altair = play('killbit');
    until(altair, 0x40);
    flick(altair, 0x08);
    until(altair, 0x24);
    flick(altair, 0x20);
    until(altair, 0x02);
    flick(altair, 0x02);
    expect(watch(altair, 1)).toEqual([0]);
  });
});

describe('pong', () => {
  const TO_RIGHT = [128, 64, 32, 16, 8, 4, 2, 1];

  test('a miss scores for the other player, and the loser serves', () => {
    expect(watch(play('pong'), 6.5)).toEqual([...TO_RIGHT, 0x80, ...TO_RIGHT.toReversed(), 0x81]);
  });

  test('holding a switch up returns nothing', () => {
    expect(watch(play('pong').toggles(0x8100), 6.5)).toEqual(watch(play('pong'), 6.5));
  });

  test('swinging early loses the point', () => {
    const altair = play('pong');
    until(altair, 0x04);
    flick(altair, 0x01);
    expect(watch(altair, 1.4)).toEqual([0x04, 0x80]);
  });

  test("the other player's switch does nothing", () => {
    const altair = play('pong');
    until(altair, 0x10);
    flick(altair, 0x80);
    expect(watch(altair, 0.6)).toEqual([0x10, 0x08, 0x04]);
  });

  test('a rally gets faster up to a limit, and the next starts slowly', () => {
    const altair = play('pong');
    const crossings = Array.from({ length: 16 }, (_, hit) => {
      const end = hit % 2 ? 0x80 : 0x01;
      const seconds = until(altair, end);
      flick(altair, end);
      return seconds;
    });
    for (let hit = 2; hit < 13; hit++) expect(crossings[hit]).toBeLessThan(crossings[hit - 1]);
    expect(crossings[15]).toBeCloseTo(crossings[13], 1);
    expect(crossings[15]).toBeLessThan(crossings[0] / 4);
    until(altair, 0x01);
    until(altair, 0x80);
    until(altair, 0x01);
    expect(until(altair, 0x80)).toBeCloseTo(crossings[0], 1);
  });

  test('four points win: the score blinks, and a new game starts from nothing', () => {
    const altair = play('pong');
    for (const score of [0x81, 0xc1, 0xc3, 0xe3, 0xe7, 0xf7]) until(altair, score, 7);
    expect(watch(altair, 6.5)).toEqual([...Array(5).fill([0xf7, 0]).flat(), ...TO_RIGHT.toReversed(), 0x01]);
  });
});
