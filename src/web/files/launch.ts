import { signal } from '@preact/signals';
import { loadoutFor, type OpenOptions } from '../../formats/loadout.ts';
import type { Program } from '../../formats/program.ts';
import type { Loadout } from '../../machine/inputs.ts';
import { send } from '../link.ts';
import { dismiss } from '../notices/notices.ts';
import { senseSetByHand } from '../panel/panel-host.tsx';
import { preferences } from '../storage/preferences.ts';

export function planLaunch(program: Program, options: OpenOptions = {}): Loadout {
  const { setup, keepMemory } = preferences.value;
  const loadout = loadoutFor(program, { setup, ...options });
  return { ...loadout, sense: loadout.sense ?? senseSetByHand(), keepMemory };
}

/** The program that was last loaded. */
export const loadedProgram = signal<Program | undefined>(undefined);

export function launch(loadout: Loadout, program: Program): void {
  dismiss('opened');
  loadedProgram.value = program;
  send({ type: 'load', loadout });
}
