// What kind of screen this is. The style sheets read the same answers from the page's root element.
import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';

function matching(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener('change', () => (matches.value = list.matches));
  return matches;
}

const sideways = matching('(max-height: 499.98px) and (orientation: landscape)');
const narrow = matching('(max-width: 699.98px)');
const upright = matching('(max-width: 999.98px), (orientation: portrait)');
const coarse = matching('(pointer: coarse)');

/** A phone held upright or sideways, a tablet held upright, or anything wider. */
export type Shape = 'phone' | 'sideways' | 'tall' | 'wide';

export const shape = computed<Shape>(() =>
  sideways.value ? 'sideways' : narrow.value ? 'phone' : upright.value ? 'tall' : 'wide',
);
export const isPhone = computed<boolean>(() => sideways.value || narrow.value);
export const isTouch = computed<boolean>(() => coarse.value || isPhone.value);
export const hasRoomyBar: ReadonlySignal<boolean> = matching('(min-width: 1240px) and (min-height: 500px)');
export const hasHighWindow: ReadonlySignal<boolean> = matching('(min-height: 900px)');
export const prefersReducedMotion: ReadonlySignal<boolean> = matching('(prefers-reduced-motion: reduce)');
/** A keyboard that springs up unasked would hide half of such a screen. */
export const hasSoftKeyboard: ReadonlySignal<boolean> = coarse;

effect(() => {
  const root = document.documentElement;
  root.dataset.shape = shape.value;
  root.toggleAttribute('data-phone', isPhone.value);
  root.toggleAttribute('data-touch', isTouch.value);
});

/** Words that were written for a mouse, as they suit this device. */
export function forDevice(text: string): string {
  if (!isTouch.value) return text;
  return text
    .replaceAll('Shift-click', 'Long-press')
    .replace(/\bClick\b/g, 'Tap')
    .replace(/\bclick\b/g, 'tap');
}
