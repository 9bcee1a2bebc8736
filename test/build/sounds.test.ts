import { expect, test } from 'vitest';
import { synthesiseSounds } from '../../src/build/sounds.ts';

const sounds = synthesiseSounds();
const samplesOf = (wav: Uint8Array): Int16Array => new Int16Array(wav.buffer, 44);

test('every build makes the same bytes', () => {
  for (const [name, wav] of Object.entries(synthesiseSounds())) expect(Buffer.compare(wav, sounds[name])).toBe(0);
});

test.each(Object.keys(sounds))('%s is a small WAV file that is audible and does not clip', (name) => {
  const wav = Buffer.from(sounds[name]);
  expect(wav.toString('latin1', 8, 16)).toBe('WAVEfmt ');
  expect(wav.readUInt32LE(40)).toBe(wav.length - 44);
  expect(wav.length).toBeLessThan(120_000);
  const peak = samplesOf(sounds[name]).reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  expect(peak).toBeGreaterThan(20_000);
  expect(peak).toBeLessThan(32_000);
});

test('the fan loops without a jump', () => {
  const samples = samplesOf(sounds['fan.wav']);
  const steps = Array.from(samples.subarray(1), (sample, index) => Math.abs(sample - samples[index]));
  const meanStep = steps.reduce((sum, step) => sum + step) / steps.length;
  expect(Math.abs(samples[0] - samples[samples.length - 1])).toBeLessThan(meanStep * 3);
});
