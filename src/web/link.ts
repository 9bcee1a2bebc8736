// The page's end of the line to the machine.

import { batch, signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { Input } from '../machine/inputs.ts';
import { CLOCK_HZ } from '../machine/setup.ts';
import type { Snapshot } from '../machine/state.ts';
import { NO_BYTES } from '../support/bytes.ts';
import type { Frame, FromWorker, ToWorker } from './worker/protocol.ts';
import type { MachineView } from './worker/view.ts';

/** Words and figures that change faster than this cannot be read, so a running machine's are renewed no faster. */
const READABLE_MS = 100;

/** The machine as last seen; nothing until the worker has first answered. */
export const view = signal<MachineView | undefined>(undefined);
/** In T-states a second. */
export const speed = signal<number>(CLOCK_HZ);

export const readerTape = signal<Uint8Array>(NO_BYTES);

/** Memory as it was when `view` was taken, while something is watching it. */
export const memory = signal<Uint8Array | undefined>(undefined);
const awaitingSnapshot: ((snapshot: Snapshot) => void)[] = [];
const awaitingView: (() => void)[] = [];
let inputsViewed = 0;
let inputsAtLoad = 0;
let memoryWatchers = 0;
const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
const frameListeners = new Set<(frame: Frame, current: boolean) => void>();
let inputsSent = 0;
let viewedAt = 0;

export function tell(message: ToWorker): void {
  worker.postMessage(message);
}

export function send(input: Input): void {
  inputsSent++;
  if (input.type === 'load') {
    inputsAtLoad = inputsSent;
    memory.value = undefined;
  }
  tell({ type: 'input', input });
}

/** `current` is false for a frame made before the machine had the page's latest input. */
export function onFrame(listener: (frame: Frame, current: boolean) => void): () => void {
  frameListeners.add(listener);
  return () => frameListeners.delete(listener);
}

export function takeSnapshot(): Promise<Snapshot> {
  tell({ type: 'snapshot' });
  return new Promise((resolve) => awaitingSnapshot.push(resolve));
}

/** Resolves once `view` shows the machine with every input so far taken. */
export function settled(): Promise<void> {
  return new Promise((resolve) => (inputsViewed === inputsSent ? resolve() : awaitingView.push(resolve)));
}

/** Has `memory` kept up to date, until the function that it returns is called. */
export function watchMemory(): () => void {
  tell({ type: 'watchMemory', on: ++memoryWatchers > 0 });
  return () => tell({ type: 'watchMemory', on: --memoryWatchers > 0 });
}

export function useMemory(): Uint8Array | undefined {
  useEffect(watchMemory, []);
  return memory.value;
}

function show(frame: Frame): void {
  for (const listener of frameListeners) listener(frame, frame.inputsTaken === inputsSent);
  if (frame.readerTape) readerTape.value = frame.readerTape;
  const last = view.peek();
  const blurred = frame.view.activity === 'working' && last?.activity === 'working';
  const tapeStepped = frame.view.reader.realTime && frame.view.reader.position !== last?.reader.position;
  if (blurred && !tapeStepped && frame.inputsTaken === inputsViewed && performance.now() - viewedAt < READABLE_MS)
    return;
  viewedAt = performance.now();
  batch(() => {
    view.value = frame.view;
    // What the machine held before a load must not be taken for the new program's.
    memory.value = frame.inputsTaken < inputsAtLoad ? undefined : frame.ram;
  });
  inputsViewed = frame.inputsTaken;
  if (inputsViewed === inputsSent) for (const resolve of awaitingView.splice(0)) resolve();
}

worker.addEventListener('message', ({ data }: MessageEvent<FromWorker>) => {
  if (data.type === 'frame') show(data);
  else awaitingSnapshot.shift()?.(data.snapshot);
});

speed.subscribe((value) => tell({ type: 'speed', speed: value }));
