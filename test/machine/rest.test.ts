import { expect, test } from 'vitest';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { assemble } from '../../src/index.ts';
import { Altair } from '../support/altair.ts';
import { linesOf } from '../support/assembly.ts';
import { clockWait, mailbox, SEED_PROMPT } from '../support/waits.ts';

const running = (source) => new Altair().load(loadoutFor(assemble(linesOf(source))));

/** Every activity that is seen over a lap or so, wherever in an instruction the CPU stands. */
function activitiesOf(altair) {
  return [...new Set(Array.from({ length: 120 }, () => altair.run(1).activity))].sort();
}

const CLOCK_ON = '; toggle80: --irq rtc=1 /  MVI A,0F0H /  OUT 0FEH';
const cpmCall = (number) =>
  ` ORG 100H /  MVI A,9 /  STA 200H / ASK: LXI D,${number === 6 ? 0xff : 0x200} /  MVI C,${number} /  CALL 5 /  JMP ASK`;

test.each([
  ['waits on the clock between DI and EI', clockWait(99), 'working'],
  ['has a clock that it never lets in', `${CLOCK_ON} / L: EI /  DI /  JMP L`, 'waiting'],
  ['lets the clock in for one instruction', `${CLOCK_ON} / L: EI /  NOP /  DI /  JMP L`, 'working'],
  ['looks in an empty mailbox', mailbox(' NOP'), 'waiting'],
  ['rewrites its stack as it polls', ' LXI SP,99 / L: CALL ASK /  CALL ASK /  JMP L / ASK: IN 10H /  RET', 'waiting'],
  ['writes to a port with no board as it polls', 'L: IN 10H /  OUT 40H /  JMP L', 'waiting'],
  ['naps between polls', 'L: IN 10H /  MVI C,40 / NAP: DCR C /  JNZ NAP /  JMP L', 'waiting'],
  ['is in CP/M call 1', cpmCall(1), 'waiting'],
  ['repeats CP/M call 6', cpmCall(6), 'waiting'],
  ['is in CP/M call 10', cpmCall(10), 'waiting'],
  ['repeats CP/M call 11', cpmCall(11), 'waiting'],
  ['stirs a seed as it polls', SEED_PROMPT, 'polling'],
  ['stirs a seed as it looks in a mailbox', mailbox(' INX D'), 'polling'],
])('a program that %s is seen the same in every cycle', (_name, source, activity) => {
  expect(activitiesOf(running(source).run(5000))).toEqual([activity]);
});

test('a request that stands while interrupts are off is not rested through', () => {
  const altair = running(mailbox(' REPT 50 /  NOP /  ENDM')).run(5000);
  while (altair.cpu.inte) altair.run(1);
  expect(altair.type('k').activity).toBe('working');
});

test('a halt is no rest while the transmitter has an interrupt to come', () => {
  const halted = (control) => running(` OUT 11H /  OUT 11H /  MVI A,${control} /  OUT 10H /  EI /  HLT`).run(200);
  expect([halted('35H').activity, halted('15H').activity]).toEqual(['working', 'stuck']);
});

test('tape is coming only to a loop that would notice it', () => {
  const settings = { tape: Uint8Array.of(1), board: 'acr', running: true };
  const threaded = (port) => running(`L: IN ${port} /  JMP L`).run(5000).apply({ type: 'reader', settings });
  expect([threaded(6).activity === 'waiting', threaded(0).activity === 'waiting']).toEqual([false, true]);
});

test.each([
  ['rests with interrupts mostly off', mailbox(' REPT 90 /  NOP /  ENDM')],
  ['counts with interrupts mostly off', mailbox(' INX D /  REPT 90 /  NOP /  ENDM')],
  ['takes half a second over each key', mailbox(' NOP', ' LXI D,40000 / SLOW: DCX D /  MOV A,D /  ORA E /  JNZ SLOW')],
])('all of a paste reaches the mailbox of a program that %s', (_name, source) => {
  expect(running(source).run(5000).paste('every key').seconds(20).output).toBe('every key');
});
