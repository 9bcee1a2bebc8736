// Programs for the VDM-1 get their keys, and often print, through the table of jumps that begins the CUTER monitor.
// Some name it and yet manage without it, so only a call that is really made counts.
import { PAIR, setPair } from '../cpu/state.ts';
import { CLOCK_HZ } from '../machine/constants.ts';
import { Machine } from '../machine/machine.ts';
import { hex, hexAddress } from '../support/numbers.ts';
import { isBlank, isTransfer, operandOf, peekInto } from './code.ts';
import type { Diagnosis } from './diagnosis.ts';
import type { Step } from './trace.ts';

const CUTER = 0xc000;
const ENTRIES = Array.from({ length: 12 }, (_, index) => CUTER + 1 + 3 * index);
const PURPOSES = new Map([
  [0xc004, 'for its prompt'],
  [0xc019, 'to print'],
  [0xc01f, 'for a key'],
]);
/** Long enough for a title to be shown first. */
const TRIAL_T_STATES = 15 * CLOCK_HZ;
const HLT = 0x76;
const OUT = 0xd3;
const VDM_PORT = 0xc8;
const CALL_BYTES = 3;

const leadsTo = (bytes: Uint8Array, at: number, entry: number): boolean =>
  operandOf(peekInto(bytes), at) === entry && isTransfer(bytes[at]);

/** Whether CUTER's place is empty, and the bytes name one of its entries or use the VDM-1. */
export function mayWantCuter({ memory: { bytes } }: Machine): boolean {
  const holds = (byte: number, isWanted: (at: number) => boolean): boolean => {
    for (let at = bytes.indexOf(byte, 2); at >= 0; at = bytes.indexOf(byte, at + 1)) if (isWanted(at)) return true;
    return false;
  };
  if (!isBlank(peekInto(bytes), CUTER)) return false;
  return (
    holds(CUTER >> 8, (at) => ENTRIES.some((entry) => leadsTo(bytes, at - 2, entry))) ||
    holds(VDM_PORT, (at) => bytes[at - 1] === OUT)
  );
}

/** Runs a copy that has a halt at each entry. */
function tryOut(machine: Machine, hl?: number): { call?: Step; findsOwnKeys: boolean } {
  const copy = new Machine();
  copy.restore(machine.snapshot());
  const { cpu, panel } = copy.state;
  const { bytes } = copy.memory;
  panel.running = true;
  if (hl !== undefined) setPair(cpu, PAIR.hl, hl);
  // The halt before the entries is for a program that has crashed, and slides up to them without any call.
  const traps = [CUTER, ...ENTRIES].filter((trap) => isBlank(peekInto(bytes), trap));
  for (const trap of traps) bytes[trap] = HLT;
  const isCaught = (): boolean => copy.halted && traps.includes(cpu.pc - 1);
  copy.runFast(cpu.tStates + TRIAL_T_STATES, isCaught);
  const findsOwnKeys = copy.uarts.some(({ statusPort }) => Number.isFinite(copy.bus.usedAt[statusPort]));
  const address = cpu.pc - 1;
  if (!isCaught() || address === CUTER) return { findsOwnKeys };
  const caller = (operandOf(peekInto(bytes), cpu.sp - 1) - CALL_BYTES) & 0xffff;
  const named = leadsTo(bytes, caller, address) ? caller : bytes.findIndex((_, at) => leadsTo(bytes, at, address));
  return { call: { address, from: named < 0 ? caller : named }, findsOwnKeys };
}

/** `leap` led into blank memory, and `start` is where the program begins. */
export function describeCuterCall(leap: Step | undefined, start: number): Diagnosis | undefined {
  if (leap?.from === undefined || !ENTRIES.includes(leap.address)) return undefined;
  const call = [hexAddress(leap.address), PURPOSES.get(leap.address)].filter(Boolean).join(' ');
  const thenType = `then type EX ${hex(start, 1)}`;
  return {
    kind: 'cuter',
    cause: `at ${hexAddress(leap.from)} it calls ${call}, in Processor Technology's CUTER monitor, which is not loaded`,
    remedy: {
      command: `Get a copy of CUTER, run this with --with cuter.hex --start 0xC000, ${thenType}`,
      page: `Get a copy of CUTER, open both files together, ${thenType}`,
    },
  };
}

/** The call that the program will make from here on, if it is soon. */
export const foreseeCuterCall = (machine: Machine): Step | undefined => tryOut(machine).call;

/** For a program at its start. CUTER begins one with its own address in HL, and some work out their calls from that. */
export function foreseeFirstCuterCall(machine: Machine): Step | undefined {
  const { call, findsOwnKeys } = tryOut(machine);
  return call ?? (findsOwnKeys ? undefined : tryOut(machine, CUTER).call);
}
