// The tools' settings that are stored with a machine, and come back with it.
import { batch, signal } from '@preact/signals';
import { MAX_SPEED } from '../../machine/pace.ts';
import { breakpoints, lineBreakpoints } from './breakpoints.ts';
import { speed } from './connection.ts';
import { openPane, PANE_NAMES } from './panes.ts';
import { openSource } from './sources.ts';
import type { CoursePlace, Surroundings } from './storage/formats.ts';

export const coursePlace = signal<CoursePlace | undefined>(undefined);

/** Reading it in an effect follows every part of it. */
export function surroundings(): Surroundings {
  return {
    pane: openPane.value,
    speed: speed.value === MAX_SPEED ? null : speed.value,
    openSource: openSource.value,
    breakpoints: breakpoints.value,
    lineBreakpoints: [...lineBreakpoints.value],
    course: coursePlace.value,
  };
}

export function restoreSurroundings(stored: Surroundings): void {
  batch(() => {
    speed.value = stored.speed ?? MAX_SPEED;
    openPane.value = PANE_NAMES.find((name) => name === stored.pane) ?? openPane.value;
    openSource.value = stored.openSource;
    breakpoints.value = stored.breakpoints;
    lineBreakpoints.value = new Map(stored.lineBreakpoints);
    coursePlace.value = stored.course;
  });
}
