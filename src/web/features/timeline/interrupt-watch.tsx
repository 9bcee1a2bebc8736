import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { INTERRUPT_SOURCES, type InterruptSource } from '../../../machine/constants.ts';
import { machineView } from '../../state/connection.ts';
import { wantProgramMap } from '../../state/program-map.ts';
import { rankOf, SOURCE_COLOURS, sourceName } from './lanes.ts';
import { followTraces, type Watched } from './live-traces.ts';
import { handlerName } from './names.ts';
import { paintTrace } from './trace-paint.ts';
import { type Trace, Traces } from './traces.ts';
import './interrupt-watch.css';

/** A figure that changes faster than this cannot be read. */
const RATE_RENEWAL_MS = 500;

function useTally(trace: Trace | undefined, nowMs: number): string {
  const shown = useRef<{ rate: number; atMs: number }>(undefined);
  const rate = trace?.perSecond(nowMs);
  if (rate === undefined) {
    shown.current = undefined;
    return trace?.count ? `${trace.count.toLocaleString('en-US')} seen` : 'none yet';
  }
  if (!shown.current || Math.abs(nowMs - shown.current.atMs) >= RATE_RENEWAL_MS) shown.current = { rate, atMs: nowMs };
  return `${Number(shown.current.rate.toPrecision(2)).toLocaleString('en-US')} a second`;
}

function SourceRow({
  source,
  name,
  watched,
}: {
  source: InterruptSource;
  name: string;
  watched: Watched;
}): JSX.Element {
  const { traces, tooFast, afterglowMs } = watched;
  const trace = traces.bySource.get(source);
  const tally = useTally(trace, traces.nowMs);
  const canvas = useRef<HTMLCanvasElement>(null);
  const paint = useRef(() => {});
  paint.current = () => canvas.current && paintTrace(canvas.current, traces, trace, SOURCE_COLOURS[source]);
  useLayoutEffect(() => paint.current());
  useLayoutEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    const watcher = new ResizeObserver(() => {
      element.width = Math.round(element.clientWidth * devicePixelRatio);
      element.height = Math.round(element.clientHeight * devicePixelRatio);
      paint.current();
    });
    watcher.observe(element);
    return () => watcher.disconnect();
  }, []);
  return (
    <li style={{ '--source': SOURCE_COLOURS[source] }}>
      <div class="watch-words">
        <span class={trace?.ranWithin(afterglowMs) ? 'watch-lamp lit' : 'watch-lamp'} />
        <b>{name}</b> <code>{trace?.handler && handlerName(trace.handler)}</code> <span>{tooFast ? '' : tally}</span>
      </div>
      <div class="watch-trace" aria-hidden="true">
        <canvas ref={canvas} />
      </div>
    </li>
  );
}

const TOO_FAST = 'Too fast to watch. Interrupts show at 2 MHz or less.';

/** The interrupts as they happen, at no cost to the program. */
export function InterruptWatch(): JSX.Element {
  const [watched, setWatched] = useState<Watched>(() => ({ traces: new Traces(), tooFast: false, afterglowMs: 1 }));
  useEffect(() => followTraces(setWatched), []);
  // As text, the wiring is news only when it has changed, and not with every view of the machine.
  const jumpers = JSON.parse(useComputed(() => JSON.stringify(machineView.value?.setup.jumpers ?? {})).value);
  const { traces, tooFast } = watched;
  const sources = INTERRUPT_SOURCES.filter(
    (source) => typeof jumpers[source] === 'number' || traces.bySource.has(source),
  ).sort((one, other) => rankOf(one, jumpers) - rankOf(other, jumpers));
  if (traces.bySource.size > 0) wantProgramMap();
  return (
    <div class="interrupt-watch">
      {sources.length === 0 ? (
        <p class="watch-quiet">
          {tooFast
            ? TOO_FAST
            : 'No interrupts so far. When a key or the clock breaks in on this program, it shows here.'}
        </p>
      ) : (
        <>
          <ul aria-label="Sources of interrupts">
            {sources.map((source) => (
              <SourceRow key={source} source={source} name={sourceName(source, jumpers)} watched={watched} />
            ))}
          </ul>
          {tooFast ? (
            <p class="watch-key">{TOO_FAST}</p>
          ) : (
            <p class="watch-key" aria-hidden="true">
              <span class="waiting">waiting</span>
              <span class="running">running</span>
              <span class="suspended">broken into</span>
              <i>last {traces.windowMs / 1000} s</i>
            </p>
          )}
        </>
      )}
    </div>
  );
}
