import { signal } from '@preact/signals';
import type { Assembly } from '../../assembler/assemble.ts';
import type { SourceFile } from '../../assembler/includes.ts';
import { loadoutFor, type OpenOptions } from '../../formats/loadout.ts';
import type { Program } from '../../formats/program.ts';
import type { SavedMachine } from '../../formats/saved-machine.ts';
import type { Loadout } from '../../machine/inputs.ts';
import { restoreMachine, saveMachine, send } from '../link.ts';
import { dismiss, notify } from '../notices/notices.ts';
import { senseSetByHand } from '../panel/panel-host.tsx';
import { preferences } from '../storage/preferences.ts';

/** As much as is known of what the machine is running. */
export interface Loaded {
  name: string;
  sources?: SourceFile[];
  assembly?: Assembly;
}

export const loadedProgram = signal<Loaded | undefined>(undefined);

export async function saveWithProgram(): Promise<SavedMachine> {
  const loaded = loadedProgram.peek();
  return {
    ...(await saveMachine()),
    program: loaded && { name: loaded.name, sources: loaded.assembly?.sources ?? loaded.sources },
  };
}

/** To be called just before the machine is replaced. */
async function offerUndo(disksGo: boolean): Promise<void> {
  const before = await saveWithProgram();
  const { panel, floppy } = before.snapshot.state;
  if (!panel.changedByHand && !(disksGo && floppy.drives.some(({ disk }) => disk?.changed))) return;
  const undo = (): void => {
    dismiss('undo');
    reopen(before);
  };
  notify({
    topic: 'undo',
    tone: 'news',
    text: `That replaced ${panel.changedByHand ? 'memory that you had changed by hand' : 'a disk with changes on it'}.`,
    extra: (
      <button type="button" onClick={undo}>
        Undo
      </button>
    ),
  });
}

export function planLaunch(program: Program, options: OpenOptions = {}): Loadout {
  const { setup, keepMemory } = preferences.value;
  const loadout = loadoutFor(program, { setup, ...options });
  return { ...loadout, sense: loadout.sense ?? senseSetByHand(), keepMemory };
}

export function launch(loadout: Loadout, program: Program, undoable = true): void {
  dismiss('opened');
  if (undoable) void offerUndo(false);
  loadedProgram.value = program;
  send({ type: 'load', loadout });
}

export function reopen(saved: SavedMachine): void {
  dismiss('opened');
  void offerUndo(true);
  loadedProgram.value = saved.program;
  restoreMachine(saved);
}
