import type { Wishes } from '../machine/setup-flags.ts';

/** A bundled program, as the build leaves it. */
export interface ShelfEntry {
  name: string;
  title: string;
  summary: string;
  howToPlay: string;
  /** The view that it opens in. */
  view: 'desk' | 'panel' | 'play';
  segments: { address: number; bytes: number[] }[];
  start?: number;
  wishes: Wishes;
}
