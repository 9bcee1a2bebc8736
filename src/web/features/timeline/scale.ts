import type { HandlerSpan, InterruptRecord } from '../../../debugger/interrupt-log.ts';
import { CLOCK_HZ } from '../../../machine/constants.ts';

/** The choices of T-states across the picture. */
export const WIDTHS: readonly number[] = [0.0002, 0.002, 0.02, 0.1, 0.5, 4].map((seconds) => seconds * CLOCK_HZ);
const WIDEST = WIDTHS[WIDTHS.length - 1];
const SPANS_IN_VIEW = 10;
const FEWEST_IN_A_RHYTHM = 3;
/** Handlers that lie further apart than this many times their length are only hairlines when shown together. */
const SPARSE = 20;

/** Whether there is more to see in one handler than in how they follow one another, as with keys. */
function areSporadic(recent: HandlerSpan[], longest: number): boolean {
  const gaps = recent.slice(1).map(({ start }, at) => start - recent[at].start);
  const usualGap = gaps.sort((one, other) => one - other)[gaps.length >> 1];
  if (recent.length < FEWEST_IN_A_RHYTHM) return true;
  const ticking = recent.some(({ source }) => source === 'rtc') && usualGap * FEWEST_IN_A_RHYTHM <= WIDEST;
  return !ticking && usualGap > longest * SPARSE;
}

/** Wide enough for the longest handler and, if they have a rhythm, for several of the rest. */
export function suitedWidth({ handlers }: Pick<InterruptRecord, 'handlers'>, latest: number): number {
  if (handlers.length === 0) return WIDEST;
  const longest = Math.max(...handlers.map(({ start, end = latest }) => end - start));
  const recent = handlers.slice(-SPANS_IN_VIEW);
  const several = areSporadic(recent, longest) ? 0 : recent[recent.length - 1].start - recent[0].start;
  return WIDTHS.find((width) => width >= longest * 1.5 && width * 1.2 >= several) ?? WIDEST;
}
