import { expect, test } from 'vitest';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { readProgram } from '../../src/formats/program.ts';
import { Altair } from '../support/altair.ts';
import { bootableImage, codeOf } from '../support/disks.ts';

/** Asks, and at a blank answer climbs to the first byte that does not keep; then prints the 4K board that it is on. */
const sizer = ({ atTop = ' NOP', question = 'MEMORY SIZE?' } = {}) =>
  codeOf(` LXI H,ASK / SAY: MOV A,M /  OUT 11H /  INX H /  CPI '?' /  JNZ SAY
KEY: IN 10H /  RRC /  JNC KEY /  IN 11H /  OUT 11H /  LXI H,0F800H /  CPI 13 /  JNZ DONE /  LXI H,100H
UP: INX H / ${atTop} /  MVI A,76H /  MOV M,A /  CMP M /  JZ UP
DONE: MOV A,H /  RRC /  RRC /  RRC /  RRC /  ANI 15 /  ADI 'a' /  OUT 11H /  HLT / ASK: DB '${question}'`);

const toggledIn = (code, setup) => {
  const altair = new Altair(setup);
  altair.memory.set(code);
  return altair.press('run');
};

function fromTape(code) {
  const bootstrap = codeOf(` ORG 80H /  LXI H,0 / GET: IN 6 /  RRC /  JC GET /  IN 7 /  MOV M,A /  INX H /  MOV A,L
 CPI ${code.length} /  JNZ GET /  JMP 0`);
  const program = readProgram({ name: 'boot.bin', bytes: bootstrap });
  return new Altair().load(loadoutFor(program, { start: 0x80, reader: 'acr', nextTapes: [code] }));
}

const fromDisk = (code) => new Altair().load(loadoutFor(readProgram({ name: 'a.dsk', bytes: bootableImage(code) })));

function answer(altair, keys) {
  altair.waitFor('?');
  altair.seconds(0.5).type(keys).seconds(3);
  return { board: altair.output.trim(), locked: altair.machine.memory.isProtected(0xffff) };
}

test.each([
  ['toggled in', () => toggledIn(sizer())],
  ['read by its own bootstrap', () => fromTape(sizer())],
  ['booted from a disk', () => fromDisk(sizer())],
  ['on a Teletype', () => toggledIn(sizer(), { teletype: true })],
])('at a blank MEMORY SIZE, a program %s finds an end at F000, which is freed again', (_name, start) => {
  expect(answer(start(), '\r')).toEqual({ board: 'p', locked: false });
});

test('a program that climbs before it asks, as Altair DOS does, finds the end too', () => {
  const code = codeOf(` LXI H,100H / UP: INX H /  MOV B,M /  MVI A,55H /  MOV M,A /  CMP M /  MOV M,B /  JZ UP
 MOV A,H /  SUI 0F0H-'0' /  OUT 11H /  HLT /  DB 'MEMORY SIZE?'`);
  expect(fromDisk(code).seconds(4).output).toBe('0');
});

test('a machine saved at the question finds the end once restored', () => {
  const altair = new Altair();
  altair.machine.restore(toggledIn(sizer()).seconds(1).machine.snapshot());
  expect(altair.type('\r').seconds(3).output).toBe('\rp');
});

test.each([
  ['is given a size', sizer(), '6', '6p'],
  ['stops at the top by itself', sizer({ atTop: ' MOV A,H /  ORA L /  JZ DONE' }), '\r', 'a'],
  ['means to fill all of memory', sizer({ question: 'WIPE?' }), '\r', ''],
])('a program that %s keeps all 64K', (_name, code, keys, board) => {
  expect(answer(fromDisk(code), keys)).toEqual({ board, locked: false });
});
