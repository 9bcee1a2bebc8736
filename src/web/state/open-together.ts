// Files that belong together: an archive's, a CP/M program and its drive A, or listings to choose among.
import { assemble } from '../../assembler/assemble.ts';
import { isArchive, unpacked } from '../../formats/archives/archive.ts';
import { noProgramIn } from '../../formats/archives/choose.ts';
import { dataDisksFor, finderAmong, programsAmong, readAmong, withDriveA } from '../../formats/companions.ts';
import { type InputFile, kindByName, recognise } from '../../formats/recognise.ts';
import { baseName } from '../../support/cpm-files.ts';
import { naming } from '../../support/input-error.ts';
import { decodeText } from '../../support/text.ts';
import { joiningDriveA } from './drive-a.ts';
import { run } from './open-programs.ts';
import { programChoice } from './program-choice.ts';

/** Opens files as if nothing had come with them. */
type OpenPlainly = (files: InputFile[]) => Promise<void>;

const isCom = ({ name }: InputFile): boolean => kindByName(name) === 'com';
const areListings = (files: InputFile[]): boolean =>
  files.length > 1 && files.every(({ name }) => kindByName(name) === 'text');
const withoutFolder = (file: InputFile): InputFile => ({ ...file, name: baseName(file.name) });

async function openSource(main: InputFile, files: InputFile[]): Promise<void> {
  const { openSources } = await import('./open-sources.ts');
  const { sources } = assemble(decodeText(main.bytes), { name: main.name, findInclude: finderAmong(files) });
  const [program] = await openSources(sources.map(({ name, text }) => ({ name, text })));
  run(withDriveA(program, main, files));
}

async function openChosen(main: InputFile, files: InputFile[], commandTail: string, open: OpenPlainly): Promise<void> {
  const kind = naming(main.name, () => recognise(main));
  if (kind === 'source') return openSource(main, files);
  if (kind !== 'com' && kind !== 'hex')
    return open([main, ...(kind === 'disk' ? dataDisksFor(main, files) : [])].map(withoutFolder));
  const program = { ...readAmong(main, files), name: baseName(main.name), commandTail };
  run(program.cpm && files.length === 1 ? await joiningDriveA(program) : program);
}

export function belongTogether(files: InputFile[]): boolean {
  const standsAlone = ({ name }: InputFile): boolean => ['disk', 'machine'].includes(kindByName(name) ?? '');
  return files.some(isArchive) || areListings(files) || (files.some(isCom) && !files.some(standsAlone));
}

/** One program is run, and several are offered. */
export async function openTogether(opened: InputFile[], open: OpenPlainly): Promise<void> {
  const archives = opened.filter(isArchive);
  const files = opened.flatMap(unpacked);
  const programs = archives.length > 0 || areListings(files) ? programsAmong(files) : files.filter(isCom);
  const title =
    archives.map(({ name }) => name).join(' and ') || (areListings(files) ? 'BASIC listings' : 'CP/M programs');
  if (programs.length === 0) throw noProgramIn(title, files);
  if (programs.length === 1) return openChosen(programs[0], files, '', open);
  programChoice.value = {
    title,
    programs: programs.map((main) => ({
      name: main.name,
      kind: kindByName(main.name),
      size: main.size,
      open: (commandTail) => openChosen(main, files, commandTail, open),
    })),
  };
}
