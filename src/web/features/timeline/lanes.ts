// Lays the interrupt record out as rows of bars.

import type { HandlerSpan, InterruptRecord, Interval } from '../../../debugger/interrupt-log.ts';
import { INTERRUPT_SOURCES, type InterruptSource, type Jumpers } from '../../../machine/constants.ts';

export const SOURCE_COLOURS: Record<InterruptSource, string> = {
  rtc: '#f2b65c',
  '2sio': '#79b3e3',
  sio: '#8fd49a',
  acr: '#d3a6e8',
  disk: '#6fd3d0',
};
const SHORT_NAMES: Record<InterruptSource, string> = {
  rtc: 'Clock',
  '2sio': '2SIO',
  sio: 'SIO',
  acr: 'Cassette',
  disk: 'Floppy',
};
const TASK_COLOURS = ['#8a9a7b', '#c98a7d', '#7f9cc4', '#bfa86a', '#a58bbd', '#6fb0a8'];
const RECENT_TURNS = 26;
const NEUTRAL = '#b5ada0';

export interface Bar extends Interval {
  colour: string;
  text?: string;
  handler?: HandlerSpan;
}

export interface Lane {
  name: string;
  /** A wire is drawn as a level, and anything else as blocks. */
  kind: 'wire' | 'blocks';
  bars: Bar[];
  losses?: number[];
}

export const colourOf = ({ source }: HandlerSpan): string => (source ? SOURCE_COLOURS[source] : NEUTRAL);

/** The levels in order, then what goes straight to the CPU, then what goes nowhere. */
export const rankOf = (source: InterruptSource, jumpers: Jumpers): number =>
  jumpers[source] === 'cpu' ? 8 : (jumpers[source] ?? 9);

export const sourceName = (source: InterruptSource, jumpers: Jumpers): string =>
  `${SHORT_NAMES[source]}, ${['to CPU', 'unwired'][rankOf(source, jumpers) - 8] ?? `level ${jumpers[source]}`}`;

export function lanesOf(record: InterruptRecord, jumpers: Jumpers, nameOf: (span: HandlerSpan) => string): Lane[] {
  const { requests, enabled, handlers, tasks, losses } = record;
  const sources = INTERRUPT_SOURCES.filter(
    (source) => [...requests, ...losses].some((each) => each.source === source) || rankOf(source, jumpers) < 8,
  );
  const wires = sources
    .sort((one, other) => rankOf(one, jumpers) - rankOf(other, jumpers))
    .map(
      (source): Lane => ({
        name: sourceName(source, jumpers),
        kind: 'wire',
        bars: requests
          .filter((each) => each.source === source)
          .map((each) => ({ ...each, colour: SOURCE_COLOURS[source] })),
        losses: losses.filter((each) => each.source === source).map(({ start }) => start),
      }),
    );
  const current = [...new Set(tasks.slice(-RECENT_TURNS).map(({ task }) => task))];
  // The code that starts a scheduler has a stack of its own, but never gets a second turn.
  const named = current
    .filter((task) => tasks.filter((span) => span.task === task).length > 1)
    .sort((one, other) => one - other);
  const manyTasks = named.length > 1;
  const nested = Array.from(
    { length: 1 + Math.max(0, ...handlers.map(({ depth }) => depth)) },
    (_, depth): Lane => ({
      name: depth === 0 ? 'Handler' : `nested ${depth}`,
      kind: 'blocks',
      bars: handlers
        .filter((span) => span.depth === depth)
        .map((span) => ({ ...span, colour: colourOf(span), text: nameOf(span), handler: span })),
    }),
  );
  return [
    ...wires,
    { name: 'INTE', kind: 'wire', bars: enabled.map((each) => ({ ...each, colour: NEUTRAL })) },
    {
      name: 'Acknowledge',
      kind: 'wire',
      bars: handlers.map((span) => ({ start: span.start, end: span.start + 5, colour: colourOf(span), handler: span })),
    },
    {
      name: manyTasks ? 'Task' : 'Program',
      kind: 'blocks',
      bars: tasks.map((span) => ({
        ...span,
        colour: TASK_COLOURS[span.task % TASK_COLOURS.length],
        text:
          manyTasks && named.includes(span.task)
            ? `Task ${String.fromCharCode(65 + named.indexOf(span.task))}`
            : 'main',
      })),
    },
    ...nested,
  ];
}
