// The last few seconds of each source's life, put together from the worker's digests.

import { DIGEST_CELLS, DOING, type SourceDigest } from '../../../debugger/interrupt-digest.ts';
import type { InterruptSource } from '../../../machine/constants.ts';

export const COLUMN_MS = 4;
/** The time in view: for a quick rhythm, for keys, and for handlers that take long enough to be watched at work. */
const WINDOW_MS = { quick: 1600, usual: 4000, slow: 8000 };
const COLUMNS = WINDOW_MS.slow / COLUMN_MS;
const QUICK_PER_SECOND = 25;
const SLOW_HANDLER_MS = 90;
const RATE_MS = 2000;
/** Fewer than this in that time, and a count says more than a rate. */
const FEWEST_FOR_A_RATE = 20;
const HANDLING = DOING.running | DOING.suspended;

export class Trace {
  /** Bits of `DOING`, with the present last. */
  readonly columns: Uint8Array = new Uint8Array(COLUMNS);
  doing = 0;
  count = 0;
  handler?: SourceDigest['handler'];
  /** The count as it stood at recent entries to the handler. */
  entries: { atMs: number; count: number }[] = [];

  ranWithin(ms: number): boolean {
    return this.columns.subarray(-Math.ceil(ms / COLUMN_MS)).some((doing) => doing & DOING.running);
  }

  /** Nothing, unless it is interrupting often and has not left off. */
  perSecond(nowMs: number): number | undefined {
    const [first, last] = [this.entries[0], this.entries.at(-1)];
    if (!last || last.count - first.count < FEWEST_FOR_A_RATE || nowMs - last.atMs > RATE_MS / 4) return undefined;
    return ((last.count - first.count) * 1000) / (last.atMs - first.atMs);
  }
}

export class Traces {
  readonly bySource: Map<InterruptSource, Trace> = new Map();
  /** Time passes here as it does for the watcher, and stands still with a stopped machine. */
  nowMs = 0;
  private quick = false;
  private slow = false;

  get windowMs(): number {
    return WINDOW_MS[this.slow ? 'slow' : this.quick ? 'quick' : 'usual'];
  }

  /** Whether scrolling on would change anything in view. */
  get moving(): boolean {
    return [...this.bySource.values()].some(({ columns, doing }) =>
      columns.subarray(-this.windowMs / COLUMN_MS).some((each) => each !== doing),
    );
  }

  add(ms: number, digests: SourceDigest[]): void {
    const startMs = this.nowMs;
    const added = this.scroll(ms);
    for (const { source } of digests) if (!this.bySource.has(source)) this.bySource.set(source, new Trace());
    for (const [source, trace] of this.bySource) {
      const digest = digests.find((each) => each.source === source);
      trace.columns.fill(0, COLUMNS - added);
      trace.doing = digest?.doing ?? 0;
      if (!digest) continue;
      const columnOf = (cell: number): number =>
        COLUMNS -
        1 -
        Math.floor(this.nowMs / COLUMN_MS) +
        Math.floor((startMs + (ms * cell) / DIGEST_CELLS) / COLUMN_MS);
      for (const [cell, doing] of digest.cells.entries())
        for (let column = columnOf(cell); column <= columnOf(cell + 1); column++) trace.columns[column] |= doing;
      trace.handler = digest.handler ?? trace.handler;
      trace.count += digest.entries;
      if (digest.entries > 0) {
        trace.entries = trace.entries.filter(({ atMs }) => atMs > this.nowMs - RATE_MS);
        trace.entries.push({ atMs: startMs + ms * digest.lastEntry, count: trace.count });
      }
      this.quick ||= (trace.perSecond(this.nowMs) ?? 0) >= QUICK_PER_SECOND;
      this.slow ||= this.isSlow(trace);
    }
  }

  /** Lets time go by in which each source stays as it is. */
  rest(ms: number): void {
    const added = this.scroll(ms);
    for (const { columns, doing } of this.bySource.values()) columns.fill(doing, COLUMNS - added);
  }

  /** Leaves the counts, but no picture, for a time that nobody saw. */
  blank(): void {
    for (const trace of this.bySource.values()) {
      trace.columns.fill(0);
      trace.doing = 0;
      trace.entries = [];
    }
  }

  private isSlow({ doing, entries }: Trace): boolean {
    return (doing & HANDLING) !== 0 && this.nowMs - (entries.at(-1)?.atMs ?? this.nowMs) >= SLOW_HANDLER_MS;
  }

  /** Gives the number of columns that are new. */
  private scroll(ms: number): number {
    const added = Math.min(COLUMNS, Math.floor((this.nowMs + ms) / COLUMN_MS) - Math.floor(this.nowMs / COLUMN_MS));
    this.nowMs += ms;
    for (const { columns } of this.bySource.values()) columns.copyWithin(0, added);
    return added;
  }
}
