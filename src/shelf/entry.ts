import type { Wishes } from '../machine/setup-flags.ts';

/** A bundled program, as the build leaves it. */
export interface ShelfEntry {
  name: string;
  title: string;
  summary: string;
  howToPlay: string;
  /** The view that it opens in. */
  view: 'desk' | 'panel' | 'play';
  /** The bytes are in hex, which compresses best, as every visitor fetches them. */
  segments: { address: number; bytes: string }[];
  /** For a program in BASIC, which has no bytes of its own. */
  listing?: string;
  start?: number;
  wishes: Wishes;
}
