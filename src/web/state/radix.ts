import { computed, type ReadonlySignal } from '@preact/signals';
import type { Radix } from '../../support/numbers.ts';
import { preferences } from './preferences.ts';
import { coursePlace } from './surroundings.ts';

export const inLesson: ReadonlySignal<boolean> = computed(
  () => coursePlace.value !== undefined && 'lesson' in coursePlace.value,
);

/** The panel's figures are in the chosen radix, except in the lessons, which teach octal. */
export const panelRadix: ReadonlySignal<Radix> = computed(() => (inLesson.value ? 'octal' : preferences.value.radix));
