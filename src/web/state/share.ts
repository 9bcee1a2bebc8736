import type { SourceFile } from '../../assembler/includes.ts';
import { programFromAssembly } from '../../formats/program.ts';
import { readShareFragment, writeShareFragment } from '../../formats/share-link.ts';
import { BOARD_JUMPERS, DEFAULT_SETUP, type Setup } from '../../machine/setup.ts';
import { parseSetupFlags, type Wishes, writeSetupFlags } from '../../machine/setup-flags.ts';
import { SHELF } from '../../shelf/shelf.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { assembleAmong } from './assembling.ts';
import { machineView } from './connection.ts';
import { launch, loadedProgram, planLaunch } from './launch.ts';
import { notify } from './notices.ts';
import { preferences } from './preferences.ts';
import { viewForSource } from './programs.ts';
import { adoptSources, openSource, sourceNamed, sources } from './sources.ts';
import { currentView, deskPane, showPane } from './views.ts';

const SHARED_SETUP = ['jumpers', 'ramBytes', 'ticksPerSecond', 'twoSioBaud', 'console'] as const;

function setupFlagsOf(setup: Setup, sense: number | undefined): string {
  const moved = BOARD_JUMPERS.filter(([name, { initial }]) => setup[name] !== initial).map(([name]) => name);
  const wishes: Wishes = Object.fromEntries([...SHARED_SETUP, ...moved].map((key) => [key, setup[key]]));
  return writeSetupFlags({ ...wishes, sense });
}

function fragmentFor(main: SourceFile, others: SourceFile[]): string {
  const assembly = assembleAmong(main, others);
  const machine = loadedProgram.value?.name === main.name ? machineView.value : undefined;
  const setup = machine?.setup ?? { ...DEFAULT_SETUP, ...preferences.value.setup, ...assembly.wishes };
  const folder = main.name.slice(0, main.name.lastIndexOf('/') + 1);
  const files = assembly.sources.map(({ name, text }) => ({
    name: name.startsWith(folder) ? name.slice(folder.length) : name,
    text,
  }));
  return writeShareFragment({
    sources: files,
    setup: setupFlagsOf(setup, machine ? machine.panel.toggles >> 8 : assembly.wishes.sense),
  });
}

const editorInSight = (): boolean =>
  currentView.value === 'code' || (currentView.value === 'desk' && deskPane.value === 'Editor');

/** The file in the editor if that is on show, and otherwise the program that is running. */
function addressToShare(): { name: string; address: string } {
  const page = location.origin + location.pathname;
  const loaded = loadedProgram.value;
  const running = loaded?.assembly?.sources ?? loaded?.sources;
  const edited = sourceNamed(openSource.value ?? '');
  const bundled = running ? undefined : SHELF.find(({ name }) => name === loaded?.name)?.name;
  if (edited && (editorInSight() || !(running || bundled)))
    return { name: edited.name, address: page + fragmentFor(edited, sources.value) };
  if (running) return { name: running[0].name, address: page + fragmentFor(running[0], running) };
  if (bundled) return { name: bundled, address: `${page}?program=${bundled}` };
  throw new InputError(
    'A link holds a source, and there is none yet. Write one in the Editor, or use Save machine to pass on everything.',
  );
}

export async function share(): Promise<void> {
  const { name, address } = addressToShare();
  const copied = await navigator.clipboard?.writeText(address).then(
    () => true,
    () => false,
  );
  notify({
    topic: 'share',
    tone: 'news',
    text: `${copied ? 'Copied a link' : 'Here is a link'} to ${name}. Everything is in the link itself; nothing was uploaded.`,
    link: address,
  });
}

export async function openShareFragment(fragment: string): Promise<void> {
  const shared = naming('The address', () => readShareFragment(fragment));
  const wishes = naming("The link's set-up", () => parseSetupFlags(shared.setup));
  const adopted = await adoptSources(shared.sources);
  const [main] = adopted;
  openSource.value = main.name;
  showPane('Editor');
  const program = programFromAssembly(main.name, assembleAmong(main, adopted));
  launch(planLaunch(program, { wishes }), program, viewForSource(program));
  notify({
    topic: 'opened',
    tone: 'news',
    text: `${main.name} came from the link, and is running. It has been added to your files.`,
  });
}
