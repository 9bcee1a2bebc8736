import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble.ts';
import { Examiner } from '../../src/diagnosis/examiner.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { programFromAssembly } from '../../src/formats/program.ts';
import { Machine } from '../../src/machine/machine.ts';
import { SHELF, shelfProgram } from '../../src/shelf/shelf.ts';
import { linesOf } from '../support/assembly.ts';

const machine = new Machine();
const programOf = (source) => programFromAssembly('a.asm', assemble(linesOf(` ${source}`), { name: 'a.asm' }));

/** Everything that is said in some seconds, with a look after each. */
function saidOf(program, { wishes, seconds = 1, fromSource = true } = {}) {
  const loadout = loadoutFor(program, { wishes });
  machine.apply({ type: 'load', loadout });
  const examiner = new Examiner(machine, { loaded: loadout.segments, fromSource });
  const said = [];
  for (let second = 0; second < seconds; second++) {
    machine.runFast(machine.tStates + 2_000_000);
    const { guesses, diagnosis } = examiner.look(true);
    said.push(...guesses.map(({ text }) => text));
    if (diagnosis) said.push(`${diagnosis.cause}. ${diagnosis.remedy.command}`);
  }
  return said;
}

const said = (source, options) => saidOf(programOf(source), options);
const once = (pattern) => [expect.stringMatching(pattern)];
const WAIT_FOR_KEY = 'K: IN 0 /  RRC /  JC K';

test('a guess is said once, and not for a machine that had already made it', () => {
  expect(said('MVI A,80H /  OUT 0EH /  HLT', { seconds: 3 })).toEqual(once(/Dazzler/));
  expect(new Examiner(machine, {}).look(true).guesses).toEqual([]);
});

describe('a port with no board', () => {
  test('is named at once when the program rests on it, with what used to be there', () => {
    expect(said('NOP / W: IN 4 /  RRC /  JC W')).toEqual(once(/at 0001h .* port 04h.* parallel keyboard/));
  });

  test('is named once, after some seconds, when the program counts as it waits', () => {
    const source = 'NOP / W: INX H /  IN 77H /  RRC /  JC W';
    expect([said(source, { seconds: 2 }), said(source, { seconds: 7 })]).toEqual([[], once(/port 77h/)]);
  });

  test('is named when the program does much else between its looks', () => {
    const source = 'NOP / W: IN 77H /  LXI B,999 / D: DCX B /  MOV A,B /  ORA C /  JNZ D /  JMP W';
    expect(said(source, { seconds: 5 })).toEqual(once(/port 77h/));
  });

  test('is said to be a board of ours that is out', () => {
    const source = 'NOP / W: IN 0EH /  ANI 40H /  JNZ W /  HLT';
    expect(said(source, { wishes: { video: 'none' } })).toEqual(once(/Dazzler is out.*--video dazzler/));
    expect(said(source)).toEqual(once(/has been fitted/));
  });

  test.each([
    ['a search that gives up', `LXI B,0 / W: IN 4 /  DCX B /  MOV A,B /  ORA C /  JNZ W / ${WAIT_FOR_KEY}`],
    ['a wait on a real port too', 'NOP / W: IN 4 /  IN 0 /  RRC /  JC W'],
    ['a wait on the switches', 'NOP / W: IN 0FFH /  ORA A /  JZ W'],
    ['a program that goes on printing', 'NOP / W: IN 4 /  OUT 1 /  MVI B,0 / D: DCR B /  JNZ D /  JMP W'],
  ])('is not blamed for %s', (_, source) => expect(said(source, { seconds: 5 })).toEqual([]));
});

describe('Z80 instructions', () => {
  test.each([
    ['LXI B,9 /  DB 0EDH,0B0H /  HLT', /at 0003h it has LDIR \(ED B0\)/],
    ['NOP /  DB 0DDH,21H,0,40H /  HLT', /at 0001h it has an instruction on IX/],
    ['MVI B,9 / L: INR A /  DB 10H,0FDH /  HLT', /at 0003h it has DJNZ/],
    [`NOP / ${WAIT_FOR_KEY} /  CALL S /  DB 0CBH,7FH /  RZ / S: RET`, /at 000Ah it has BIT/],
  ])('are found in %s', (source, pattern) => expect(said(source)).toEqual(once(pattern)));

  test.each([
    ['data', 'HLT /  DB 0EDH,0B0H,0C9H'],
    ['what follows a call that reads it', 'CALL S /  DB 0EDH,0B0H /  HLT / S: POP H /  INX H /  INX H /  PCHL'],
    ['code that a test of the CPU guards', 'SUB A /  JPO Z /  HLT / Z: DB 0EDH,0B0H /  RET'],
    ['an unlisted call that is meant', 'DB 0EDH /  DW S /  HLT /  ORG 0B0H / S: RET'],
    ['a trial of the unlisted NOPs', 'ORG 40H /  DS 20,7FH /  DB 8,10H /  PUSH PSW /  DB 18H,20H,28H,30H,38H /  HLT'],
  ])('are not seen in %s', (_, source) => expect(said(source)).toEqual([]));
});

describe('CUTER', () => {
  const PAUSE = 'LXI B,0 / P: DCX B /  MOV A,B /  ORA C /  JNZ P';
  const ASK = 'A1: CALL 0C01FH /  JZ A1 /  HLT';

  test.each([
    ['at once', `ORG 100H / ${ASK}`, /at 0100h it calls C01Fh for a key.*--start 0xC000, then type EX 100$/],
    ['after a pause', `${PAUSE} / ${ASK}`, /at 0009h it calls C01Fh/],
    ['by way of HL', 'MVI L,19H /  SHLD C1+1 /  JMP C1 /  OUT 0C8H /  ORG 80H / C1: CALL 0', /0080h .* C019h to print/],
  ])('is missed when it is called %s', (_, source, pattern) => expect(said(source)).toEqual(once(pattern)));

  test.each([
    ['is there', `NOP / ${ASK} /  ORG 0C01FH /  ORI 1 /  RET`],
    ['is looked for first', `LDA 0C001H /  CPI 0C3H /  JZ A1 / ${WAIT_FOR_KEY} / ${ASK}`],
    ['is only slid over', `JMP 0B000H / ${ASK}`],
  ])('is not missed when it %s', (_, source) => expect(said(source)).toEqual([]));
});

describe('a binary', () => {
  const ECHO = `LXI SP,0 / L: CALL K /  OUT 1 /  JMP L / ${WAIT_FOR_KEY} /  IN 1 /  RET`;
  const loadedAt = (address, source) => {
    const program = programOf(source);
    return saidOf({ ...program, segments: [{ ...program.segments[0], address }] }, { fromSource: false });
  };

  test('is placed by its jumps', () => {
    expect(loadedAt(0, `ORG 0E000H /  ${ECHO}`)).toEqual(
      once(/built for E000h, but is loaded at 0000h.*--load 0xE000/),
    );
    expect(loadedAt(0x4000, ECHO)).toEqual(once(/--load 0x0000/));
  });

  test('is left alone where it belongs, or if it only leaps to another program', () => {
    expect([loadedAt(0, ECHO), loadedAt(0, 'JMP 0F800H')]).toEqual([[], []]);
  });

  test('is left alone if it moves itself', () => {
    const move = 'LXI H,0 /  LXI D,2000H / M1: MOV A,M /  STAX D /  INR E /  INR L /  JNZ M1-2000H';
    expect(loadedAt(0, `ORG 2000H /  ${move} /  JMP GO / GO: ${ECHO}`)).toEqual([]);
  });
});

test('no bundled program is faulted, and looking changes nothing', () => {
  for (const { name } of SHELF) {
    const loadout = loadoutFor(shelfProgram(name));
    machine.apply({ type: 'load', loadout });
    const before = JSON.stringify(machine.state);
    const ram = Buffer.from(machine.memory.bytes);
    const examiner = new Examiner(machine, { loaded: loadout.segments });
    expect([name, examiner.look(true).diagnosis]).toEqual([name, undefined]);
    expect([JSON.stringify(machine.state), ram.equals(machine.memory.bytes)]).toEqual([before, true]);
  }
});
