// Boils a short stretch of the interrupt record down to a few bytes for each source.
import type { InterruptSource } from '../machine/constants.ts';
import type { HandlerSpan, InterruptRecord, Interval } from './interrupt-log.ts';

/** What a source can be doing, as bits. Its handler is `suspended` while another has broken in. */
export const DOING = { asking: 1, suspended: 2, running: 4 } as const;
export const DIGEST_CELLS = 16;

export interface SourceDigest {
  source: InterruptSource;
  /** All that it did in each equal part of the stretch, and what it is doing at the end. */
  cells: Uint8Array;
  doing: number;
  /** How often its handler was entered, and how far through the stretch it last was, from 0 to 1. */
  entries: number;
  lastEntry: number;
  handler?: Pick<HandlerSpan, 'address' | 'restart'>;
}

const endOf = ({ end }: Interval): number => end ?? Number.POSITIVE_INFINITY;

/** Only the sources that did something between the two T-states are in it. */
export function digestOf({ requests, handlers }: InterruptRecord, from: number, to: number): SourceDigest[] {
  const digests = new Map<InterruptSource, SourceDigest>();
  const digestFor = (source: InterruptSource): SourceDigest => {
    const digest = digests.get(source) ?? {
      source,
      cells: new Uint8Array(DIGEST_CELLS),
      doing: 0,
      entries: 0,
      lastEntry: 0,
    };
    digests.set(source, digest);
    return digest;
  };
  const mark = (source: InterruptSource | undefined, doing: number, start: number, end: number): void => {
    if (!source || end <= from || end <= start) return;
    const digest = digestFor(source);
    const cellAt = (tStates: number): number => ((tStates - from) / (to - from)) * DIGEST_CELLS;
    const first = start <= from ? 0 : Math.floor(cellAt(start));
    const last = end > to ? DIGEST_CELLS : Math.ceil(cellAt(end));
    for (let cell = first; cell < last; cell++) digest.cells[cell] |= doing;
    if (end > to) digest.doing |= doing;
  };
  const overlaps = (span: Interval): boolean => endOf(span) > from && span.start <= to;

  for (const request of requests.filter(overlaps)) mark(request.source, DOING.asking, request.start, endOf(request));

  const open: HandlerSpan[] = [];
  let reached = from;
  const markOpen = (until: number): void => {
    if (reached > to) return;
    for (const span of open) mark(span.source, span === open.at(-1) ? DOING.running : DOING.suspended, reached, until);
    reached = Math.max(reached, until);
  };
  const advance = (until: number): void => {
    for (let top = open.at(-1); top && endOf(top) <= until; top = open.at(-1)) {
      markOpen(endOf(top));
      open.pop();
    }
    markOpen(until);
  };
  for (const span of handlers.filter(overlaps)) {
    advance(span.start);
    open.push(span);
    if (!span.source) continue;
    const digest = digestFor(span.source);
    digest.handler = { address: span.address, restart: span.restart };
    if (span.start < from || span.start >= to) continue;
    digest.entries++;
    digest.lastEntry = (span.start - from) / (to - from);
  }
  advance(Number.POSITIVE_INFINITY);
  return [...digests.values()];
}
