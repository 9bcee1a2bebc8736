// Among files that come together, as in an archive: which are programs, and which others each one needs.
import { findAmong, type IncludeFinder, includedFile, isIncluded } from '../assembler/includes.ts';
import { type Disk, kindOf } from '../machine/disk.ts';
import { baseName, cpmNameOf } from '../support/cpm-files.ts';
import { unlessFaulty } from '../support/input-error.ts';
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

const filesBeside = (main: InputFile, files: readonly InputFile[]): InputFile[] =>
  files.filter((file) => file !== main && folderOf(file) === folderOf(main));

function asDataDisk(file: InputFile): Disk | undefined {
  const disk = kindByName(file.name) === 'disk' ? unlessFaulty(() => readDisk(file)) : undefined;
  return disk && !isBootable(disk) ? disk : undefined;
}

/** One source made of the lines of all that might include another. */
function includingLines(sources: InputFile[]): string {
  const lines = sources.flatMap((file) => (unlessFaulty(() => decodeText(file.bytes)) ?? '').split('\n'));
  return [...new Set(lines.filter((line) => /include|maclib/i.test(line)))].join('\n');
}

/**
 * Names decide, unless they give nothing. Included sources are no programs, and nor are a system's data disks. A file
 * that cannot be read is complained of only if it is chosen.
 */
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
export function dataDisksFor(main: InputFile, files: readonly InputFile[]): InputFile[] {
  const system = readDisk(main);
  const fits = (disk?: Disk): boolean => disk !== undefined && kindOf(disk) === kindOf(system);
  const disks = isBootable(system) ? filesBeside(main, files).filter((file) => fits(asDataDisk(file))) : [];
  return disks.length <= MOST_OTHER_DISKS ? disks : [];
}

/** It unpacks only the files that it finds. */
export function finderAmong(files: readonly InputFile[], fallback?: IncludeFinder): IncludeFinder {
  const findName = findAmong(files.map(({ name }) => ({ name, text: '' })));
  return (name, from) => {
    const path = findName(name, from)?.name;
    const found = files.find((file) => file.name === path);
    return found ? includedFile(found.name, found.bytes) : fallback?.(name, from);
  };
}

/** A CP/M program has its folder as drive A. It runs even if its own name is too long to be there. */
export function withDriveA(program: Program, main: InputFile, files: readonly InputFile[]): Program {
  if (!program.cpm) return program;
  const { driveFiles, warnings } = toDriveFiles([...filesBeside(main, files), ...(cpmNameOf(main.name) ? [main] : [])]);
  return { ...program, driveFiles, warnings: [...program.warnings, ...warnings] };
}

/** A program with its includes, its data disks or its drive A. */
export function readAmong(main: InputFile, files: readonly InputFile[], options: ReadOptions = {}): Program {
  const program = readProgram(main, { ...options, findInclude: finderAmong(files, options.findInclude) });
  return program.disk
    ? { ...program, otherDisks: dataDisksFor(main, files).map(readDisk) }
    : withDriveA(program, main, files);
}
