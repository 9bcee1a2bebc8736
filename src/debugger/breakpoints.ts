import { type CpuState, CYCLE, STATUS_BIT } from '../cpu/state.ts';

export interface Watchpoint {
  on: 'write' | 'read' | 'port';
  /** An address, or a port's number. */
  at: number;
}

export interface Breakpoints {
  addresses: number[];
  watchpoints: Watchpoint[];
  onInterrupt: boolean;
}

export const NO_BREAKPOINTS: Breakpoints = { addresses: [], watchpoints: [], onInterrupt: false };

export type Hit = Watchpoint | { on: 'fetch' | 'interrupt'; at: number };

export const isWriting = ({ status }: CpuState): boolean => status === CYCLE.write || status === CYCLE.stackWrite;

const WATCHED = { fetch: 1, write: 2, read: 4, port: 8 };

/** Gives a test of the cycle that the CPU has just begun; nothing, if there is nothing to test for. */
export function hitTest({
  addresses,
  watchpoints,
  onInterrupt,
}: Breakpoints): ((cpu: CpuState) => Hit | undefined) | undefined {
  if (addresses.length === 0 && watchpoints.length === 0 && !onInterrupt) return undefined;
  const marks = new Uint8Array(0x10000);
  for (const address of addresses) marks[address] |= WATCHED.fetch;
  // A port's number stands on both halves of the address bus.
  for (const { on, at } of watchpoints) marks[on === 'port' ? at * 0x101 : at] |= WATCHED[on];
  return (cpu) => {
    const { status, address } = cpu;
    if (status & STATUS_BIT.inta) return onInterrupt ? { on: 'interrupt', at: address } : undefined;
    if (marks[address] === 0 || status === CYCLE.halt) return undefined;
    const isPort = status & (STATUS_BIT.inp | STATUS_BIT.out);
    const on = status === CYCLE.fetch ? 'fetch' : isPort ? 'port' : isWriting(cpu) ? 'write' : 'read';
    return marks[address] & WATCHED[on] ? { on, at: isPort ? address & 0xff : address } : undefined;
  };
}
