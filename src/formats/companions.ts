// Among files that come together, as in an archive: which are programs, and which others each one needs.
import { findAmong, includedFile, isIncluded } from '../assembler/includes.ts';
import { type Disk, kindOf } from '../machine/disk.ts';
import { baseName } from '../support/cpm-files.ts';
import { InputError } from '../support/input-error.ts';
import { decodeText } from '../support/text.ts';
import { isBootable, readDisk } from './disk-image.ts';
import { toDriveFiles } from './drive-files.ts';
import { type Program, type ReadOptions, readProgram } from './program.ts';
import { extensionOf, type InputFile, kindByName, recognise } from './recognise.ts';

const ONLY_INCLUDED = ['inc', 'lib'];
/** The page has four drives. */
const MOST_OTHER_DISKS = 3;
/** Telling a file by its contents is slow, so it is not tried on a whole library of documents. */
const MOST_TOLD_BY_CONTENTS = 20;

const folderOf = ({ name }: InputFile): string => name.slice(0, name.length - baseName(name).length);

export const filesBeside = (main: InputFile, files: readonly InputFile[]): InputFile[] =>
  files.filter((file) => file !== main && folderOf(file) === folderOf(main));

/** A file that cannot be read is complained of only if it is chosen. */
function unlessFaulty<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function asDataDisk(file: InputFile): Disk | undefined {
  const disk = kindByName(file.name) === 'disk' ? unlessFaulty(() => readDisk(file)) : undefined;
  return disk && !isBootable(disk) ? disk : undefined;
}

/** One source made of the lines of all that might include another. */
function includingLines(sources: InputFile[]): string {
  const lines = sources.flatMap((file) => (unlessFaulty(() => decodeText(file.bytes)) ?? '').split('\n'));
  return [...new Set(lines.filter((line) => /include|maclib/i.test(line)))].join('\n');
}

/** Names decide, unless they give nothing. Included sources are no programs, and nor are a system's data disks. */
export function programsAmong<File extends InputFile>(files: readonly File[]): File[] {
  if (files.length === 1) return [...files];
  const named = files.filter(({ name }) => kindByName(name) && !ONLY_INCLUDED.includes(extensionOf(name)));
  if (named.length === 0)
    return files
      .slice(0, MOST_TOLD_BY_CONTENTS)
      .filter((file) => (unlessFaulty(() => recognise(file)) ?? 'text') !== 'text');
  const includer = { name: '', text: includingLines(named.filter(({ name }) => kindByName(name) === 'source')) };
  const mains = named.filter((file) => !isIncluded(baseName(file.name), [includer]) && !asDataDisk(file));
  return mains.length > 0 ? mains : named;
}

/** The disks beside a system disk that have no system of their own, if there are drives for them all. */
function dataDisksFor(system: Disk, beside: InputFile[]): Disk[] {
  const disks = beside.flatMap((file) => asDataDisk(file) ?? []).filter((disk) => kindOf(disk) === kindOf(system));
  return disks.length <= MOST_OTHER_DISKS ? disks : [];
}

/** A source finds its includes among `files`, a CP/M program has its folder as drive A, and a disk brings its data disks. */
export function readAmong(main: InputFile, files: readonly InputFile[], options: ReadOptions = {}): Program {
  const find = findAmong(files.map(({ name }) => ({ name, text: '' })));
  const findInclude: ReadOptions['findInclude'] = (name, from) => {
    const path = find(name, from)?.name;
    const found = files.find((file) => file.name === path);
    return found ? includedFile(found.name, found.bytes) : options.findInclude?.(name, from);
  };
  const program = readProgram(main, { ...options, findInclude });
  const beside = filesBeside(main, files);
  if (program.disk) return { ...program, otherDisks: dataDisksFor(program.disk, beside) };
  if (!program.cpm) return program;
  const { driveFiles, warnings } = toDriveFiles([main, ...beside]);
  return { ...program, driveFiles, warnings: [...program.warnings, ...warnings] };
}
