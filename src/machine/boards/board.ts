import type { CpuState } from '../../cpu/state.ts';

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

/** Something that answers on I/O ports. The time of an access is the scheduler's `now`. */
export interface Board {
  readonly ports: readonly number[];
  /** Must neither raise an interrupt nor book an event: the full-speed core does not stop for input. */
  input(port: number): number;
  /** What `input` would give, with no side effect. */
  peek(port: number): number;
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
}
