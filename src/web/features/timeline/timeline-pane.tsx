import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { HandlerSpan } from '../../../debugger/interrupt-log.ts';
import { adjust, debug, debugView, onFrame } from '../../state/connection.ts';
import { preferences } from '../../state/preferences.ts';
import { programMap, wantProgramMap } from '../../state/program-map.ts';
import { currentView, openPane } from '../../state/views.ts';
import { forDevice, shape } from '../../ui/device.ts';
import { Choice } from '../../ui/fields.tsx';
import type { Timeline } from '../../worker/protocol.ts';
import type { MachineView } from '../../worker/view.ts';
import { barAt, type Chart, drawChart, durationText } from './chart.ts';
import { colourOf, lanesOf } from './lanes.ts';
import { handlerName } from './names.ts';
import { suitedWidth, WIDTHS } from './scale.ts';
import './timeline.css';

/** T-states across the picture; nothing, to have it chosen to suit. */
const width = signal<number | undefined>(undefined);

type Seen = Timeline & { view: MachineView };

const visit = (span: HandlerSpan): void => debug({ do: 'visit', tStates: span.enteredAt ?? span.start });

function Details({ span }: { span: HandlerSpan }): JSX.Element {
  const line = programMap.value?.lines.find(({ address }) => address === span.address);
  const count = (tStates: number): string => `${tStates.toLocaleString('en-US')} T`;
  return (
    <p>
      <b style={{ color: colourOf(span) }}>{handlerName(span)}</b>
      {span.latency !== undefined && ` waited ${count(span.latency)} and`}{' '}
      {span.end === undefined
        ? 'is still running'
        : `ran for ${count(span.end - span.start)} (${durationText(span.end - span.start)})`}
      {line && <span class="dim">{` · ${line.file}, line ${line.line}`}</span>}
    </p>
  );
}

export function TimelinePane(): JSX.Element {
  wantProgramMap();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [seen, setSeen] = useState<Seen>();
  const [pointed, setPointed] = useState<HandlerSpan>();
  // The picture holds still under the pointer, so that a span can be clicked.
  const held = useRef(false);
  const latest = useRef(0);
  const suited = useRef(WIDTHS[3]);
  const { inThePast } = debugView.value;
  const besideDebugger = currentView.value === 'code' && shape.value === 'wide';
  const { radix } = preferences.value;
  useEffect(() => adjust({ radix }), [radix]);
  useEffect(() => {
    adjust({ watchInterrupts: true });
    const stop = onFrame(
      ({ timeline, view }) => timeline && !(held.current && view.panel.running) && setSeen({ ...timeline, view }),
    );
    return () => {
      stop();
      adjust({ watchInterrupts: false });
    };
  }, []);

  const now = seen?.view.cpu.tStates ?? 0;
  const handlers = seen?.record.handlers ?? [];
  if (seen && !inThePast) {
    latest.current = now;
    suited.current = suitedWidth(seen.record, now);
  } else latest.current = Math.max(latest.current, handlers.at(-1)?.end ?? now);
  const across = width.value ?? suited.current;
  const present = handlers.findLast(({ start }) => start <= now);
  const chosen = pointed ?? present;
  // Zoomed far in, the present is mostly empty, so the picture keeps to the last handler as an oscilloscope would.
  const anchor = inThePast ? now : (present?.start ?? now);
  const to = anchor < latest.current - across * 0.95 ? anchor + across * 0.7 : latest.current;
  const chart: Chart | undefined = seen && {
    lanes: lanesOf(seen.record, seen.view.setup.jumpers, handlerName),
    from: to - across,
    to,
    now,
    latest: latest.current,
    chosen: inThePast || pointed ? chosen?.start : undefined,
  };
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element || !chart) return;
    const watcher = new ResizeObserver(() => drawChart(element, chart));
    watcher.observe(element);
    return () => watcher.disconnect();
  });

  const spanUnder = ({ offsetX, offsetY }: MouseEvent): HandlerSpan | undefined =>
    chart && canvas.current ? barAt(chart, canvas.current, offsetX, offsetY)?.handler : undefined;
  const earlier = handlers.findLast((span) => (span.enteredAt ?? span.start) < now);
  const later = handlers.find((span) => (span.enteredAt ?? span.start) > now);
  const losses = seen?.record.losses.length ?? 0;
  return (
    <>
      <div class="row toolbar">
        <Choice
          label="Show"
          value={width.value}
          options={[[undefined, 'Auto'], ...WIDTHS.map((each) => [each, durationText(each)] as const)]}
          onChange={(choice) => (width.value = choice)}
        />
        <span class="joined">
          <button type="button" disabled={!earlier} onClick={() => earlier && visit(earlier)}>
            Earlier interrupt
          </button>
          <button type="button" disabled={!later} onClick={() => later && visit(later)}>
            Later
          </button>
        </span>
        <span class="spacer" />
        {inThePast ? (
          <>
            {!besideDebugger && (
              <button type="button" class="primary" onClick={() => openPane('Debug')}>
                Show the line
              </button>
            )}
            <button type="button" onClick={() => debug({ do: 'present' })}>
              To the present
            </button>
          </>
        ) : (
          <span class="dim">{forDevice('Click a handler to go to that moment')}</span>
        )}
      </div>
      <div class="timeline">
        <canvas
          ref={canvas}
          role="img"
          aria-label="Interrupt requests and handlers over time"
          style={{ cursor: pointed ? 'pointer' : 'default' }}
          onPointerMove={(event) => {
            held.current = event.pointerType === 'mouse';
            setPointed(spanUnder(event));
          }}
          onPointerLeave={() => {
            held.current = false;
            setPointed(undefined);
          }}
          onClick={(event) => {
            const span = spanUnder(event);
            if (!span) return;
            visit(span);
            openPane('Debug');
          }}
        />
      </div>
      <div class="timeline-notes">
        {chosen ? (
          <Details span={chosen} />
        ) : (
          <p class="dim">No interrupts yet. Priority and Tasks, in Programs, have plenty.</p>
        )}
        {losses > 0 && <p class="dim">✕ marks a tick or a byte that came before the last was served, and was lost.</p>}
        {seen?.advice.map((advice) => (
          <p key={advice} class="advice">
            {advice}
          </p>
        ))}
      </div>
    </>
  );
}
