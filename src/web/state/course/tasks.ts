// The pieces that lessons are made of.
import type { Loadout } from '../../../machine/inputs.ts';
import { examineStep, junkFor, type Listing, nextStep, readyStep, type Seen, type Step } from './guide.ts';

export interface Task {
  /** What this is all about. */
  teach: string;
  step(seen: Seen): Step;
  /** `last` is the step that was being asked for. */
  done(seen: Seen, last: Step | undefined): boolean;
  /** The task is to type this number, in octal. */
  answer?(seen: Seen): number;
  /** A button that stands in for something away from the panel. */
  button?: { text: string; press(): void };
  listing?: Listing;
  shows?: 'tape' | 'terminal';
}

export interface Course {
  /** Under which it is remembered as done. A program being toggled in has none. */
  id?: string;
  title: string;
  /** What it can be made from again, after a reload. */
  origin: { lesson: string } | { title: string; listing: Listing };
  tasks: Task[];
  closing: string;
}

/** A stopped machine with junk where the listing will go. */
export function blankFor(loadout: Loadout): Loadout {
  const segments = loadout.segments.map(({ address, bytes }) => ({ address, bytes: bytes.map(junkFor) }));
  return {
    ...loadout,
    segments,
    start: 0,
    sense: 0,
    stopped: true,
    reader: loadout.reader && { ...loadout.reader, running: false, realTime: true },
  };
}

export function toggleInTask(teach: string, listing: Listing): Task {
  return {
    teach,
    listing,
    step: (seen) => nextStep(listing, seen),
    done: ({ view }, last) => last?.control === 'run' && view.panel.running,
  };
}

/** One step on a stopped machine. */
export function panelTask(teach: string, step: Step, done: (seen: Seen) => boolean): Task {
  return { teach, step: ({ view }) => readyStep(view) ?? step, done };
}

export function examineTask(teach: string, address: number): Task {
  return panelTask(teach, examineStep(address), ({ view }) => view.cpu.address === address && !view.panel.running);
}

export function readingTask(teach: string): Task {
  return {
    teach,
    step: () => ({ say: 'What do the DATA lamps show? Type it in octal.' }),
    answer: ({ view }) => view.lamps.data,
    done: () => false,
  };
}

export function singleStepTask(teach: string, done: (seen: Seen) => boolean, say = 'Press SINGLE STEP.'): Task {
  return {
    teach,
    step: ({ view }) => (view.panel.running && readyStep(view)) || { say, control: 'singleStep' },
    done: (seen) => !seen.view.panel.running && done(seen),
  };
}
