// The page's end of the connection to the machine.

import { batch, signal } from '@preact/signals';
import type { Command } from '../../debugger/debugger.ts';
import type { SavedMachine } from '../../formats/saved-machine.ts';
import type { Activity } from '../../machine/activity.ts';
import { CLOCK_HZ } from '../../machine/constants.ts';
import type { Input } from '../../machine/inputs.ts';
import { NO_BYTES } from '../../support/bytes.ts';
import {
  type Action,
  type DebugView,
  type Frame,
  type FromWorker,
  type HeldMachine,
  type Moment,
  replacesMachine,
  type Settings,
  type ToWorker,
} from '../worker/protocol.ts';
import { WATCHABLE_SPEED } from '../worker/runner.ts';
import type { FileView, MachineView } from '../worker/view.ts';
import { notify } from './notices.ts';

/** Words and figures that change faster than this cannot be read, so a running machine's are renewed no faster. */
const READABLE_MS: Partial<Record<Activity, number>> = { working: 100, polling: 500 };
/** A worker that fails again this soon after a restart is not going to work. */
const HOPELESS_MS = 2000;

/** `saved` is the machine that gave way, if it had work in it. `action` counts as `actionsSent` does. */
type ReplacementListener = (saved: SavedMachine | undefined, action: number) => void;

/** The machine as last seen; nothing until the worker has first answered. */
export const machineView = signal<MachineView | undefined>(undefined);
export const debugView = signal<DebugView>({ inThePast: false });
/** Memory as it was when `machineView` was taken, while something is watching it. */
export const memory = signal<Uint8Array | undefined>(undefined);
export const readerTape = signal<Uint8Array>(NO_BYTES);
/** The files of the stand-in for CP/M. */
export const driveA = signal<FileView[]>([]);
/** In T-states a second. */
export const speed = signal<number>(CLOCK_HZ);
/** How many things the page has done to the machine. */
export const actionsSent = signal<number>(0);

const frameListeners = new Set<(frame: Frame, current: boolean) => void>();
const replacementListeners = new Set<ReplacementListener>();
const awaitingSave: { moment: Moment; resolve(held: HeldMachine): void }[] = [];
const awaitingView: (() => void)[] = [];
const settings: Partial<Settings> = {};
/** The actions that earlier workers took, which a new one knows nothing of. */
let actionsBefore = 0;
let actionsViewed = 0;
let actionsAtLoad = 0;
let memoryWatchers = 0;
let viewedAt = 0;
let failedAt = -HOPELESS_MS;
/** The last machine seen whole, and what has been done to it since: enough to rebuild it if the worker fails. */
let recovery: Action[] = [];
let worker = startWorker();

export function tell(message: ToWorker): void {
  worker.postMessage(message);
}

export function act(action: Action): void {
  recovery.push(action);
  tell(action);
  if (replacesMachine(action)) {
    actionsAtLoad = actionsSent.peek() + 1;
    memory.value = undefined;
  }
  actionsSent.value = actionsSent.peek() + 1;
}

export const send = (input: Input): void => act({ type: 'input', input });
export const debug = (command: Command): void => act({ type: 'debug', command });

export function adjust(changes: Partial<Settings>): void {
  Object.assign(settings, changes);
  tell({ type: 'settings', settings: changes });
}

/** `current` is false for a frame made before the machine had the page's latest action. */
export function onFrame(listener: (frame: Frame, current: boolean) => void): () => void {
  frameListeners.add(listener);
  return () => frameListeners.delete(listener);
}

export const isOfThisLoad = ({ actionsTaken }: Frame): boolean => actionsBefore + actionsTaken >= actionsAtLoad;

export function onReplaced(listener: ReplacementListener): void {
  replacementListeners.add(listener);
}

export async function holdMachine(moment: Moment): Promise<HeldMachine> {
  const sentBefore = actionsSent.peek();
  tell({ type: 'save', moment });
  const { saved, worked } = await new Promise<HeldMachine>((resolve) => awaitingSave.push({ moment, resolve }));
  const since = recovery.slice(recovery.length - (actionsSent.peek() - sentBefore));
  if (moment === 'present') recovery = [{ type: 'restore', saved, worked }, ...since];
  return { saved, worked };
}

export const saveMachine = async (): Promise<SavedMachine> => (await holdMachine('shown')).saved;

/** Resolves once `machineView` shows the machine with every action so far taken. */
export function settled(): Promise<void> {
  return new Promise((resolve) => (actionsViewed === actionsSent.peek() ? resolve() : awaitingView.push(resolve)));
}

/** Has `memory` kept up to date, until the function that it returns is called. */
export function watchMemory(): () => void {
  adjust({ watchMemory: ++memoryWatchers > 0 });
  return () => adjust({ watchMemory: --memoryWatchers > 0 });
}

function show(frame: Frame): void {
  const taken = actionsBefore + frame.actionsTaken;
  for (const listener of frameListeners) listener(frame, taken === actionsSent.peek());
  if (frame.readerTape) readerTape.value = frame.readerTape;
  if (frame.driveA) driveA.value = frame.driveA;
  const last = machineView.peek();
  const { activity, reader } = frame.view;
  const restMs = activity === last?.activity && taken === actionsViewed ? (READABLE_MS[activity] ?? 0) : 0;
  const tapeStepped = reader.realTime && reader.position !== last?.reader.position;
  if (!tapeStepped && performance.now() - viewedAt < restMs && speed.peek() >= WATCHABLE_SPEED) return;
  viewedAt = performance.now();
  actionsViewed = taken;
  batch(() => {
    machineView.value = frame.view;
    debugView.value = frame.debug;
    // What the machine held before a load must not be taken for the new program's.
    memory.value = isOfThisLoad(frame) ? frame.ram : undefined;
  });
  if (taken === actionsSent.peek()) for (const resolve of awaitingView.splice(0)) resolve();
}

function recover(): void {
  worker.terminate();
  const hopeless = performance.now() - failedAt < HOPELESS_MS;
  failedAt = performance.now();
  if (hopeless) {
    notify({
      topic: 'worker',
      tone: 'error',
      text: 'The machine could not be started. Your files are safe; reload the page to try again.',
    });
    return;
  }
  worker = startWorker();
  const actions = recovery.filter(({ type }) => type !== 'debug');
  actionsBefore = actionsSent.peek() - actions.length;
  for (const message of [
    { type: 'settings', settings } as const,
    ...actions,
    ...awaitingSave.map(({ moment }) => ({ type: 'save', moment }) as const),
  ])
    tell(message);
  notify({
    topic: 'worker',
    tone: 'warning',
    text: 'The machine hit a fault in the simulator, and has been restarted from a moment ago.',
  });
}

function startWorker(): Worker {
  const started = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' });
  started.addEventListener('message', ({ data }: MessageEvent<FromWorker>) => {
    if (data.type === 'frame') show(data);
    else if (data.type === 'saved') awaitingSave.shift()?.resolve(data);
    else for (const listener of replacementListeners) listener(data.saved, actionsBefore + data.actionsTaken);
  });
  started.addEventListener('error', (event) => {
    event.preventDefault();
    if (started === worker) recover();
  });
  return started;
}

speed.subscribe((value) => adjust({ speed: value }));
