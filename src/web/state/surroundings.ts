// The tools' settings that are stored with a machine, and come back with it.

import { batch, signal } from '@preact/signals';
import { MAX_SPEED } from '../../machine/pace.ts';
import type { MachineState } from '../../machine/state.ts';
import { breakpoints, lineBreakpoints } from './breakpoints.ts';
import { speed } from './connection.ts';
import { focusTerminal } from './keyboard.ts';
import { attempt } from './notices.ts';
import { openSource } from './sources.ts';
import type { CoursePlace, Surroundings } from './storage/formats.ts';
import { handLoad, resumeHandLoad } from './tapes.ts';
import { currentView, deskPane, PANE_NAMES, startInView, viewNamed } from './views.ts';

export const coursePlace = signal<CoursePlace | undefined>(undefined);

/** Reading it in an effect follows every part of it. */
export function surroundings(): Surroundings {
  return {
    view: currentView.value,
    pane: deskPane.value,
    speed: speed.value === MAX_SPEED ? null : speed.value,
    openSource: openSource.value,
    breakpoints: breakpoints.value,
    lineBreakpoints: [...lineBreakpoints.value],
    course: coursePlace.value,
    handLoadFrom: handLoad.value?.woundTo,
  };
}

export function restoreSurroundings(stored: Surroundings, { reader }: MachineState): void {
  batch(() => {
    speed.value = stored.speed ?? MAX_SPEED;
    startInView(viewNamed(stored.view) ?? 'desk');
    deskPane.value = PANE_NAMES.find((name) => name === stored.pane) ?? deskPane.value;
    openSource.value = stored.openSource;
    breakpoints.value = stored.breakpoints;
    lineBreakpoints.value = new Map(stored.lineBreakpoints);
    coursePlace.value = stored.course;
    handLoad.value = undefined;
  });
  const { handLoadFrom } = stored;
  if (handLoadFrom !== undefined) void attempt(() => resumeHandLoad(reader, handLoadFrom));
  if (currentView.peek() === 'play') focusTerminal();
}
