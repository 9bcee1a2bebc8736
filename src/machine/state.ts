import { type CpuState, createCpuState } from '../cpu/state.ts';
import type { BOARDS } from './boards/list.ts';
import { TWO_SIO_PORT, TWO_SIO_SECOND_PORT } from './boards/two-sio.ts';
import { createReaderState, type ReaderState } from './devices/reader.ts';
import { createRecorderState, type RecorderState } from './devices/recorder.ts';
import { createTerminalState, type TerminalState } from './devices/terminal.ts';
import { createMemoryState, type MemoryState } from './memory.ts';
import { createPanelState, type PanelState } from './panel.ts';
import type { SchedulerState } from './scheduler.ts';
import { type BoardName, DEFAULT_SETUP, KINDS, type Setup } from './setup.ts';

type BoardStates = { -readonly [Name in BoardName]: ReturnType<(typeof BOARDS)[Name]['createState']> };

/**
 * Every part's state, as plain data. Each part keeps hold of its own branch. A Uint8Array in here is never written
 * to, only replaced, so copies of the state can share it.
 */
export interface MachineState extends BoardStates {
  setup: Setup;
  cpu: CpuState;
  memory: MemoryState;
  panel: PanelState;
  terminal: TerminalState;
  secondTerminal: TerminalState;
  reader: ReaderState;
  punch: RecorderState;
  cassette: RecorderState;
}

/** A whole machine at one instant. */
export interface Snapshot {
  state: MachineState;
  timers: SchedulerState;
  ram: Uint8Array;
}

export function createMachineState(tStates = 0): MachineState {
  return {
    ...(Object.fromEntries(KINDS.map(([name, kind]) => [name, kind.createState(tStates)])) as BoardStates),
    setup: copyState(DEFAULT_SETUP),
    cpu: Object.assign(createCpuState(), { tStates }),
    memory: createMemoryState(),
    panel: createPanelState(),
    terminal: createTerminalState(TWO_SIO_PORT),
    secondTerminal: createTerminalState(TWO_SIO_SECOND_PORT),
    reader: createReaderState(),
    punch: createRecorderState(false),
    cassette: createRecorderState(true),
  };
}

export function copyState<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return value.map(copyState) as Value;
  const copy = { ...value };
  for (const key in copy) copy[key] = copyState(copy[key]);
  return copy;
}

/** Makes `target` equal to `source`, keeping the branches that the parts hold. */
export function assignState(target: MachineState, source: MachineState): void {
  for (const part of Object.keys(target) as (keyof MachineState)[])
    Object.assign(target[part], copyState(source[part]));
}
