import { DOING } from '../../../debugger/interrupt-digest.ts';
import { COLUMN_MS, type Trace, type Traces } from './traces.ts';

/** In the order of painting, so that a handler at work covers all else. Heights are shares of the trace's. */
const LAYERS = [
  { doing: DOING.asking, height: 0.14, alpha: 1, colour: '#ece7df' },
  { doing: DOING.suspended, height: 1, alpha: 0.28 },
  { doing: DOING.running, height: 1, alpha: 1 },
];
const NARROWEST_PX = 2;

/** The one thing to show for a column in which there were several. */
const foremost = (doing: number): number => (doing ? 1 << (31 - Math.clz32(doing)) : 0);

export function paintTrace(canvas: HTMLCanvasElement, traces: Traces, trace: Trace | undefined, colour: string): void {
  const { width, height } = canvas;
  const brush = canvas.getContext('2d');
  if (!brush) return;
  const { nowMs, windowMs } = traces;
  brush.clearRect(0, 0, width, height);
  // The lines of the seconds show the movement that an even row of ticks would hide.
  brush.globalAlpha = 1;
  brush.fillStyle = '#ffffff24';
  for (let ago = nowMs % 1000; ago < windowMs; ago += 1000)
    brush.fillRect(Math.round(width * (1 - ago / windowMs)), 0, Math.ceil(devicePixelRatio), height);
  if (!trace) return;
  const columns = trace.columns.subarray(-windowMs / COLUMN_MS);
  const pitch = width / columns.length;
  const margin = Math.round(height * 0.12);
  for (const layer of LAYERS) {
    brush.globalAlpha = layer.alpha;
    brush.fillStyle = layer.colour ?? colour;
    const tall = Math.max(NARROWEST_PX * devicePixelRatio, Math.round((height - 2 * margin) * layer.height));
    for (let start = 0, end = 0; start < columns.length; start = ++end) {
      if (foremost(columns[start]) !== layer.doing) continue;
      while (foremost(columns[end + 1]) === layer.doing) end++;
      const across = Math.max(NARROWEST_PX * devicePixelRatio, end - start < 2 ? 0 : (end + 1 - start) * pitch);
      brush.fillRect(Math.min(start * pitch, width - across), height - margin - tall, across, tall);
    }
  }
}
