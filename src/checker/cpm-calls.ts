// The stand-in for CP/M works on the registers and memory directly, unseen on the bus.

import { getPair, PAIR } from '../cpu/state.ts';
import { biosCallAt } from '../machine/boards/cpm/layout.ts';
import { MEMORY_BYTES } from '../machine/constants.ts';
import type { Machine } from '../machine/machine.ts';
import { either, type Mark, SET, SLOT } from './marks.ts';
import type { MemoryMarks } from './memory-marks.ts';
import type { RegisterMarks } from './register-marks.ts';

const CALL = { print: 2, direct: 6, printString: 9, readLine: 10 } as const;
const DOLLAR = 0x24;

/** Marks the results of the call that has just been made as set, and gives any doubt about its arguments. */
export function followCpmCall(machine: Machine, registers: RegisterMarks, memory: MemoryMarks): Mark {
  const { cpu, cpm } = machine.state;
  const { bytes } = machine.memory;
  const biosCall = biosCallAt(cpm.base, cpu.pc);
  if (biosCall) {
    registers.marks[SLOT.a] = SET;
    return biosCall === 'CONOUT' ? registers.read(SLOT.c) : SET;
  }
  const de = getPair(cpu, PAIR.de);
  let doubt = registers.read(SLOT.c);
  if (cpu.c === CALL.print || cpu.c === CALL.direct) doubt = either(doubt, registers.read(SLOT.e));
  if (cpu.c === CALL.printString || cpu.c === CALL.readLine) doubt = either(doubt, registers.readPair(SLOT.d));
  if (cpu.c === CALL.readLine) doubt = either(doubt, memory.read(de));
  if (cpu.c === CALL.printString)
    for (let at = de; at < MEMORY_BYTES && bytes[at] !== DOLLAR; at++) doubt = either(doubt, memory.read(at));
  for (const slot of [SLOT.a, SLOT.b, SLOT.h, SLOT.l, SLOT.f, SLOT.carry]) registers.marks[slot] = SET;
  return doubt;
}
