// Everything that the outside world can do to a machine, as plain data that can be recorded and replayed.

import { asFlagByte } from '../cpu/alu.ts';
import { beginFetch } from '../cpu/sequencer.ts';
import type { Registers } from '../cpu/state.ts';
import { FLOATING } from './boards/board.ts';
import { type DriveFile, withFiles } from './boards/cpm/drive.ts';
import { stackTop } from './boards/cpm/layout.ts';
import type { Joystick } from './boards/d7a.ts';
import type { Control } from './controls.ts';
import type { ReaderSettings } from './devices/reader.ts';
import { createRecorderState } from './devices/recorder.ts';
import type { Disk } from './disk.ts';
import { endOf } from './image.ts';
import type { Machine } from './machine.ts';
import { boardOf, fillWithJunk, type Segment } from './memory.ts';
import { deposit, pausePanel, workControl } from './panel.ts';
import type { Setup } from './setup.ts';
import { KINDS } from './setup.ts';
import { copyState, createMachineState } from './state.ts';

/** A machine made ready for one program. */
export interface Loadout {
  setup: Setup;
  segments: Segment[];
  start: number;
  /** Without it, the sense switches stay as they are. */
  sense?: number;
  reader?: Partial<ReaderSettings>;
  /** Fits the stand-in for CP/M, whose system lies at `base`. Without `files`, drive A keeps what it has. */
  cpm?: { base: number | null; files?: DriveFile[] };
  /** Pasted at the terminal, so that it meets the program at the same T-state in every run. */
  typed?: Uint8Array;
  /** An address whose board starts out protected. */
  protect?: number;
  /** For the first drives. The others keep what they have. */
  disks?: Disk[];
  keepMemory?: boolean;
  /** Leaves the machine stopped at `start`. */
  stopped?: boolean;
}

/** Files changed from outside a running system: the new tracks, and the bytes that keep the system in step. */
export interface DiskEdit {
  tracks: { drive: number; track: number; bytes: Uint8Array }[];
  memory: [address: number, value: number][];
}

export type Input =
  | { type: 'toggles'; value: number }
  | { type: 'control'; control: Control; down: boolean }
  | { type: 'power'; on: boolean; junkSeed?: number }
  | { type: 'setup'; setup: Setup }
  | { type: 'keys' | 'paste'; bytes: Uint8Array; terminal?: number }
  | { type: 'disk'; drive: number; disk: Disk | null }
  | { type: 'diskMarks'; drive: number; marks: Partial<Pick<Disk, 'writeProtected' | 'changed'>> }
  | { type: 'driveFiles'; added: DriveFile[]; removed?: string }
  | ({ type: 'diskEdit' } & DiskEdit)
  | { type: 'joystick'; stick: number; held: Joystick }
  | { type: 'cancelPaste' | 'pause' }
  | { type: 'poke'; address: number; value: number }
  | { type: 'register'; register: keyof Registers; value: number }
  | { type: 'reader'; settings: Partial<ReaderSettings> }
  | { type: 'recorder'; recorder: 'punch' | 'cassette'; on: boolean; blank?: boolean }
  | { type: 'load'; loadout: Loadout };

export function applyInput(machine: Machine, input: Input): void {
  const { state, terminals } = machine;
  switch (input.type) {
    case 'toggles':
      state.panel.toggles = input.value;
      break;
    case 'control':
      workControl(machine, input.control, input.down);
      break;
    case 'power':
      if (input.on !== state.panel.power) switchPower(machine, input.on, input.junkSeed);
      break;
    case 'setup':
      Object.assign(state.setup, copyState(input.setup));
      machine.memory.refresh();
      for (const board of machine.boards) board.rewire?.();
      break;
    case 'keys':
      if (state.panel.power) terminals[input.terminal ?? 0].type(input.bytes);
      break;
    case 'paste':
      if (state.panel.power) terminals[input.terminal ?? 0].paste(input.bytes);
      break;
    case 'joystick':
      machine.cards.d7a.move(input.stick, input.held);
      break;
    case 'cancelPaste':
      for (const terminal of terminals) terminal.cancelPaste();
      break;
    case 'pause':
      pausePanel(state.panel);
      break;
    case 'poke':
      deposit(machine, input.address, input.value);
      break;
    case 'register':
      state.cpu[input.register] = input.register === 'f' ? asFlagByte(input.value) : input.value;
      // A new PC abandons the instruction in hand.
      if (input.register === 'pc') beginFetch(state.cpu);
      machine.onEdit?.({ register: input.register });
      break;
    case 'disk':
      machine.cards.floppy.insert(input.drive, input.disk);
      machine.memory.refresh();
      break;
    case 'diskMarks':
      Object.assign(state.floppy.drives[input.drive].disk ?? {}, input.marks);
      break;
    case 'driveFiles':
      state.cpm.files = withFiles(
        state.cpm.files.filter(({ name }) => name !== input.removed),
        input.added,
      );
      break;
    case 'diskEdit':
      for (const { drive, track, bytes } of input.tracks) {
        const { disk } = state.floppy.drives[drive];
        if (disk) Object.assign(disk, { tracks: disk.tracks.with(track, bytes), changed: true });
      }
      for (const [address, value] of input.memory) machine.poke(address, value);
      break;
    case 'reader':
      machine.reader.set(input.settings);
      break;
    case 'recorder':
      Object.assign(state[input.recorder], input.blank ? createRecorderState(input.on) : { on: input.on });
      break;
    case 'load':
      load(machine, input.loadout);
      break;
  }
}

/** Comes up as if STOP and RESET had been worked. Time, the switches and what lies outside the case carry over. */
function coldStart(machine: Machine, ram: Uint8Array, setup: Setup): void {
  const old = machine.state;
  const state = createMachineState(old.cpu.tStates);
  state.setup = setup;
  state.panel = { ...old.panel, power: true, running: false, stopOnce: false, changedByHand: false };
  state.terminal.printed = old.terminal.printed;
  state.reader = { ...old.reader, running: false, pacing: state.reader.pacing };
  state.secondTerminal.printed = old.secondTerminal.printed;
  for (const [name, kind] of KINDS) kind.carryOver?.(old[name], state[name]);
  state.punch = old.punch;
  state.cassette = old.cassette;
  machine.restore({ state, timers: {}, ram });
}

function switchPower(machine: Machine, on: boolean, junkSeed: number | undefined): void {
  const ram = new Uint8Array(machine.memory.bytes.length);
  if (junkSeed !== undefined) fillWithJunk(ram, junkSeed);
  for (const { address, bytes } of machine.memory.proms) ram.set(bytes, address);
  coldStart(machine, ram, machine.state.setup);
  machine.state.panel.power = on;
}

function load(machine: Machine, loadout: Loadout): void {
  const { bytes } = machine.memory;
  const ram = loadout.keepMemory ? bytes.slice() : new Uint8Array(bytes.length);
  const oldProms = machine.memory.proms;
  coldStart(machine, ram, loadout.setup);
  for (const prom of machine.memory.proms) {
    // A PROM that stays where it was keeps its contents, unless the load brings it new ones.
    const isReplaced = loadout.segments.some((each) => each.address < endOf(prom) && endOf(each) > prom.address);
    const old = oldProms.find((each) => each.address === prom.address && endOf(each) === endOf(prom));
    bytes.set(old && !isReplaced ? old.bytes : prom.bytes.fill(FLOATING), prom.address);
  }
  for (const segment of loadout.segments) bytes.set(segment.bytes, segment.address);
  for (const [drive, disk] of loadout.disks?.entries() ?? []) machine.cards.floppy.insert(drive, disk);
  const { cpu, panel, cpm, memory } = machine.state;
  cpu.pc = cpu.address = loadout.start;
  if (loadout.sense !== undefined) panel.toggles = loadout.sense << 8;
  if (loadout.protect !== undefined) memory.protectedBoards = 1 << boardOf(loadout.protect);
  cpm.files = loadout.cpm ? (loadout.cpm.files ?? cpm.files) : [];
  if (loadout.cpm) {
    Object.assign(cpm, { fitted: true, base: loadout.cpm.base });
    cpu.sp = stackTop(cpm.base, loadout.setup.ramBytes);
  }
  if (loadout.reader) machine.reader.set(loadout.reader);
  panel.running = !loadout.stopped;
  machine.memory.refresh();
  if (!loadout.typed) return;
  machine.intake.expectListing(loadout.typed.length);
  machine.terminal.paste(loadout.typed);
}
