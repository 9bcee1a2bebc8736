// The front panel's logic. It has no registers: it works the CPU's READY line and feeds it instructions.

import { resetCpu } from '../cpu/cpu.ts';
import { CYCLE, STATUS_BIT } from '../cpu/state.ts';
import type { Board } from './boards/board.ts';
import type { Control } from './controls.ts';
import type { Machine } from './machine.ts';
import { PROM_ADDRESS } from './memory.ts';

export const SENSE_PORT = 0xff;
const JMP = 0xc3;
const NOP = 0x00;

export interface PanelState {
  power: boolean;
  /** The run latch. */
  running: boolean;
  toggles: number;
  stopHeld: boolean;
  resetHeld: boolean;
  /** Stop at the next fetch, as if STOP were held until then. */
  stopOnce: boolean;
  /** Memory holds something that someone deposited, and that no file could bring back. */
  changedByHand: boolean;
}

export function createPanelState(): PanelState {
  return {
    power: true,
    running: false,
    toggles: 0,
    stopHeld: false,
    resetHeld: false,
    stopOnce: false,
    changedByHand: false,
  };
}

export function senseSwitches(state: PanelState): Board {
  const read = (): number => state.toggles >> 8;
  return {
    ports: [SENSE_PORT],
    input: read,
    peek: read,
    isQuiet: () => true,
    output: () => {},
    willDisturb: () => false,
    isForeseeable: () => true,
    rehearseOutput: () => true,
  };
}

/** STOP takes hold only in a cycle with M1 set, so it cannot end a halt. */
export function obeyStop(panel: PanelState, status: number): void {
  if ((panel.stopHeld || panel.stopOnce) && status & STATUS_BIT.m1 && !panel.resetHeld) {
    panel.running = panel.stopOnce = false;
  }
}

/** The debugger's stop, which unlike the switch takes hold in any cycle, a halt included. */
export function pausePanel(panel: PanelState): void {
  panel.running = panel.stopHeld = panel.resetHeld = panel.stopOnce = false;
}

export function deposit(machine: Machine, address: number, value: number): void {
  machine.poke(address, value);
  machine.state.panel.changedByHand = true;
}

export function workControl(machine: Machine, control: Control, down: boolean): void {
  const { panel, cpu } = machine.state;
  if (control === 'stop') panel.stopHeld = down;
  if (control === 'reset') panel.resetHeld = down;
  if (!panel.power) return;
  if (control === 'reset' && down) {
    resetCpu(cpu);
    for (const terminal of machine.terminals) terminal.forgetProgram();
  } else if (control === 'clear' && down) {
    for (const board of machine.boards) board.clear?.();
  } else if (control === 'run' && down) panel.running = true;
  else if (down && !panel.running && !panel.resetHeld) workWhileStopped(machine, control);
  obeyStop(panel, cpu.status);
}

function workWhileStopped(machine: Machine, control: Control): void {
  const { panel, cpu } = machine.state;
  const [low, high] = [panel.toggles & 0xff, panel.toggles >> 8];
  const feed = (...bytes: number[]): void => {
    machine.jamming = true;
    for (const byte of bytes) if (cpu.status !== CYCLE.halt) machine.cycle(byte);
    machine.jamming = false;
  };
  if (control === 'singleStep' && cpu.status !== CYCLE.halt) machine.cycle();
  if (control === 'examine' && panel.toggles === PROM_ADDRESS) machine.memory.switchInProm();
  if (control === 'examine') feed(JMP, low, high);
  if (control === 'examineNext' || control === 'depositNext') feed(NOP);
  const address = cpu.status === CYCLE.halt ? 0xffff : cpu.address;
  if (control === 'deposit' || control === 'depositNext') deposit(machine, address, low);
  if (control === 'protect' || control === 'unprotect') machine.memory.protect(address, control === 'protect');
}
