import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankDisk } from '../../src/formats/disk-image.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readSavedMachine, writeSavedMachine } from '../../src/formats/saved-machine.ts';
import { readShareFragment } from '../../src/formats/share-link.ts';
import { readFile } from '../../src/index.ts';
import { driveFile } from '../../src/machine/boards/cpm/drive.ts';
import { CONTROL_NAMES } from '../../src/machine/controls.ts';
import { fillWithJunk } from '../../src/machine/memory.ts';
import { Session } from '../../src/web/worker/session.ts';
import { Altair } from '../support/altair.ts';
import { comOf } from '../support/com.ts';
import { fixture } from '../support/fixture.ts';
import { byte, checkProperty, word } from '../support/random.ts';

import { damaged, expectResultOrRefusal, LONG, spot } from './damage.ts';

/** The JSON inside, with one value changed: damage that the checksum cannot catch. */
function tampered(packed) {
  const json = gunzipSync(packed).toString();
  const values = [...json.matchAll(/(?<=[:[,])(-?\d+|true|false|null|"[^"]*"(?!:))/g)].filter(
    ([value]) => value.length < 2000,
  );
  const wild = fc.constantFrom(
    '0',
    '1',
    '3',
    '4',
    '15',
    '255',
    '65535',
    '-1',
    '0.5',
    '4e15',
    'true',
    'false',
    'null',
    '""',
    '[]',
    '{}',
    '{"base64":""}',
  );
  return fc.tuple(spot, wild).map(([at, value]) => {
    const { index, 0: old } = values[at % values.length];
    return gzipSync(json.slice(0, index) + value + json.slice(index + old.length), { level: 1 });
  });
}

test('a damaged saved machine opens and runs, or is refused', LONG, () => {
  const saved = readSavedMachine({ name: 'a', bytes: fixture('version-1.t80') });
  saved.snapshot.state.floppy.drives[1].disk.tracks.length = 1;
  const small = writeSavedMachine(saved);
  checkProperty(
    fc.property(
      fc.oneof({ arbitrary: damaged(small), weight: 1 }, { arbitrary: tampered(small), weight: 4 }),
      (bytes) =>
        expectResultOrRefusal(() => {
          const altair = new Altair();
          altair.machine.restore(readSavedMachine({ name: 'a.t80', bytes: new Uint8Array(bytes) }).snapshot);
          expect(altair.type('k').run(300_000).activity).toBeTypeOf('string');
        }),
    ),
    150,
  );
});

test('a damaged link opens, or is refused', LONG, () => {
  const link = Buffer.from(fixture('version-1.link')).toString().trim();
  const links = fc.oneof(
    damaged(link).map(String),
    tampered(Buffer.from(link.slice(7), 'base64url')).map((bytes) => `#share=${bytes.toString('base64url')}`),
  );
  checkProperty(
    fc.property(links, (fragment) =>
      expectResultOrRefusal(() => expect(readShareFragment(fragment).sources[0].text).toBeTypeOf('string')),
    ),
    500,
  );
});

const input = (arbitrary) => arbitrary.map((each) => ({ type: 'input', input: each }));
const message = fc.oneof(
  input(
    fc.record({
      type: fc.constant('control'),
      control: fc.constantFrom(...Object.keys(CONTROL_NAMES), 'run', 'run'),
      down: fc.boolean(),
    }),
  ),
  input(fc.record({ type: fc.constant('toggles'), value: word })),
  input(
    fc.record({
      type: fc.constantFrom('keys', 'paste'),
      bytes: fc.uint8Array({ maxLength: 5 }),
      terminal: fc.constantFrom(0, 1),
    }),
  ),
  input(
    fc.oneof(
      fc.record({ type: fc.constant('power'), on: fc.boolean(), junkSeed: word }),
      fc.record({ type: fc.constant('poke'), address: word, value: byte }),
    ),
  ),
  fc
    .oneof(
      fc.record({ do: fc.constantFrom('step', 'back'), by: fc.constantFrom('cycle', 'instruction') }),
      fc.record({ do: fc.constantFrom('stepOver', 'stepOut', 'runBack', 'present') }),
    )
    .map((command) => ({ type: 'debug', command })),
  fc.record({ watchInterrupts: fc.boolean(), radio: fc.boolean() }).map((settings) => ({ type: 'settings', settings })),
);
const PORTS = [0, 1, 6, 7, 8, 9, 9, 10, 0x10, 0x11, 0x12, 0x13, 0xfd, 0xfe, 0xff];

test('random memory, run with random switches, keys and debugging, never throws and can always be saved', LONG, () => {
  const disk = { ...blankDisk('a'), tracks: blankDisk('a').tracks.slice(0, 2) };
  checkProperty(
    fc.property(word, fc.array(message, { minLength: 10, maxLength: 40 }), (seed, messages) => {
      let now = 0;
      const session = new Session({ now: () => now++, post: () => {}, bookTick: () => {} });
      const bytes = new Uint8Array(0x10000);
      fillWithJunk(bytes, seed);
      // Few random ports reach a board, and most halts would never end.
      for (let at = 0; at < bytes.length; at += 7)
        bytes.set([[0xd3, 0xdb, 0xd3, 0xfb][at % 4], PORTS[bytes[at] % PORTS.length]], at);
      const wishes = { jumpers: { rtc: 1, disk: seed & 7, '2sio': 'cpu', sio: 3 }, ticksPerSecond: 1000 };
      const loadout = {
        ...loadoutFor({ name: 'junk', segments: [{ address: 0, bytes }], wishes }),
        disks: [disk],
        cpm: seed % 2 === 0 ? { base: null } : undefined,
      };
      for (const each of [{ type: 'input', input: { type: 'load', loadout } }, ...messages]) {
        session.receive(each);
        session.tick();
      }
      const snapshot = session.machine.snapshot();
      expect(
        readSavedMachine({ name: 'a', bytes: writeSavedMachine({ snapshot, transcripts: [] }) }).snapshot.state.cpu,
      ).toEqual(snapshot.state.cpu);
    }),
    25,
  );
});

/** Each disk, with a track and the place on it of a sector that says where files are. */
test('any CP/M call on any file control block leaves a machine that can be saved and opened', LONG, () => {
  const program = {
    ...readFile('a.com', comOf(' CALL 5 /  JMP $')),
    driveFiles: [driveFile('A', new Uint8Array(300))],
  };
  const field = fc.tuple(fc.nat(35), fc.oneof(byte, fc.constantFrom(0, 0x20, 0x3f, 0x41)));
  const call = fc.tuple(fc.noBias(fc.integer({ min: 12, max: 42 })), fc.option(field), fc.option(word, { freq: 2 }));
  checkProperty(
    fc.property(fc.array(call, { maxLength: 60, size: 'max' }), (calls) => {
      const altair = new Altair().load(loadoutFor({ ...program, commandTail: 'a b' }));
      for (const [c, change, address] of calls) {
        if (change) altair.memory[0x5c + change[0]] = change[1];
        const de = address ?? 0x5c;
        for (const [register, value] of Object.entries({ c, d: de >> 8, e: de & 0xff, pc: 0x100 }))
          altair.apply({ type: 'register', register, value });
        altair.run(200);
      }
      const snapshot = altair.machine.snapshot();
      const bytes = writeSavedMachine({ snapshot, transcripts: [] });
      expect(readSavedMachine({ name: 'a.t80', bytes }).snapshot.state.cpm.files).toHaveLength(
        snapshot.state.cpm.files.length,
      );
    }),
    15,
  );
});
