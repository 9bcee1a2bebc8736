// CUTS has too few cycles to a bit for filters. Its wave turns over after half a bit in a 1, and after a whole bit in a 0.

import { smooth, squares, valueAt, withinOne } from './filters.ts';
import { type Line, SILENT_POWER } from './line.ts';

/** The square of a clean edge's step, over the wave's power: 3.2 for a sine, and 4 for a square wave. */
const FULL_STEP = 3.2;
/** With a step under this share of a full one, the wave has been lost. */
const FAINTEST_STEP = 0.25;
const TIMING_GAIN = 0.7;
const LAG_EDGES = 8;
/** With its edges rounded off, a 0 between two 1s seems only this long. */
const LONE_ZERO = 0.88;
/** How far to each side of an edge it is looked at, in bits, to see whether it is early or late. */
const GLANCE = 1 / 8;

/** The rise from the half bit before each sample to the half bit after, which no wander of the baseline disturbs. */
function stepsIn(samples: Float32Array, bit: number): Float32Array {
  const halves = smooth(samples, bit / 2);
  const steps = new Float32Array(samples.length);
  for (let at = 0; at < steps.length; at++) steps[at] = valueAt(halves, at + bit / 4) - valueAt(halves, at - bit / 4);
  return steps;
}

function steepestBetween(steps: Float32Array, from: number, to: number): number {
  let steepest = Math.ceil(from);
  for (let at = steepest + 1; at < to; at++) if (Math.abs(steps[at]) > Math.abs(steps[steepest])) steepest = at;
  return steepest;
}

export function followEdges(samples: Float32Array, sampleHz: number, baud: number): Line {
  const bit = sampleHz / baud;
  const steps = stepsIn(samples, bit);
  const power = smooth(squares(samples), 3 * bit);
  const cells = new Float32Array(samples.length);
  for (let edge = 0, lag = 0; edge < samples.length - 2 * bit; ) {
    const here = valueAt(steps, edge);
    const full = FULL_STEP * Math.max(SILENT_POWER, valueAt(power, edge + bit / 2));
    const sign = here > 0 ? -1 : 1;
    const soon = sign * valueAt(steps, edge + bit / 2);
    const late = Math.max(sign * valueAt(steps, edge + bit), sign * valueAt(steps, edge + LONE_ZERO * bit));
    const step = Math.max(soon, late);
    if (Math.min(step, Math.abs(here)) < FAINTEST_STEP * Math.sqrt(full)) {
      edge = steepestBetween(steps, edge + bit / 4, edge + 0.8 * bit);
      continue;
    }
    const due = edge + (soon > late ? bit / 2 : bit);
    const slope = sign * (valueAt(steps, due + GLANCE * bit) - valueAt(steps, due - GLANCE * bit));
    const lateness = withinOne(slope / step);
    const next = due + TIMING_GAIN * lateness * GLANCE * bit;
    lag += (lateness - lag) / LAG_EDGES;
    // Edges that stay late, or stay early, are those of another speed.
    const sureness = withinOne(Math.abs(here * valueAt(steps, next)) / full) * (1 - lag * lag);
    for (let at = Math.round(edge); at < next - 0.5; at++) cells[at] = soon > late ? sureness : -sureness;
    edge = next;
  }
  const state = smooth(cells, bit / 2);
  return { state, clarity: cells.map(Math.abs), power, valuesPerBit: bit, valuesPerSecond: sampleHz };
}
