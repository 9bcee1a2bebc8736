// What can be done with a source file.

import { writeListing } from '../../../assembler/listing.ts';
import { OUTPUT_FORMATS, type OutputFormat } from '../../../formats/output.ts';
import { type Program, programFromAssembly } from '../../../formats/program.ts';
import { withExtension } from '../../../formats/recognise.ts';
import { InputError, naming } from '../../../support/input-error.ts';
import { assembleAmong } from '../../state/assembling.ts';
import { isShort, LONGEST_BY_HAND, toggleIn } from '../../state/course/start.ts';
import { launch, planLaunch } from '../../state/launch.ts';
import { attempt } from '../../state/notices.ts';
import { preferences } from '../../state/preferences.ts';
import { viewForSource } from '../../state/programs.ts';
import { sourceNamed, sources } from '../../state/sources.ts';
import { bootTape, onTape } from '../../state/tapes.ts';
import { currentView } from '../../state/views.ts';
import { download } from '../../ui/download.ts';

function withProgram(name: string, use: (program: Program) => unknown): void {
  void attempt(() => {
    const assembly = assembleAmong(sourceNamed(name) ?? { name, text: '' }, sources.peek());
    const fault = assembly.diagnostics.find(({ severity }) => severity === 'error');
    if (fault) throw new InputError(`${fault.file}:${fault.line}:${fault.column}: error: ${fault.message}`);
    if (assembly.segments.length === 0) throw new InputError(`${name} makes no bytes yet.`);
    return use(programFromAssembly(name, assembly));
  });
}

/** The editor stays in sight, on the desk too if that is where it is. */
export function runSource(name: string): void {
  withProgram(name, (program) => {
    const view = viewForSource(program);
    launch(planLaunch(program), program, view === 'code' && currentView.peek() === 'desk' ? 'desk' : view);
  });
}

export const punchSource = (name: string): void =>
  withProgram(name, (program) => bootTape(onTape(program), 'As in 1975'));

export function toggleSourceIn(name: string): void {
  withProgram(name, (program) => {
    if (!isShort(program))
      throw new InputError(
        `${name} is more than ${LONGEST_BY_HAND} bytes, which is too long to toggle in. Punch a tape instead.`,
      );
    return toggleIn(program);
  });
}

export type Download = OutputFormat | 'lst' | 'source';

export function downloadSource(name: string, kind: Download): void {
  const base = name.replace(/^.*\//, '');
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
