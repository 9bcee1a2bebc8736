import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { check } from '../../src/formats/packing.ts';
import { readTape } from '../../src/formats/program.ts';
import { punchTape } from '../../src/formats/punch-tape.ts';
import { readSavedMachine, writeSavedMachine } from '../../src/formats/saved-machine.ts';
import { readShareFragment, writeShareFragment } from '../../src/formats/share-link.ts';
import { LAMP } from '../../src/machine/controls.ts';
import { readExport } from '../../src/web/state/storage/export-file.ts';
import { DESK, DESK_SUMMARY, STORED_SOURCE } from '../../src/web/state/storage/formats.ts';
import { parsePreferences } from '../../src/web/state/storage/preferences-format.ts';
import { Bench, BUSY, stateOf } from '../debugger/bench.ts';
import { Altair } from '../support/altair.ts';
import { fixture } from '../support/fixture.ts';
import { checkProperty } from '../support/random.ts';

const text = (name) => Buffer.from(fixture(name)).toString().trim();
const open = (bytes) => readSavedMachine({ name: 'a.t80', bytes });
function reopened(bytes) {
  const altair = new Altair();
  altair.machine.restore(open(bytes).snapshot);
  return altair;
}

test('saved at any cycle and restored, a machine runs on as if unbroken, in mid-tape or mid-paste', () => {
  const loadout = loadoutFor(readTape({ name: 'a', bytes: punchTape(new Bench(BUSY).program) }));
  checkProperty(
    fc.property(fc.integer({ min: 0, max: 1_000_000 }), (tStates) => {
      const unbroken = new Altair()
        .load(loadout)
        .apply({ type: 'recorder', recorder: 'punch', on: true })
        .paste('a paste that outlasts the tape');
      unbroken.run(tStates).output = '';
      const restored = reopened(writeSavedMachine({ snapshot: unbroken.machine.snapshot(), transcripts: [] }));
      for (const altair of [unbroken, restored]) altair.run(600_000).type('k').run(20_000);
      expect([stateOf(restored), restored.output]).toEqual([stateOf(unbroken), unbroken.output]);
    }),
    25,
  );
});

test('a version 1 machine, saved in mid-instruction and mid-tape, finishes booting', () => {
  const altair = reopened(fixture('version-1.t80'));
  expect(altair.cpu.step).toBeGreaterThan(0);
  expect(altair.machine.state.floppy.drives[1].disk.tracks).toHaveLength(77);
  expect(altair.waitFor('!')).toBe('!');
  expect(open(fixture('version-1.t80'))).toMatchObject({
    program: { name: 'one.asm' },
    transcripts: [Uint8Array.of(0x4f, 0x4b)],
  });
});

test('a version 2 machine keeps its video boards, joysticks, PROM, status bits and minidisk', () => {
  const altair = reopened(fixture('version-2.t80'));
  const { machine } = altair;
  expect([machine.picture.format, machine.picture.bytes[0], machine.state.vdm.scroll]).toEqual([0x30, 0x5a, 3]);
  expect([altair.in(0x19), altair.in(0), machine.memory.writable[0xf0], altair.memory[0xf000]]).toEqual([
    9, 0x83, 0, 7,
  ]);
  expect(machine.state.floppy.drives[0].disk.tracks).toHaveLength(35);
  machine.run(machine.tStates + 32_000);
  expect(machine.lamps.read(machine)[LAMP.hlda]).toBeGreaterThan(0.1);
});

test('a version 2 machine goes on with the line that its .com program was reading', () => {
  expect(reopened(fixture('version-2-com.t80')).paste('c$\r').seconds(1).output).toBe('c$\rabc');
});

test('a version 3 machine keeps drive A, and its place in a file', () => {
  const altair = reopened(fixture('version-3.t80'));
  expect(altair.machine.state.cpm.files).toMatchObject([{ name: 'A.TXT', changed: true }]);
  expect(altair.seconds(1).output).toMatch(/^\.+ the second record$/);
});

test('version 1 of a link, and of what the browser stores, still open', () => {
  expect(readShareFragment(text('version-1.link'))).toEqual({
    sources: [{ name: 'one.asm', text: ' HLT ; née\n' }],
    setup: '--irq rtc=1',
  });
  const { preferences, source, desk } = JSON.parse(text('version-1-browser.json'));
  const { version, ...settings } = preferences;
  expect([version, parsePreferences(JSON.stringify(preferences))]).toMatchObject([1, settings]);
  expect(check(STORED_SOURCE, source).text).toBe(' HLT\n');
  expect(check(DESK, desk)).toMatchObject({ pane: 'Debug', worked: true, lineBreakpoints: [['one.asm', [1]]] });
});

test('a version 2 desk, its summary and a version 1 export still open', () => {
  const { desk, summary } = JSON.parse(text('version-2-browser.json'));
  expect(check(DESK, desk)).toMatchObject({ worked: false, undo: 'a1', course: { lesson: 'add', taskIndex: 2 } });
  expect(check(DESK_SUMMARY, summary)).toMatchObject({ name: 'BASIC', changedDisks: [{ name: 'a.dsk' }] });
  const { preferences, sources, desks } = readExport({ name: 'a.zip', bytes: fixture('version-1-export.zip') });
  expect([parsePreferences(preferences).radix, sources]).toEqual(['hex', [{ name: 'one.asm', text: ' HLT ; née\n' }]]);
  expect([desks[0].surroundings.pane, open(desks[0].bytes).program.name]).toEqual(['Debug', 'one.asm']);
});

const edited = (edit) => gzipSync(edit(gunzipSync(fixture('version-1.t80')).toString()));
test.each([
  ['cut short', fixture('version-1.t80').slice(0, 500), 'damaged or cut short'],
  [
    'with a wrong checksum',
    fixture('version-1.t80').map((byte, at, all) => (at === all.length - 6 ? byte ^ 1 : byte)),
    'its checksum is wrong',
  ],
  [
    'from a newer version',
    edited((json) => json.replace('"version":1', '"version":99')),
    'version 99, from a newer toggle80',
  ],
  ['with a bad register', edited((json) => json.replace(/"sp":\d+/, '"sp":70000')), 'damaged at snapshot.state.cpu.sp'],
  ['of another kind', gzipSync('{"hello":1}'), 'not a toggle80 saved machine'],
  ['that unpacks without end', gzipSync(Buffer.alloc(100 * 2 ** 20), { level: 1 }), 'more than the limit of 96 MB'],
])('a saved machine %s is refused', (_name, bytes, message) => {
  expect(() => open(bytes)).toThrow(message);
});

test('a link that is cut short or too large is refused, and one with a full stop after it is not', () => {
  const link = text('version-1.link');
  expect(readShareFragment(`${link}.`)).toEqual(readShareFragment(link));
  expect(() => readShareFragment(link.slice(0, -12))).toThrow('cut short');
  expect(() => writeShareFragment({ sources: [{ name: 'a', text: ' '.repeat(2 ** 21) }], setup: '' })).toThrow(
    'limit of 1 MB',
  );
});
