/** What an undriven data bus reads as. */
export const FLOATING = 0xff;

/** Something that answers on I/O ports. The time of an access is the scheduler's `now`. */
export interface Board {
  readonly ports: readonly number[];
  /** Must neither raise an interrupt nor book an event: the full-speed core does not stop for input. */
  input(port: number): number;
  /** What `input` would give, with no side effect. */
  peek(port: number): number;
  output(port: number, value: number): void;
}
