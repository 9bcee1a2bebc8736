// The tools' settings that are stored with a machine, and come back with it.

import { batch, signal } from '@preact/signals';
import { MAX_SPEED } from '../../machine/pace.ts';
import type { MachineState } from '../../machine/state.ts';
import { breakpoints, lineBreakpoints } from './breakpoints.ts';
import { speed } from './connection.ts';
import { handLoad } from './hand-load.ts';
import { focusTerminal } from './keyboard.ts';
import { loadedProgram } from './launch.ts';
import { attempt } from './notices.ts';
import { openSource } from './sources.ts';
import type { CoursePlace, Surroundings } from './storage/formats.ts';
import { currentView, deskPane, PANE_NAMES, startInView, viewNamed } from './views.ts';

export const coursePlace = signal<CoursePlace | undefined>(undefined);
/** The challenge that is being tried. Unlike a course, it lasts through each load of the learner's program. */
export const challengeId = signal<string | undefined>(undefined);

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
    challenge: challengeId.value,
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
    challengeId.value = stored.challenge;
    handLoad.value = undefined;
  });
  const { handLoadFrom } = stored;
  if (handLoadFrom !== undefined)
    void attempt(async () => (await import('./tapes.ts')).resumeHandLoad(reader, handLoadFrom));
  if (currentView.peek() === 'play') focusTerminal();
}

// Starting anything but one's own source leaves a challenge. One that comes back with a machine is set again after.
loadedProgram.subscribe((loaded) => {
  if (!loaded?.assembly) challengeId.value = undefined;
});
