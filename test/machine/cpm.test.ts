import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readProgram } from '../../src/formats/program.ts';
import { contentsOf, DRIVE_BYTES, driveFile } from '../../src/machine/boards/cpm/drive.ts';
import { asciiBytes, asciiText } from '../../src/support/bytes.ts';
import { Altair } from '../support/altair.ts';
import { comOf, TYPE_COM } from '../support/com.ts';
import { byte, checkProperty } from '../support/random.ts';

const FCB = 0x5c;
const BUFFER = 0x80;
const FAILED = 0xff;

function start(bytes, { files = {}, commandTail = '', wishes = {} } = {}) {
  const driveFiles = Object.entries(files).map(([name, content]) =>
    driveFile(name, Uint8Array.from(Buffer.from(content))),
  );
  return new Altair().load(
    loadoutFor({ ...readProgram({ name: 'a.com', bytes }), driveFiles, commandTail }, { wishes }),
  );
}

/** Makes calls as a program would, one at a time. */
function system(commandTail = '', files = {}) {
  const altair = start(comOf(' CALL 5 /  JMP $'), { commandTail, files });
  const call = (c, de = FCB) => {
    for (const [register, value] of Object.entries({ c, d: de >> 8, e: de & 0xff, pc: 0x100 }))
      altair.apply({ type: 'register', register, value });
    return altair.run(200).cpu.a;
  };
  const { cpm } = altair.machine.state;
  const seek = (record) => altair.memory.set([record & 0xff, record >> 8, record >> 16], FCB + 33);
  return { altair, call, seek, cpm, memory: altair.memory, names: () => cpm.files.map(({ name }) => name) };
}
const wordAt = (memory, address) => memory[address] | (memory[address + 1] << 8);
const textAt = (memory, address, length) => asciiText(memory.subarray(address, address + length));

test.each([
  [{}, 0xfa06],
  [{ ramBytes: 0x4000 }, 0x3a06],
])('page zero leads to the BIOS and to the top of free memory: %o', (wishes, top) => {
  const { memory, cpu } = start(TYPE_COM, { wishes });
  expect([memory[0], wordAt(memory, 1) & 0xff, memory[5], wordAt(memory, 6)]).toEqual([0xc3, 3, 0xc3, top]);
  expect(Math.min(wordAt(memory, 1), cpu.sp)).toBeGreaterThan(top);
});

test('a program that fills memory still has its console', () => {
  const bytes = new Uint8Array(0xfe00);
  bytes.set(comOf(" BDOS 2,'x' /  RET"));
  expect(start(bytes).run(1000).output).toBe('x');
});

test('a program may use all memory below the BDOS, and find the console through the BIOS table', () => {
  const altair = start(
    comOf(` LHLD 6 /  SPHL / WIPE: DCX H /  MVI M,76H /  MOV A,H /  CPI 1 /  JNZ WIPE
 MVI A,6 /  CALL BIOS /  MOV C,A /  INR C /  MVI A,9 /  CALL BIOS /  RST 0
BIOS: LHLD 1 /  ADD L /  MOV L,A /  PCHL`),
  );
  expect(altair.seconds(2).type('a').run(50_000).output).toBe('b');
  expect(altair.machine.state.panel.running).toBe(false);
});

test.each([
  ['', '\0           ', '\0           ', ''],
  ['b:one.a two*.*', '\x02ONE     A  ', '\0TWO????????', ' B:ONE.A TWO*.*'],
  ['muchtoolong.name', '\0MUCHTOOLNAM', '\0           ', ' MUCHTOOLONG.NAME'],
])('the command tail "%s" and its two FCBs', (commandTail, first, second, tail) => {
  const { memory } = system(commandTail);
  expect([textAt(memory, FCB, 12), textAt(memory, FCB + 16, 12)]).toEqual([first, second]);
  expect(textAt(memory, BUFFER + 1, memory[BUFFER])).toBe(tail);
  expect(() => system('x'.repeat(126))).toThrow('CP/M has room for 125');
});

test('a line is edited as in CP/M, and Ctrl-C at its start ends the program', () => {
  const reader = comOf(' MVI A,9 /  STA 200H /  BDOS 10,200H /  JMP $');
  const altair = start(reader).paste('no\x15abx\bc\r').seconds(1);
  expect(textAt(altair.memory, 0x202, altair.memory[0x201])).toBe('abc');
  expect(start(reader).paste('\x03').seconds(1).machine.state.panel.running).toBe(false);
});

test('a file of several extents is read to its end', () => {
  const text = Array.from({ length: 9000 }, (_, index) => index).join();
  expect(start(TYPE_COM, { commandTail: 'long', files: { LONG: text } }).seconds(3).output).toBe(text);
  expect(start(TYPE_COM, { commandTail: 'other', files: { LONG: text } }).seconds(1).output).toBe('?');
});

test('sequential and random reads and writes agree with a plain list of records', () => {
  const record = fc.oneof(fc.integer({ min: 0, max: 300 }), fc.constantFrom(127, 128, 4095, 4096));
  const step = fc.tuple(fc.constantFrom(20, 21, 33, 34, 40), record, byte);
  checkProperty(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const { call, seek, memory } = system('a.dat');
      const records = [];
      let position = 0;
      expect(call(22)).toBe(0);
      for (const [number, target, value] of steps) {
        const isRandom = number > 21;
        if (isRandom) position = target;
        if (isRandom) seek(position);
        memory.fill(value, BUFFER, BUFFER + 128);
        const isRead = number === 20 || number === 33;
        const succeeds = !isRead || position < records.length;
        expect(call(number) === 0).toBe(succeeds);
        if (!isRead) records[position] = value;
        else if (succeeds)
          expect([...new Set(memory.subarray(BUFFER, BUFFER + 128))]).toEqual([records[position] ?? 0]);
        if (succeeds && !isRandom) position++;
        call(36);
        expect(wordAt(memory, FCB + 33)).toBe(position);
      }
      call(35);
      expect(wordAt(memory, FCB + 33)).toBe(records.length);
    }),
    25,
  );
});

test('searching, renaming and deleting, by pattern', () => {
  const { call, memory, names } = system('*.txt', { 'A.TXT': 'a', 'B.COM': 'b', 'C.TXT': 'c'.repeat(20_000) });
  const found = [];
  for (let code = call(17); code !== FAILED; code = call(18)) found.push(textAt(memory, BUFFER + 32 * code + 1, 11));
  expect(found).toEqual(['A       TXT', 'C       TXT']);
  expect([call(19), call(19), names()]).toEqual([0, FAILED, ['B.COM']]);
  const renaming = system('old new.x', { OLD: 'kept' });
  expect([renaming.call(23), renaming.names(), renaming.call(15)]).toEqual([0, ['NEW.X'], FAILED]);
});

test('a read-only file, a protected drive and a full one refuse a write, and stay as they were', () => {
  const marked = system('a', { A: 'text' });
  marked.memory[FCB + 9] |= 0x80;
  expect([marked.call(30), marked.call(21), marked.call(19)]).toEqual([0, 2, FAILED]);
  const locked = system('a', { A: 'text' });
  expect([locked.call(28), locked.call(21), locked.call(29), locked.call(13), locked.call(29)]).toEqual([
    0, 2, 1, 0, 0,
  ]);
  const full = system('a', { A: 'text' });
  full.seek(DRIVE_BYTES / 128);
  expect(full.call(34)).toBe(2);
  for (const { cpm } of [marked, locked, full]) expect(contentsOf(cpm.files[0])).toEqual(asciiBytes('text'));
});

test.each(['../X       ', '..         ', 'A/B        ', 'A\\B        ', 'A B        ', 'A\0         ', 'A       ../'])(
  'no file can be made with the name %j',
  (name) => {
    const { call, memory, names, cpm } = system();
    memory.set(asciiBytes(name), FCB + 1);
    expect([call(22), names(), cpm.lacks]).toEqual([FAILED, [], [expect.stringContaining('a file named')]]);
  },
);

test('what the stand-in lacks is noted once, and the program goes on', () => {
  const { call, cpm } = system('b:x');
  expect([call(12), call(105), call(105), call(15)]).toEqual([0x22, 0, 0, FAILED]);
  expect(cpm.lacks).toEqual(['CP/M call 105', 'drive B']);
  const sectors = start(comOf(' LHLD 1 /  LXI D,36 /  DAD D /  PCHL')).run(1000);
  expect(sectors.machine.state.cpm.lacks).toEqual(["the BIOS's READ"]);
});

test('the disk parameters and the allocation vector give the free space', () => {
  const { call, altair, memory } = system('', { A: 'a'.repeat(5000) });
  const addressFrom = (number) => call(number) | (altair.cpu.h << 8);
  const [parameters, vector] = [addressFrom(31), addressFrom(27)];
  const blocks = Array.from(
    { length: wordAt(memory, parameters + 5) + 1 },
    (_, at) => memory[vector + (at >> 3)] & (0x80 >> (at & 7)),
  );
  expect(blocks.filter((used) => !used).length * (128 << memory[parameters + 2])).toBe(DRIVE_BYTES - 6144);
});
