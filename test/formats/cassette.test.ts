import { expect, test } from 'vitest';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readProgram } from '../../src/formats/program.ts';
import { punchTape } from '../../src/formats/punch-tape.ts';
import { tapeOf } from '../../src/formats/reader-tape.ts';
import { Altair, readFile } from '../../src/index.ts';
import { concatBytes } from '../../src/support/bytes.ts';
import { cuterFile, play, randomBytes, wavOf } from '../support/cassettes.ts';

const STAR = Uint8Array.of(0x3e, 0x2a, 0xd3, 0x11, 0x76);
const TAPE = punchTape({ name: 'star', segments: [{ address: 0x300, bytes: STAR }], wishes: {} });
const DATA = randomBytes(600);
const GAME = cuterFile('GAME', 0x100, DATA, 0x103);

const recorded = (bytes, wear) => wavOf([play(bytes, { format: 'CUTS', ...wear })]);
const open = (name, bytes) => readProgram({ name, bytes });
const flipped = (bytes, at) => bytes.with(at, bytes[at] ^ 4);

test('a recording boots in the library, whatever its name, through the cassette board unless told otherwise', () => {
  const program = readFile('side-a.bin', recorded(TAPE));
  const altair = new Altair(program);
  expect([altair.run(), altair.output]).toEqual(['ended', '*']);
  expect([undefined, 'sio'].map((reader) => loadoutFor(program, { reader }).reader.board)).toEqual(['acr', 'sio']);
  expect(tapeOf({ name: 'side-a.txt', bytes: recorded(TAPE) })).toEqual(TAPE);
});

test.each([
  ['a.tap', GAME],
  ['a.bin', concatBytes([[0xff, 0x3c], GAME])],
  ['a.wav', recorded(GAME)],
])("CUTER's file is read from %s", (name, bytes) => {
  expect(open(name, bytes)).toMatchObject({ segments: [{ address: 0x100, bytes: DATA }], start: 0x103, warnings: [] });
});

test("CUTER's check byte is as its monitor works it out, and a start outside the file is not used", () => {
  const header = [0x41, 0, 0, 0, 0, 0, 0, 2, 0, 0, 1, 0, 0, 0, 0, 0, 0xac];
  const tape = concatBytes([new Uint8Array(10), [1], header, [0x10, 0x76, 0x78]]);
  expect(open('a.tap', tape)).toMatchObject({ segments: [{ bytes: Uint8Array.of(0x10, 0x76) }], start: 0x100 });
});

test.each([
  [flipped(GAME, 60), 'the header of CUTER file GAME, at offset 51, has a bad check byte'],
  [flipped(GAME, 400), 'block 2 of CUTER file GAME, at offset 325, has a bad check byte'],
  [GAME.subarray(0, -1), 'the tape ends at offset 670, inside CUTER file GAME'],
  [cuterFile('TOP', 0xfff0, DATA), 'would run past the top of 64K'],
  [Uint8Array.of(0xd3, 0xd3, 0xd3, 0x41, 9, 9), 'to be read with CLOAD "A"'],
])('a tape that cannot be loaded says why (%#)', (bytes, message) => {
  expect(() => open('a.tap', bytes)).toThrow(message);
});

test('a second copy stands in for a damaged file, and the other files are named', () => {
  const { segments, warnings } = open('a.tap', concatBytes([flipped(GAME, 400), GAME, cuterFile('MORE', 0, STAR)]));
  expect(segments[0].bytes).toEqual(DATA);
  expect(warnings.join()).toMatch(/block 2 .* its copy at offset 722 is loaded instead.*GET can read MORE/);
});

test('damage is told by its time in the recording, whether or not it spoils the program', () => {
  const dropout = (from) => ({ gain: (time) => Number(time < from || time > from + 0.05), noiseDb: 30 });
  expect(() => open('a.wav', recorded(GAME, dropout(4.55)))).toThrow(
    /^a.wav: block 2 .* offset 325 \(0:03.4 into the recording\).*\na.wav: warning: the signal drops out at 0:04.5/,
  );
  expect(open('a.wav', recorded(GAME, dropout(0.65))).warnings).toEqual([expect.stringContaining('out at 0:00.6')]);
});

test.each([
  ['a.mp3', 'ID3\x03\0 and so on', 'sound, but not a WAV; open it in the page'],
  ['a.tap', 'fLaC\0 and so on', 'sound, but not a WAV'],
  ['a.wav', '\x01\x02\x03', 'named as a WAV, but does not begin like one'],
])('%s, which only seems to be a WAV or a tape, is refused', (name, text, message) => {
  expect(() => open(name, Buffer.from(text))).toThrow(message);
});
