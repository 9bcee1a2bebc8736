/** What an undriven data bus reads as. */
export const FLOATING = 0xff;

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
}
