import { expect, test } from 'vitest';
import { readWav, sourceOf } from '../../src/audio/read-wav.ts';
import { writeCassetteWav } from '../../src/audio/write-wav.ts';
import { chunk, play, randomBytes, wavOf } from '../support/cassettes.ts';

const [LEFT, RIGHT] = [Float32Array.of(0, 0.5, -0.5, 0.25), Float32Array.of(-0.25, 0, 0.75, 0)];

function samplesOf(file) {
  const sound = readWav(sourceOf(file));
  return sound.read(0, sound.length);
}

function patched(file, changes) {
  const copy = file.slice();
  for (const [at, bytes] of Object.entries(changes)) copy.set(bytes, Number(at));
  return copy;
}

test.each([
  { bits: 8 },
  { bits: 16 },
  { bits: 24 },
  { bits: 32, extensible: true },
  { bits: 32, float: true },
  { bits: 64, float: true, extensible: true },
  { before: [chunk('LIST', Buffer.from('odd'))] },
  { before: [chunk('LIST', Buffer.from('odd')).subarray(0, -1)] },
])('the samples are read from a WAV of %j', (options) => {
  expect(samplesOf(wavOf([LEFT, RIGHT], options))).toEqual([LEFT, RIGHT]);
});

test('the samples end with their chunk, or with the file if the length is missing or too great', () => {
  const file = wavOf([LEFT]);
  expect(samplesOf(Buffer.concat([file, chunk('id3 ', Buffer.alloc(20, 9))]))).toEqual([LEFT]);
  for (const byte of [0, 255]) expect(samplesOf(patched(file, { 40: [byte, byte, byte, byte] }))).toEqual([LEFT]);
  expect(samplesOf(file.subarray(0, -1))).toEqual([LEFT.subarray(0, 3)]);
});

test("the telephone's two encodings give G.711's values, and a float that is no number is silence", () => {
  const file = wavOf([LEFT], { bits: 8 });
  const valuesOf = (encoding, bytes) => [...samplesOf(patched(file, { 20: [encoding], 44: bytes }))[0]];
  expect(valuesOf(7, [0xff, 0xfe, 0x80, 0x00])).toEqual([0, 8, 32_124, -32_124].map((value) => value / 32_768));
  expect(valuesOf(6, [0xd5, 0x55, 0xaa, 0x2a])).toEqual([8, -8, 32_256, -32_256].map((value) => value / 32_768));
  expect(samplesOf(wavOf([Float32Array.of(Number.NaN, 1 / 0)], { bits: 32, float: true }))).toEqual([
    new Float32Array(2),
  ]);
});

test.each([
  [{ 20: [0x11] }, 'a compressed WAV (encoding 0011)'],
  [{ 22: [0] }, 'it has 0 channels'],
  [{ 24: [0xa0, 0x0f] }, 'sampled at 4,000 Hz'],
  [{ 34: [0] }, 'samples of 0 bits'],
  [{ 36: [0x21] }, 'no "data" chunk'],
])('a header with %j is refused', (changes, message) => {
  expect(() => samplesOf(patched(wavOf([LEFT]), changes))).toThrow(message);
});

test("what is written is the 88-ACR's wave, unbroken, after fifteen seconds of tone", () => {
  const bytes = randomBytes(4);
  const [written] = samplesOf(writeCassetteWav(bytes));
  const ideal = play(bytes, { lead: 0.1, tail: 0.1 });
  const part = written.subarray(14.9 * 22_050);
  const dot = (one, other) => ideal.reduce((sum, _, at) => sum + one[at] * other[at], 0);
  expect(dot(ideal, part) / Math.sqrt(dot(ideal, ideal) * dot(part, part))).toBeGreaterThan(0.9);
  expect(() => writeCassetteWav(new Uint8Array(170_000))).toThrow('95 minutes of sound it is over the limit of 90');
});
