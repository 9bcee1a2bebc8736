import { adjust, onFrame } from '../../state/connection.ts';
import { Traces } from './traces.ts';

const PAINT_MS = 30;
/** For someone who wants less motion, the traces are stills. */
const STILL_MS = 2000;

export interface Watched {
  traces: Traces;
  tooFast: boolean;
  /** How long ago a handler may have run and still light its lamp. */
  afterglowMs: number;
}

let watchers = 0;

/** Calls `show` whenever the traces have moved, and at no other time, until the function that it returns is called. */
export function followTraces(show: (watched: Watched) => void): () => void {
  const lessMotion = matchMedia('(prefers-reduced-motion: reduce)');
  let traces = new Traces();
  let tooFast = false;
  /** The time up to which a resting machine's traces have been scrolled. */
  let restedTo: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wasMoving = false;

  const catchUp = (): void => {
    if (restedTo === undefined) return;
    traces.rest(performance.now() - restedTo);
    restedTo = performance.now();
  };
  const paint = (): void => {
    catchUp();
    wasMoving = traces.moving;
    show({ traces, tooFast, afterglowMs: lessMotion.matches ? STILL_MS : 3 * PAINT_MS });
    timer = undefined;
    if (wasMoving && restedTo !== undefined) book();
  };
  const book = (): void => {
    timer ??= setTimeout(paint, lessMotion.matches && wasMoving ? STILL_MS : PAINT_MS);
  };

  const stop = onFrame(({ interrupts: digest }) => {
    if (!digest) return;
    const changed = digest.fresh || digest.tooFast !== tooFast;
    catchUp();
    if (digest.fresh) traces = new Traces();
    tooFast = digest.tooFast;
    if (!tooFast) traces.add(digest.ms, digest.sources);
    else if (changed) traces.blank();
    restedTo = digest.rests ? performance.now() : undefined;
    // A stream of interrupts can fill a trace evenly, and still change the figures beside it.
    if (changed || wasMoving || traces.moving || digest.sources.some(({ entries }) => entries > 0)) book();
  });
  adjust({ digestInterrupts: ++watchers > 0 });
  return () => {
    stop();
    clearTimeout(timer);
    adjust({ digestInterrupts: --watchers > 0 });
  };
}
