import { signal } from '@preact/signals';
import type { Program } from '../../formats/program.ts';
import type { Loadout } from '../../machine/inputs.ts';

/** A tape that the user is booting from the switches. */
export interface HandLoad {
  program: Program;
  /** What booting it for them would have done. */
  plan: Loadout;
  /** Where the tape stood when it was last threaded or wound. */
  woundTo: number;
}

export const handLoad = signal<HandLoad | undefined>(undefined);
