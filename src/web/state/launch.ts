import { signal } from '@preact/signals';
import type { Assembly } from '../../assembler/assemble.ts';
import type { SourceFile } from '../../assembler/includes.ts';
import { loadoutFor, type OpenOptions } from '../../formats/loadout.ts';
import type { Program } from '../../formats/program.ts';
import type { SavedMachine } from '../../formats/saved-machine.ts';
import type { Loadout } from '../../machine/inputs.ts';
import { act } from './connection.ts';
import { dismiss } from './notices.ts';
import { senseSetByHand } from './panel.ts';
import { preferences } from './preferences.ts';

/** As much as is known of what the machine is running. */
export interface Loaded {
  name: string;
  sources?: SourceFile[];
  assembly?: Assembly;
}

export const loadedProgram = signal<Loaded | undefined>(undefined);

export function planLaunch(program: Program, options: OpenOptions = {}): Loadout {
  const { setup, keepMemory } = preferences.value;
  const loadout = loadoutFor(program, { setup, ...options });
  return { ...loadout, sense: loadout.sense ?? senseSetByHand(), keepMemory };
}

export function launch(loadout: Loadout, program: Program): void {
  dismiss('opened');
  loadedProgram.value = program;
  act({
    type: 'input',
    input: { type: 'load', loadout },
    program: { name: program.name, sources: program.assembly?.sources },
  });
}

/** `worked` is for a machine that no file of the user's could bring back. */
export function reopen(saved: SavedMachine, worked = false): void {
  dismiss('opened');
  loadedProgram.value = saved.program;
  act({ type: 'restore', saved, worked });
}
