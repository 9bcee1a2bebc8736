import { computed, signal } from '@preact/signals';
import type { Assembly } from '../../assembler/assemble.ts';
import type { SourceFile } from '../../assembler/includes.ts';
import { loadoutFor, type OpenOptions } from '../../formats/loadout.ts';
import type { Program } from '../../formats/program.ts';
import type { SavedMachine } from '../../formats/saved-machine.ts';
import type { Loadout } from '../../machine/inputs.ts';
import type { ShelfEntry } from '../../shelf/entry.ts';
import { entryNamed } from '../../shelf/shelf.ts';
import type { Action } from '../worker/protocol.ts';
import { act } from './connection.ts';
import { focusTerminal } from './keyboard.ts';
import { dismiss } from './notices.ts';
import { senseSetByHand } from './panel.ts';
import { preferences } from './preferences.ts';
import { drawsOnScreen, startInView, type View, viewFor } from './views.ts';

/** As much as is known of what the machine is running. */
export interface Loaded {
  name: string;
  sources?: SourceFile[];
  assembly?: Assembly;
  segments?: Program['segments'];
}

export const loadedProgram = signal<Loaded | undefined>(undefined);
/** Its entry on the shelf, if it came from there. */
export const loadedEntry = computed<ShelfEntry | undefined>(() => entryNamed(loadedProgram.value?.name));

export function planLaunch(program: Program, options: OpenOptions = {}): Loadout {
  const { setup, keepMemory } = preferences.value;
  const loadout = loadoutFor(program, { setup, ...options });
  const teletype = loadout.setup.teletype && !drawsOnScreen(program);
  return { ...loadout, setup: { ...loadout.setup, teletype }, sense: loadout.sense ?? senseSetByHand(), keepMemory };
}

type Manner = Pick<Extract<Action, { type: 'input' }>, 'check' | 'command'>;

/** The terminal gets the keyboard, wherever it is the thing to type at. */
export function launch(loadout: Loadout, program: Program, view: View = viewFor(program), manner: Manner = {}): void {
  dismiss('opened');
  startInView(view);
  if (view === 'play' || (view === 'desk' && !loadout.stopped && !loadout.reader?.realTime && !program.assembly))
    focusTerminal();
  loadedProgram.value = program;
  act({
    type: 'input',
    input: { type: 'load', loadout },
    program: { name: program.name, sources: program.assembly?.sources },
    ...manner,
  });
}

/** `worked` is for a machine that no file of the user's could bring back. */
export function reopen(saved: SavedMachine, worked = false): void {
  dismiss('opened');
  loadedProgram.value = saved.program;
  act({ type: 'restore', saved, worked });
}
