import type { GenericSchema } from 'valibot';
import type { CpuState } from '../../cpu/state.ts';
import type { CaseSetup, InterruptSource } from '../constants.ts';
import type { DiskKind } from '../disk.ts';
import type { Picture } from '../picture.ts';
import type { Scheduler } from '../scheduler.ts';
import type { Uart } from './uart.ts';
import type { VectoredInterrupts } from './vi.ts';

/** What an undriven data bus reads as. */
export const FLOATING = 0xff;

/** A halt, or a loop that changes nothing, described by the only ways in which it can be moved on. */
export interface IdleLoop {
  portsRead: ReadonlySet<number>;
  /** An interrupt would be taken somewhere in the lap, though perhaps not where the CPU stands now. */
  interruptible: boolean;
  lapTStates: number;
}

/** The registers, memory and ports: the machine's own, or the copies in a look ahead. */
export interface CpuAccess {
  readonly cpu: CpuState;
  peek(address: number): number;
  poke(address: number, value: number): void;
  input(port: number): number;
  output(port: number, value: number): void;
}

/** The parts of the machine that every board can see. `Settings` are the board's own jumpers. */
export interface Backplane<Settings = unknown> {
  cpu: CpuState;
  setup: CaseSetup & Settings;
  scheduler: Scheduler;
  interrupts: VectoredInterrupts;
  access: CpuAccess;
  /** No board may import these: the assembler that makes them reads the list of boards. */
  bootProms: Record<DiskKind, Uint8Array>;
  /** The port that the terminal is plugged into. */
  console(): Uart;
  /** The board that is fitted on a port. */
  boardAt(port: number): Board | undefined;
  /** To be called when a board's `memory` has changed. */
  remap(): void;
  /** Keeps the CPU off the bus, as DMA does. Only a timer's action may call it. */
  hold(tStates: number): void;
  /** Stops the machine at its next fetch. */
  stop(): void;
}

/** Whole pages that a board has of its own, whatever RAM is fitted. `end` is the first address after them. */
export interface OwnMemory {
  start: number;
  end: number;
  writable: boolean;
}

/** Something that answers on I/O ports. The time of an access is the scheduler's `now`. */
export interface Board {
  readonly ports: readonly number[];
  /** False while it is out of the case. It still hears its ports, so that it can tell when it is wanted. */
  readonly fitted?: boolean;
  /** It is out, but a program that goes on using it will get it. */
  readonly mayBeWanted?: boolean;
  /** What it has worked out for itself about the program, as a clause to tell the user, and the flag to overrule it. */
  readonly guess?: { text: string; flag: string };
  readonly memory?: readonly OwnMemory[];
  /** What it has on a monitor. */
  picture?(ram: Uint8Array): Picture | undefined;
  /** Must neither raise an interrupt nor book an event: the full-speed core does not stop for input. */
  input(port: number, next?: number): number;
  /** What `input` would give, with no side effect. For both, `next` is the address after the IN. */
  peek(port: number, next?: number): number;
  /** Whether the port will read the same until the next event or output, so that repeats may be skipped. */
  isQuiet?(port: number): boolean;
  /** When the last of a run of skipped repeats came. */
  polledAgain?(tStates: number): void;
  output(port: number, value: number): void;
  /** Whether, left alone, the board may yet do something that the loop would notice or that must not be left undone. */
  willDisturb(loop: IdleLoop): boolean;
  /** Whether a look ahead may take `peek` for `input`: reading changes nothing, and time alone does not. */
  isForeseeable(port: number): boolean;
  /** Does to a look ahead's copies what `output` would do. Absent or false where the board itself might change. */
  rehearseOutput?(port: number, copies: CpuAccess): boolean;
  /** How many wait states it adds to an IN or an OUT, up to `MOST_WAIT_STATES`. */
  waitStates?(port: number, isInput: boolean): number;
  /** It is in the middle of something, so the machine is not to be guessed idle. */
  readonly isBusy?: boolean;
  /** Changes whenever data goes into the machine through it, or comes out. */
  readonly traffic?: string | number;
  /** The panel's CLR switch. */
  clear?(): void;
  /** Takes up a changed set-up. */
  rewire?(): void;
  /** What it puts in the top page, to boot from. */
  readonly bootProm?: Uint8Array;
}

/** One setting of a board. The set-up, its stored form, its flag and its place in the page all follow from this. */
export interface Jumper<Value> {
  label: string;
  initial: Value;
  /** Either these, or whatever `read` accepts. `read` must accept what it gives, written as text. */
  choices?: readonly Value[];
  read?(text: string): Value;
  /** The page's words for each choice, where the value alone would not do. */
  names?: Readonly<Record<string, string>>;
  /** Jumpers that share a flag are set together by it. */
  flag: { name: string; argument: string; help: string };
}

/** How a board is shown in the open case. */
export interface Card {
  name: string;
  maker: string;
  /** A few sentences on what it did. */
  about: string;
  interrupts?: readonly InterruptSource[];
}

/** All that there is to know of one kind of board. Its line in list.ts plugs it in. */
export interface BoardKind<State, Settings = unknown, Made extends Board = Board> {
  /** Or the name in the list of the board whose card it is on. Without one, it is no real board. */
  card?: Card | string;
  createState(tStates: number): State;
  schema: GenericSchema<unknown, State>;
  /** For a board that can be out of the case, the first is the one that fits it. */
  jumpers?: { [Name in keyof Settings]: Jumper<Settings[Name]> };
  build(state: State, backplane: Backplane<Settings>): Made;
  /** Copies into a fresh state what outlasts the power, such as a disk in its drive. */
  carryOver?(old: State, fresh: State): void;
}
