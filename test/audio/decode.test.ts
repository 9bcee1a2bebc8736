import { describe, expect, test } from 'vitest';
import { decodeSound } from '../../src/audio/decode.ts';
import { smooth } from '../../src/audio/filters.ts';
import { soundOf } from '../../src/audio/sound.ts';
import { hiss, play, randomBytes, spliced, TONES } from '../support/cassettes.ts';

const BYTES = randomBytes(70);
const hear = (samples, rate = 22_050) => decodeSound(soundOf([samples], rate));
const muffled = (samples) => smooth(smooth(samples, 6), 6);
const silentBetween = (from, to) => (time) => Number(time < from || time > to);

describe.each(Object.keys(TONES))('%s', (format) => {
  test.each([
    ['10% slow, after a long leader', { speed: 0.9, lead: 2.5 }],
    ['10% fast, with wow, hum and hiss', { speed: 1.1, wow: 0.015, hum: 0.5, noiseDb: 12 }],
    ['with no leader, inverted, and one stop bit', { lead: 0, tail: 0, gain: () => -1, stopBits: 1 }],
    ['clipped square, at 8 kHz', { square: true, rate: 8000 }],
    ['fading in and out', { gain: (time) => 0.55 + 0.5 * Math.sin(9 * time), noiseDb: 35 }],
  ])('is heard exactly %s', (_, wear) => {
    const { bytes, damage, passages } = hear(play(BYTES, { format, ...wear }), wear.rate);
    expect([bytes, damage]).toEqual([BYTES, []]);
    expect(passages).toMatchObject([{ modulation: format, speed: expect.closeTo(wear.speed ?? 1, 1.5) }]);
  });
});

test('a tape whose speed drifts by a tenth is followed', () => {
  const bytes = randomBytes(200);
  const speed = (time) => 0.95 + 0.014 * time;
  expect(hear(play(bytes, { format: 'early 88-ACR', speed })).bytes).toEqual(bytes);
});

test('files in different modulations on one side are all heard, and the hiss between them is not', () => {
  const gap = muffled(hiss(2.2, 0.1));
  const files = Object.keys(TONES).map((format, at) => play(BYTES, { format, speed: 0.94 + 0.04 * at }));
  const { bytes, damage, passages } = hear(spliced(gap, ...files.flatMap((file) => [file, gap])));
  expect([[...bytes], damage]).toEqual([files.flatMap(() => [...BYTES]), []]);
  expect(passages.map(({ modulation }) => modulation)).toEqual(Object.keys(TONES));
});

test('bytes that come one at a time, with the tone held between them, are heard', () => {
  expect([...hear(play([0x41, 0x42, 0x43], { stopBits: 150 })).bytes]).toEqual([0x41, 0x42, 0x43]);
});

test('a splice in the steady tone is not taken for a byte', () => {
  const file = play(BYTES, { format: 'CUTS' });
  for (const cut of [3, 6, 9, 12, 15])
    expect([...hear(spliced(file.subarray(0, -cut), file)).bytes]).toEqual([...BYTES, ...BYTES]);
});

test('the channel with the tones is taken, though the other is louder', () => {
  const tones = play(BYTES, { gain: () => 0.02 });
  expect(decodeSound(soundOf([hiss(4, 0.9).subarray(0, tones.length), tones], 22_050)).bytes).toEqual(BYTES);
});

test('a faint print-through of the tape is not taken for more of it', () => {
  const ghost = play(BYTES.subarray(0, 20), { gain: () => 0.02 });
  expect(hear(spliced(play(BYTES), hiss(1, 0), ghost)).bytes).toEqual(BYTES);
});

test('a dropout is reported with its time, and the bytes after it are right', () => {
  const { bytes, damage } = hear(play(BYTES, { gain: silentBetween(1.51, 1.62), noiseDb: 30 }));
  expect(damage).toMatchObject([{ kind: 'dropout', from: expect.closeTo(1.5, 1), offset: 30 }]);
  expect([bytes.subarray(0, 30), bytes.subarray(-36)]).toEqual([BYTES.subarray(0, 30), BYTES.subarray(-36)]);
});

test.each([1.045, 1.055, 1.065])('a leader that drops out until %f s is picked up in step', (until) => {
  const { bytes } = hear(play(new Uint8Array(60).fill(0xae), { gain: silentBetween(1, until), noiseDb: 30 }));
  expect(new Set(bytes)).toEqual(new Set([0xae]));
});

test.each([
  ['silence', hiss(2, 0)],
  ['hiss', hiss(2)],
  ['muffled hiss', muffled(hiss(3))],
  ['a steady tone', play([], { lead: 2, format: 'CUTS', speed: 0.9 })],
])('%s is refused', (_, samples) => {
  expect(() => hear(samples)).toThrow(/^no bytes can be heard in its 0:0\d\.\d of sound/);
});

test('a long recording is read in short slices, with progress, and one past the limit is not read at all', () => {
  const sound = soundOf([play(randomBytes(300))], 22_050);
  const [counts, shares] = [[], []];
  const read = (from, count) => counts.push(count) && sound.read(from, count);
  expect(() => decodeSound({ ...sound, read, length: 91 * 60 * 22_050 })).toThrow('91 minutes of sound it is over');
  expect(counts).toEqual([]);
  decodeSound({ ...sound, read }, (share) => shares.push(share));
  expect(Math.max(...counts)).toBeLessThan(2 * 22_050);
  expect(shares.length).toBeGreaterThan(2);
  expect([shares, shares.at(-1)]).toEqual([shares.toSorted(), 1]);
});
