import type { CpuState } from '../../cpu/state.ts';
import type { Activity } from '../../machine/activity.ts';
import type { Board, OwnMemory } from '../../machine/boards/board.ts';
import { type DriveFile, lengthOf } from '../../machine/boards/cpm/drive.ts';
import { isJustPastExit } from '../../machine/boards/cpm/layout.ts';
import type { DriveState } from '../../machine/boards/floppy-state.ts';
import { CLOCK_HZ, type SerialBoard } from '../../machine/constants.ts';
import { eraseKey, wantsCapitals } from '../../machine/devices/habits.ts';
import { type RecorderState, recordedLength } from '../../machine/devices/recorder.ts';
import { type Disk, type DiskKind, kindOf } from '../../machine/disk.ts';
import { isAtPrompt } from '../../machine/idle-hints.ts';
import { type Lamps, readLamps } from '../../machine/lamps.ts';
import type { Machine } from '../../machine/machine.ts';
import type { Pace } from '../../machine/pace.ts';
import type { PanelState } from '../../machine/panel.ts';
import type { Setup } from '../../machine/setup.ts';
import { concatBytes } from '../../support/bytes.ts';

export interface TerminalView {
  board: SerialBoard;
  backlog: number;
  capitals: boolean;
  eraseKey: ReturnType<typeof eraseKey>;
  /** Whether the program is looking for keys at all. */
  listening: boolean;
  /** It is at rest, in a loop that is there to be typed at. */
  atPrompt: boolean;
  lastKey: number;
}

export interface ReaderView {
  name: string;
  board: SerialBoard;
  position: number;
  length: number;
  running: boolean;
  moving: boolean;
  realTime: boolean;
}

export interface RecorderView {
  on: boolean;
  length: number;
  /** As much of the end as can be seen. */
  latest: Uint8Array;
}

const VISIBLE_BYTES = 192;

function viewOfRecorder(state: RecorderState): RecorderView {
  const before = state.latest.length < VISIBLE_BYTES ? state.chunks.slice(-1) : [];
  const latest = concatBytes([...before, state.latest.slice(-VISIBLE_BYTES)]).slice(-VISIBLE_BYTES);
  return { on: state.on, length: recordedLength(state), latest };
}

export const SHOWN_DRIVES = 4;
/** Long enough for a lamp to be seen. */
const ACTIVE_T_STATES = CLOCK_HZ / 5;

export interface DriveView {
  disk?: Pick<Disk, 'name' | 'writeProtected' | 'changed'> & { kind: DiskKind; revision: number };
  track: number;
  headLoaded: boolean;
  active: boolean;
}

const trackSerials = new WeakMap<Uint8Array, number>();
let tracksSeen = 0;

/** Changes whenever the disk's contents do, since a write replaces its track. */
function revisionOf({ tracks }: Disk): number {
  let revision = 0;
  for (const track of tracks) {
    if (!trackSerials.has(track)) trackSerials.set(track, ++tracksSeen);
    revision += trackSerials.get(track) as number;
  }
  return revision;
}

function viewOfDrive({ disk, track, headLoaded, usedAt }: DriveState, now: number): DriveView {
  const marks = disk
    ? {
        name: disk.name,
        writeProtected: disk.writeProtected,
        changed: disk.changed,
        kind: kindOf(disk),
        revision: revisionOf(disk),
      }
    : undefined;
  return { disk: marks, track, headLoaded, active: now - usedAt < ACTIVE_T_STATES };
}

export interface FileView extends Pick<DriveFile, 'name' | 'changed'> {
  size: number;
}

export const viewOfFile = (file: DriveFile): FileView => ({
  name: file.name,
  changed: file.changed,
  size: lengthOf(file),
});

export const hasEnded = ({ state: { cpm, panel, cpu }, memory }: Machine): boolean =>
  cpm.fitted && !panel.running && isJustPastExit(memory.bytes, cpu.pc);

export interface BoardView {
  /** As in the list of boards. */
  name: string;
  fitted: boolean;
  ports: readonly number[];
  memory: readonly OwnMemory[];
  hasBootProm: boolean;
  /** One of its ports has been used in the last moment. */
  addressed: boolean;
  guess: Board['guess'];
}

function viewOfBoards({ cards, bus, tStates }: Machine): BoardView[] {
  const isRecent = (port: number): boolean => Math.abs(tStates - bus.usedAt[port]) < ACTIVE_T_STATES;
  return Object.entries<Board>(cards).map(([name, { fitted = true, ports, memory = [], bootProm, guess }]) => ({
    name,
    fitted,
    ports,
    memory,
    hasBootProm: bootProm !== undefined,
    addressed: fitted && ports.some(isRecent),
    guess,
  }));
}

/** What the page needs to know about the machine at one instant. It is small, since one goes with every frame. */
export interface MachineView {
  cpu: CpuState;
  panel: PanelState;
  setup: Setup;
  lamps: Lamps;
  /** The three bytes from the address on the bus. */
  bytesOnBus: number[];
  activity: Activity;
  /** It is held to 2 MHz because it has seemed idle for long. */
  slowedOnGuess: boolean;
  /** T-states a second, as measured. */
  actualSpeed: number;
  terminal: TerminalView;
  reader: ReaderView;
  drives: DriveView[];
  boards: BoardView[];
  /** One bit for each 4K that PROTECT has locked. */
  protectedBoards: number;
  punch: RecorderView;
  cassette: RecorderView;
  /** A .com program has returned to CP/M's entry point. */
  programEnded: boolean;
}

export function viewOf(machine: Machine, { activity, slowedOnGuess }: Pace, actualSpeed: number): MachineView {
  const { cpu, panel, setup, reader, terminal } = machine.state;
  const { port } = machine.terminal;
  return {
    cpu: { ...cpu },
    panel: { ...panel },
    setup: { ...setup },
    lamps: readLamps(machine),
    bytesOnBus: [0, 1, 2].map((offset) => machine.memory.bytes[(cpu.address + offset) & 0xffff]),
    activity,
    slowedOnGuess,
    actualSpeed,
    terminal: {
      board: port.board,
      backlog: terminal.pasted.length,
      capitals: wantsCapitals(terminal.habits, setup),
      eraseKey: eraseKey(terminal.habits, setup),
      listening: port.listening,
      atPrompt: activity === 'waiting' && isAtPrompt(machine),
      lastKey: port.state.received,
    },
    reader: {
      name: reader.name,
      board: reader.board,
      position: reader.position,
      length: reader.tape.length,
      running: reader.running,
      moving: machine.reader.moving && machine.timePasses,
      realTime: reader.realTime,
    },
    drives: machine.state.floppy.drives.slice(0, SHOWN_DRIVES).map((drive) => viewOfDrive(drive, cpu.tStates)),
    boards: viewOfBoards(machine),
    protectedBoards: machine.state.memory.protectedBoards,
    punch: viewOfRecorder(machine.state.punch),
    cassette: viewOfRecorder(machine.state.cassette),
    programEnded: hasEnded(machine),
  };
}
