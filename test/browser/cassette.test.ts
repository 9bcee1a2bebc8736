import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { cuterFile, play, wavOf } from '../support/cassettes.ts';
import { revisit, browserTest as test, visit } from './visitor.ts';

const PRINTS = (character) => Uint8Array.of(0x3e, character.charCodeAt(0), 0xd3, 0x11, 0x76);

/** To be run in the page. Counts the pieces of sound that are a whole number of bytes long at 300 baud. */
function countTones() {
  const { start } = AudioBufferSourceNode.prototype;
  window.tones = 0;
  AudioBufferSourceNode.prototype.start = function (...when) {
    if (Math.abs(this.buffer.duration * 30 - 1) < 0.001) window.tones++;
    start.apply(this, when);
  };
}

test('what was toggled in is punched as a WAV, which boots, is heard at true speed, and plays aloud', async () => {
  const visitor = await visit(undefined, { before: countTones });
  const { page } = visitor;
  await visitor.toggleIn(0, PRINTS('q'));
  await visitor.tab('Tape');
  await visitor.button('Punch').click();
  await visitor.button('Punch a bootable tape').click();
  const [saved] = await Promise.all([page.waitForEvent('download'), visitor.button('Download sound').click()]);
  await visitor.open({ [saved.suggestedFilename()]: readFileSync(await saved.path()) });
  await visitor.screen.toContain('q');
  await visitor.messages.toContain('memory.wav boots at once');
  await page.getByLabel('Messages').getByRole('button', { name: 'As in 1975' }).click();
  await page.getByRole('img', { name: 'The cassette recorder, playing' }).waitFor();
  await expect.poll(() => page.evaluate(() => window.tones)).toBeGreaterThan(2);
  await visitor.button('Play aloud').click();
  await page.getByText('bytes begin in 0:14').waitFor();
  await visitor.button('Stop playing').click();
  await page.getByText('Play a file').waitFor();
});

/** A FLAC of 8-bit samples at 22,050 Hz, stored verbatim. */
function asFlac(samples) {
  const crc = (bytes, bits, polynomial) =>
    bytes.reduce((sum, byte) => {
      let value = sum ^ (byte << (bits - 8));
      for (let bit = 0; bit < 8; bit++) value = (value << 1) ^ (value >> (bits - 1) ? polynomial : 0);
      return value;
    }, 0);
  const frames = Array.from({ length: samples.length >> 12 }, (_, number) => {
    const head = [0xff, 0xf8, 0xc6, 0x02, number];
    const block = Array.from(samples.subarray(number << 12, (number + 1) << 12), (sample) => (sample * 128) & 0xff);
    const frame = [...head, crc(head, 8, 0x107), 2, ...block];
    const check = crc(frame, 16, 0x18005);
    return Buffer.from([...frame, check >> 8, check & 0xff]);
  });
  const about = Buffer.alloc(34);
  about.writeUInt32BE(0x1000_1000);
  about.writeUInt32BE((22_050 << 12) | (7 << 4), 10);
  about.writeUInt32BE(frames.length << 12, 14);
  return Buffer.concat([Buffer.from('fLaC\x80\0\0\x22', 'latin1'), about, ...frames]);
}

test('a FLAC is unpacked by the browser, and a recording that is cancelled opens nothing', async () => {
  const visitor = await revisit();
  const sound = (character) => play(cuterFile('SAY', 0, PRINTS(character)), { format: 'CUTS', tail: 0.5 });
  await visitor.open({ 'say.flac': asFlac(sound('f')) });
  await visitor.screen.toContain('f');
  await visitor.page.route('**/listener-*', () => {}, { times: 1 });
  await visitor.open({ 'other.wav': wavOf([sound('w')]) });
  await visitor.page.getByRole('progressbar').waitFor();
  await visitor.button('Cancel').click();
  await visitor.messages.not.toContain('other.wav');
  await visitor.screen.toContain('f');
});
