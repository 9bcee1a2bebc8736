// The page's end of the line to the machine.
import { signal } from '@preact/signals';
import type { Input } from '../machine/inputs.ts';
import { CLOCK_HZ } from '../machine/setup.ts';
import type { Frame, FromWorker, ToWorker } from './worker/protocol.ts';
import type { MachineView } from './worker/view.ts';

/** Words and figures that change faster than this cannot be read, so a running machine's are renewed no faster. */
const READABLE_MS = 100;

/** The machine as last seen; nothing until the worker has first answered. */
export const view = signal<MachineView | undefined>(undefined);
/** In T-states a second. */
export const speed = signal<number>(CLOCK_HZ);

const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
const frameListeners = new Set<(frame: Frame, current: boolean) => void>();
let inputsSent = 0;
let viewedAt = 0;

export function tell(message: ToWorker): void {
  worker.postMessage(message);
}

export function send(input: Input): void {
  inputsSent++;
  tell({ type: 'input', input });
}

/** `current` is false for a frame made before the machine had the page's latest input. */
export function onFrame(listener: (frame: Frame, current: boolean) => void): () => void {
  frameListeners.add(listener);
  return () => frameListeners.delete(listener);
}

worker.addEventListener('message', ({ data: frame }: MessageEvent<FromWorker>) => {
  for (const listener of frameListeners) listener(frame, frame.inputsTaken === inputsSent);
  const blurred = frame.view.activity === 'working' && view.peek()?.activity === 'working';
  if (blurred && performance.now() - viewedAt < READABLE_MS) return;
  viewedAt = performance.now();
  view.value = frame.view;
});

speed.subscribe((value) => tell({ type: 'speed', speed: value }));
