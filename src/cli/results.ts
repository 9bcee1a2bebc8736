// What a run says on standard error about the machine: guesses, diagnoses, warnings, a silent halt, and memory.
import type { Assembly } from '../assembler/assemble.ts';
import { Checker } from '../checker/checker.ts';
import { placesIn } from '../checker/places.ts';
import { FLAG } from '../cpu/alu.ts';
import { Examiner } from '../diagnosis/examiner.ts';
import type { Machine } from '../machine/machine.ts';
import type { Segment } from '../machine/memory.ts';
import { readNumber } from '../machine/setup-flags.ts';
import { SHELF } from '../shelf/shelf.ts';
import { InputError } from '../support/input-error.ts';
import { hex, hexAddress } from '../support/numbers.ts';

const DUMP_ROW_BYTES = 16;
const FLAG_NAMES = { S: FLAG.sign, Z: FLAG.zero, AC: FLAG.auxCarry, P: FLAG.parity, CY: FLAG.carry };

/** Where a machine's memory came from. A saved machine has only its path. */
export interface Origin {
  path: string;
  loaded?: readonly Segment[];
  assembly?: Assembly;
}

/** Both ends are included. */
export interface AddressRange {
  start: number;
  end: number;
}

export function readRange(text: string): AddressRange {
  const parts = text.split('-');
  if (parts.length !== 2) throw new InputError(`"${text}" is not START-END, such as 0x80-0x8F`);
  const [start, end] = parts.map((part) => readNumber(part, 0xffff));
  if (end < start) throw new InputError(`${text} ends before it starts`);
  return { start, end };
}

/** Puts a checker on the bus, and gives a function that prints whatever it has found since the last call. */
export function startChecking(machine: Machine, { path, loaded, assembly }: Origin): () => void {
  const checker = new Checker(machine, loaded ?? []);
  if (!loaded) checker.trustEverything();
  machine.probe = checker.probe;
  const placeOf = placesIn(assembly);
  let printed = 0;
  return () => {
    for (const { address, message } of checker.findings.slice(printed)) {
      const { file, line } = placeOf(address) ?? { file: path, line: hexAddress(address) };
      console.error(`${file}:${line}: warning: ${message}`);
    }
    printed = checker.findings.length;
  };
}

/** Gives a function that says what has been worked out since the last call, and why the program cannot work. */
export function startExamining(machine: Machine, { path, loaded, assembly }: Origin): (isLast: boolean) => void {
  if (SHELF.some(({ name }) => name === path.toLowerCase())) return () => {};
  const examiner = new Examiner(machine, { loaded, fromSource: assembly !== undefined });
  return (isLast) => {
    const { guesses, lack, diagnosis } = examiner.look(isLast);
    for (const { text, flag } of guesses) console.error(`${path}: note: ${text}; --${flag} overrules this`);
    if (lack) console.error(`${path}: warning: ${lack}.`);
    if (diagnosis) console.error(`${path}: warning: ${diagnosis.cause}. ${diagnosis.remedy.command}.`);
  };
}

export function describeHalt({ state: { cpu } }: Machine, { path, assembly }: Origin): string {
  const address = (cpu.pc - 1) & 0xffff;
  const place = placesIn(assembly)(address);
  const where = place ? ` (line ${place.line}${place.file === path ? '' : ` of ${place.file}`})` : '';
  const registers = (['a', 'b', 'c', 'd', 'e', 'h', 'l', 'sp', 'pc'] as const).map(
    (name) => `${name.toUpperCase()}=${hex(cpu[name], name.length * 2)}`,
  );
  const flags = Object.entries(FLAG_NAMES).map(([name, bit]) => `${name}=${cpu.f & bit ? 1 : 0}`);
  return `${path}: halted at ${hexAddress(address)}${where}, having printed nothing\n${registers.join(' ')}  ${flags.join(' ')}`;
}

export function dumpMemory({ memory }: Machine, { start, end }: AddressRange): string {
  const rows: string[] = [];
  for (let address = start; address <= end; address += DUMP_ROW_BYTES) {
    const bytes = [...memory.bytes.subarray(address, Math.min(address + DUMP_ROW_BYTES, end + 1))];
    const numbers = bytes.map((byte) => hex(byte, 2)).join(' ');
    const text = String.fromCharCode(...bytes).replace(/[^ -~]/g, '.');
    rows.push(`${hex(address, 4)}: ${numbers.padEnd(DUMP_ROW_BYTES * 3)} |${text}|`);
  }
  return rows.join('\n');
}
