import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planBoot } from '../../src/formats/bootstrap.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { parseMitsTape } from '../../src/formats/mits-tape.ts';
import { readProgram } from '../../src/formats/program.ts';
import { punchTape } from '../../src/formats/punch-tape.ts';
import { tapeOf } from '../../src/formats/reader-tape.ts';
import { reportOn } from '../../src/formats/tape-report.ts';
import { recording } from '../../src/machine/devices/recorder.ts';
import { concatBytes } from '../../src/support/bytes.ts';
import { Altair, bytesOf } from '../support/altair.ts';
import { fixture } from '../support/fixture.ts';
import { checkProperty, image } from '../support/random.ts';

const punch = (program) => punchTape({ name: 'test.asm', wishes: {}, ...program });
const open = (bytes) => readProgram({ name: 'a.tap', bytes });
const SMALL = punch({ segments: [{ address: 0x2000, bytes: bytesOf('3E 2A D3 11 76') }] });
const recordAt = parseMitsTape(SMALL).parts.find(({ kind }) => kind === 'load').offset;

test.each(['sio', '2sio', 'acr'])(
  'any program, punched and booted through the %s, arrives whole and starts',
  (reader) => {
    checkProperty(
      fc.property(image, (program) => {
        const opened = open(punch(program));
        const { page, length } = opened.tape.loader;
        const loadout = loadoutFor(opened, { reader });
        const altair = new Altair().load(loadout);
        const { machine } = altair;
        while (machine.state.reader.position < opened.tape.endOffset - 1) altair.run(2000);
        // Stop at the fetch after the loader's PCHL.
        machine.probe = (status, _address, data) => {
          machine.interrupted = status === 0xa2 && data === 0xe9;
        };
        machine.run(machine.tStates + 500_000);
        expect(altair.cpu.pc).toBe(program.start);
        const expected = new Uint8Array(0x10000);
        for (const { address, bytes } of [...loadout.segments, ...program.segments]) expected.set(bytes, address);
        // Nothing else has been touched, outside the loader's own room.
        expect(Buffer.compare(altair.memory.slice().fill(0, page << 8, (page << 8) + length), expected)).toBe(0);
      }),
      25,
    );
  },
);

test.each([
  ['C', (tape) => tape.fill(0, recordAt + 4, recordAt + 5), {}],
  ['M', (tape) => tape, { ramBytes: 0x1000 }],
  ['O', (tape) => tape.fill(0x0f, recordAt + 3, recordAt + 4), {}],
])('the loader reports %s', (letter, damage, setup) => {
  const loadout = loadoutFor(open(SMALL));
  const altair = new Altair().load({
    ...loadout,
    setup: { ...loadout.setup, ...setup },
    reader: { ...loadout.reader, tape: damage(SMALL.slice()) },
  });
  altair.waitFor(letter.repeat(5));
  expect([altair.memory[0], altair.cpu.inte]).toEqual([letter.charCodeAt(0), true]);
});

test('a version 1 tape boots with the set-up on its label', () => {
  const program = open(fixture('version-1.tap'));
  expect(program.wishes).toEqual({ jumpers: { rtc: 1 }, sense: 0x21 });
  expect(new Altair().load(loadoutFor(program)).waitFor('!')).toBe('!');
});

test('a label from a newer version is refused', () => {
  expect(() => open(Buffer.from(Buffer.from(SMALL).toString('latin1').replace('V1', 'V2'), 'latin1'))).toThrow(
    'version 2',
  );
});

test('a program that fills memory gets a tape with no loader, which goes straight in', () => {
  const segments = [{ address: 0, bytes: new Uint8Array(0x10000).fill(0x3c) }];
  expect(loadoutFor(open(punch({ segments }))).segments).toEqual(segments);
});

test.each([
  ['blank tape', new Uint8Array(500)],
  ['rubouts and noise', bytesOf('FF FF FF FF FF FF 00 00 00 17 80')],
])('%s before the leader does no harm', (_name, before) => {
  expect(new Altair().load(loadoutFor(open(concatBytes([before, SMALL])))).waitFor('*')).toBe('*');
});

test.each([
  [SMALL.slice(0, 100), 'ends at offset 100, inside its checksum loader'],
  [SMALL.slice(0, recordAt + 6), `load record 1, at offset ${recordAt}, is cut short`],
  [SMALL.slice(0, recordAt + 10), 'after load record 1, with no end record'],
  [SMALL.slice().fill(0, recordAt + 4, recordAt + 5), `load record 1, at offset ${recordAt}, has a bad checksum`],
  [Buffer.from('just some words'), 'not a MITS tape'],
])('damaged tape %# is refused', (bytes, message) => {
  expect(() => open(bytes)).toThrow(message);
});

test('a count of 0 means 256, and the report adds up', () => {
  const tape = concatBytes([[0, 0, 0x55, 65, 66, 67, 13, 0x3c, 0, 0, 1], new Uint8Array(256), [1, 0x78, 0, 1]]);
  expect(reportOn(parseMitsTape(tape))).toContain(
    'Size: 271 bytes\nLeader: 2 x 00\nLoader page: none\nLoad records: 1\nLoads: 0100-01FF\nStart: 0100',
  );
});

test.each([
  [0x7d, {}, 'sio', 0x00],
  [0x7d, { reader: 'acr' }, 'acr', 0x80],
  [0xae, {}, '2sio', 0x08],
  [0xae, { sense: 0x8c }, 'acr', 0x8c],
  [0xc2, { reader: 'acr', console: 'sio' }, 'acr', 0x23],
  [0xc2, { sense: 0x02 }, 'sio', 0x02],
])('a MITS loader of length %i with %j boots from the %s', (length, wishes, reader, sense) => {
  expect(planBoot({ length, page: 0x0f }, wishes)).toMatchObject({ reader, sense });
});

test('at true speed the reader takes a tenth of a second for each byte', () => {
  const loadout = loadoutFor(open(SMALL));
  const altair = new Altair().load({ ...loadout, reader: { ...loadout.reader, realTime: true } }).seconds(10.05);
  expect(altair.machine.state.reader.position).toBe(100);
});

test('a listing on the reader is typed with CR, and the punch and cassette keep all eight bits', () => {
  // Copies the 2SIO's input back to it and to the cassette, with bit 7 set.
  const altair = new Altair().put(0, 'DB 10 0F D2 00 00 DB 11 F6 80 D3 11 D3 07 C3 00 00').press('run');
  altair.apply({ type: 'recorder', recorder: 'punch', on: true });
  altair
    .apply({
      type: 'reader',
      settings: { tape: tapeOf({ name: 'A.BAS', bytes: Buffer.from('1\r\n2') }), running: true },
    })
    .seconds(1);
  for (const recorder of ['punch', 'cassette'])
    expect(recording(altair.machine.state[recorder])).toEqual(bytesOf('B1 8D B2 8D'));
});
