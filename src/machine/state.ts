import { type CpuState, createCpuState } from '../cpu/state.ts';
import { type CpmState, createCpmState } from './boards/cpm-console.ts';
import { createFloppyState, type FloppyState } from './boards/dcdd.ts';
import { ACIA_POWER_ON_CONTROL, TWO_SIO_PORT, TWO_SIO_SECOND_PORT } from './boards/two-sio.ts';
import { createUartState, type UartState } from './boards/uart.ts';
import { createViState, type ViState } from './boards/vi.ts';
import { createReaderState, type ReaderState } from './devices/reader.ts';
import { createRecorderState, type RecorderState } from './devices/recorder.ts';
import { createTerminalState, type TerminalState } from './devices/terminal.ts';
import { createMemoryState, type MemoryState } from './memory.ts';
import { createPanelState, type PanelState } from './panel.ts';
import type { SchedulerState } from './scheduler.ts';
import { DEFAULT_SETUP, type Setup } from './setup.ts';

/**
 * Every part's state, as plain data. Each part keeps hold of its own branch. A Uint8Array in here is never written
 * to, only replaced, so copies of the state can share it.
 */
export interface MachineState {
  setup: Setup;
  cpu: CpuState;
  memory: MemoryState;
  panel: PanelState;
  vi: ViState;
  sio: UartState;
  acr: UartState;
  twoSio: UartState;
  twoSioSecond: UartState;
  cpm: CpmState;
  terminal: TerminalState;
  secondTerminal: TerminalState;
  floppy: FloppyState;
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

export function createMachineState(): MachineState {
  return {
    setup: copyState(DEFAULT_SETUP),
    cpu: createCpuState(),
    memory: createMemoryState(),
    panel: createPanelState(),
    vi: createViState(),
    sio: createUartState(0),
    acr: createUartState(0),
    twoSio: createUartState(ACIA_POWER_ON_CONTROL),
    twoSioSecond: createUartState(ACIA_POWER_ON_CONTROL),
    cpm: createCpmState(),
    terminal: createTerminalState(TWO_SIO_PORT),
    secondTerminal: createTerminalState(TWO_SIO_SECOND_PORT),
    floppy: createFloppyState(),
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
