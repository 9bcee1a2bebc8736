// What can be done with a source file.

import { strToU8 } from 'fflate';
import { writeListing } from '../../../assembler/listing.ts';
import { OUTPUT_FORMATS, type OutputFormat } from '../../../formats/output.ts';
import { isRealSource } from '../../../formats/printed/find.ts';
import type { Program } from '../../../formats/program.ts';
import { type InputFile, withExtension } from '../../../formats/recognise.ts';
import { baseName } from '../../../support/cpm-files.ts';
import { naming } from '../../../support/input-error.ts';
import { assembleOwn, assemblyOfOwn } from '../../state/assembling.ts';
import { toggleIn } from '../../state/course/start.ts';
import { launch, planLaunch } from '../../state/launch.ts';
import { attempt, notify } from '../../state/notices.ts';
import { preferences } from '../../state/preferences.ts';
import { showPrinted } from '../../state/printed.ts';
import { viewForSource } from '../../state/programs.ts';
import { sourceNamed } from '../../state/sources.ts';
import { bootTape, onTape } from '../../state/tapes.ts';
import { currentView } from '../../state/views.ts';
import { download } from '../../ui/download.ts';

function withProgram(name: string, use: (program: Program) => unknown): void {
  void attempt(() => {
    const { text = '' } = sourceNamed(name) ?? {};
    const assembly = assemblyOfOwn(name);
    if (isRealSource(assembly)) return use(assembleOwn(name, assembly));
    return notify({
      topic: 'refusal',
      tone: 'error',
      text: `${name} is a printed program, a listing or a table of bytes, and not source to assemble.`,
      actions: [{ text: 'Open it as printed', run: () => showPrinted(name, text) }],
    });
  });
}

/** The editor stays in sight, on the desk too if that is where it is. */
export function runSource(name: string): void {
  withProgram(name, (program) => {
    const view = viewForSource(program);
    const shown = view === 'code' && currentView.peek() === 'desk' ? 'desk' : view;
    launch(planLaunch(program), program, shown, { check: preferences.peek().checkRuns });
  });
}

export const punchSource = (name: string): void =>
  withProgram(name, (program) => bootTape(onTape(program), 'As in 1975'));

export const toggleSourceIn = (name: string): void => withProgram(name, toggleIn);

/** As a .COM file, or as it is. */
export function putSourceOnDisk(name: string, kind: 'com' | 'source'): void {
  const put = async (file: InputFile): Promise<void> =>
    (await import('../../state/disk-offers.ts')).putOnSomeDisk(file);
  const base = baseName(name);
  if (kind === 'source') void attempt(() => put({ name: base, bytes: strToU8(sourceNamed(name)?.text ?? '') }));
  else
    withProgram(name, (program) =>
      put({ name: withExtension(base, 'com'), bytes: naming(name, () => OUTPUT_FORMATS.com(program)) }),
    );
}

export type Download = OutputFormat | 'lst' | 'source';

export function downloadSource(name: string, kind: Download): void {
  const base = baseName(name);
  if (kind === 'source') download(base, sourceNamed(name)?.text ?? '');
  else {
    withProgram(name, (program) => {
      const content =
        kind === 'lst'
          ? program.assembly && writeListing(program.assembly, preferences.value.radix)
          : naming(name, () => OUTPUT_FORMATS[kind](program));
      download(withExtension(base, kind), content ?? '');
    });
  }
}
