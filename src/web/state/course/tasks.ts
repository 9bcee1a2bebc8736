// The pieces that lessons are made of.
import type { Loadout } from '../../../machine/inputs.ts';
import { examineStep, junkFor, type Listing, nextStep, readyStep, type Seen, type Step } from './guide.ts';

/** The task is to type a number, in octal. */
export interface Question {
  answer(seen: Seen): number;
  /** For a wrong answer. */
  hint(answer: number): string;
  concealsData?: boolean;
}

export interface Task {
  /** What this is all about. */
  teach: string;
  step(seen: Seen): Step;
  /** `last` is the step that was being asked for. */
  done(seen: Seen, last: Step | undefined): boolean;
  question?: Question;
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

/** A stopped machine with junk where the listing will go, or the part of it that `isBlank`. */
export function blankFor(loadout: Loadout, isBlank: (address: number) => boolean = () => true): Loadout {
  const segments = loadout.segments.map(({ address, bytes }) => ({
    address,
    bytes: bytes.map((byte, offset) => (isBlank(address + offset) ? junkFor(byte) : byte)),
  }));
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

/** How a byte's three groups of bits add up. */
export function groupsOf(byte: number): string {
  const sums = [6, 3, 0].map(
    (shift) => [4, 2, 1].filter((worth) => ((byte >> shift) & 7 & worth) !== 0).join(' + ') || '0',
  );
  return `From the left, the three groups are ${sums.join(', then ')}.`;
}

export function questionTask(teach: string, say: string, answer: number, hint: string): Task {
  return { teach, step: () => ({ say }), question: { answer: () => answer, hint: () => hint }, done: () => false };
}

export function readingTask(teach: string): Task {
  return {
    teach,
    step: () => ({ say: 'What do the DATA lamps show? Type it in octal.' }),
    question: { answer: ({ view }) => view.lamps.data, hint: groupsOf, concealsData: true },
    done: () => false,
  };
}

/** Says what is wanted and not how, so nothing is marked unless the machine needs putting right. */
export function puzzleTask(teach: string, say: string, done: (seen: Seen) => boolean): Task {
  return { teach, step: ({ view }) => (view.panel.running ? undefined : readyStep(view)) ?? { say }, done };
}

export function singleStepTask(teach: string, done: (seen: Seen) => boolean, say = 'Press SINGLE STEP.'): Task {
  return {
    teach,
    step: ({ view }) => (view.panel.running && readyStep(view)) || { say, control: 'singleStep' },
    done: (seen) => !seen.view.panel.running && done(seen),
  };
}
