// The files inside a disk image.

import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { type Change, changeFiles, filesLostTo, nameOnDisk, shortenedName } from '../filesystems/cpm-changes.ts';
import { type CpmDirectory, LAST_USER } from '../filesystems/cpm-directory.ts';
import type { Directory, FileOnDisk } from '../filesystems/directory.ts';
import { readDirectory, readWritableDirectory, tracksOf } from '../filesystems/filesystems.ts';
import { forCpm, textFromCpm } from '../formats/cpm-text.ts';
import { blankDisk, writeDisk } from '../formats/disk-image.ts';
import { MOST_TRACKS } from '../machine/disk.ts';
import { readChoice, readNumber } from '../machine/setup-flags.ts';
import { concatBytes } from '../support/bytes.ts';
import { cpmNameOf, hostNameOf } from '../support/cpm-files.ts';
import { InputError, naming } from '../support/input-error.ts';
import { counted, kilobytes } from '../support/numbers.ts';
import { reportFailure } from './exit-status.ts';
import { complaintOf, readInputFile, withFile } from './files.ts';
import { HeldFile } from './held-file.ts';
import { readChosen } from './open.ts';
import { usage } from './options.ts';
import { writeOutputs } from './outputs.ts';
import type { OutputFile } from './writer.ts';

const BLANKS = {
  '8-inch': () => blankDisk(''),
  '8mb': () => blankDisk('', '8-inch disk', MOST_TRACKS),
  minidisk: () => blankDisk('', 'minidisk'),
};
type BlankKind = keyof typeof BLANKS;
/** A directory of noise has hundreds. */
const MOST_FAULTS_SHOWN = 5;

interface Options {
  user?: number;
  force?: boolean;
  output?: string;
  folder?: string;
  text?: boolean;
  as?: string;
  binary?: boolean;
}

const directoryOf = (image: string): Directory => naming(image, () => readDirectory(tracksOf(readChosen(image).main)));
const linkOrFileAt = (path: string): ReturnType<typeof lstatSync> =>
  withFile(path, () => lstatSync(path, { throwIfNoEntry: false }));

function fitsWildcards(name: string, pattern: string): boolean {
  const source = pattern.replace(/\*+|\W/g, (mark) => (mark[0] === '*' ? '.*' : mark === '?' ? '.' : `\\${mark}`));
  // As in CP/M, *.* takes in the names that have no type.
  return [name, `${name}.`].some((form) => new RegExp(`^${source}$`, 'i').test(form));
}

/** An exact name comes first, since a disk may have two that differ only in case, or one with a * in it. */
function filesCalled({ files }: Directory, patterns: string[], user: number | undefined): FileOnDisk[] {
  const among = files.filter((file) => file.user === (user ?? file.user));
  const found = patterns.flatMap((pattern) => {
    const exact = among.filter(({ name }) => name === pattern);
    const fitting = exact.length > 0 ? exact : among.filter(({ name }) => fitsWildcards(name, pattern));
    if (fitting.length === 0)
      throw new InputError(`there is no ${pattern} on it${user === undefined ? '' : ` for user ${user}`}`);
    return fitting.filter((file) => file.user === fitting[0].user);
  });
  return [...new Set(found)];
}

function list(image: string): void {
  const { system, files, freeBytes, faults } = directoryOf(image);
  for (const { name, size, notes } of files)
    process.stdout.write(`${`${name.padEnd(12)} ${String(size).padStart(7)}  ${notes.join(', ')}`.trimEnd()}\n`);
  console.error(`${system}: ${counted(files.length, 'file')}, ${kilobytes(freeBytes)} free`);
  for (const fault of faults.slice(0, MOST_FAULTS_SHOWN)) reportFailure(`${image}: its directory is damaged: ${fault}`);
}

/** These names are the disk's choice and not the user's, so they may not follow a link or, unasked, replace a file. */
function pathsIn(folder: string, files: FileOnDisk[], force = false): string[] {
  const taken = new Set<string>();
  return files.map(({ name }) => {
    let free = hostNameOf(name);
    for (let number = 2; taken.has(free.toUpperCase()); number++) free = `${hostNameOf(name)}~${number}`;
    taken.add(free.toUpperCase());
    const path = join(folder, free);
    const there = linkOrFileAt(path);
    if (there?.isSymbolicLink()) throw new InputError(`${path}: it is a link, which may lead out of the folder`);
    if (there && !force) throw new InputError(`${path}: it is there already; add --force to replace it`);
    if (free !== name) console.error(`${name} is written as ${free}`);
    return path;
  });
}

function get(image: string, names: string[], { output, folder = '.', user, text, force }: Options): void {
  const directory = directoryOf(image);
  const files = naming(image, () =>
    names.length > 0
      ? filesCalled(directory, names, user)
      : directory.files.filter((file) => file.user === (user ?? file.user)),
  );
  if (output !== undefined && files.length !== 1)
    throw new InputError(`${image}: -o is for one file, and that is ${files.length}; use --folder`);
  const contents = new Map<FileOnDisk, OutputFile['content']>();
  for (const file of files) {
    // One damaged file must not keep the others on the disk.
    const complaint = complaintOf(() => {
      const bytes = naming(image, file.read);
      contents.set(file, (text ? textFromCpm(file.name, bytes) : undefined) ?? bytes);
    });
    if (complaint) reportFailure(complaint.message);
  }
  const paths = output === undefined ? pathsIn(folder, [...contents.keys()], force) : [output];
  writeOutputs([...contents.values()].map((content, index) => ({ path: paths[index], content })));
}

/** Gives the files that the change has taken away. */
function changeImage(image: string, changeFor: (directory: CpmDirectory) => Change): FileOnDisk[] {
  const { main: file, members } = readChosen(image);
  if (members) throw new InputError(`${image}: an archive is never changed; unpack it first`);
  return naming(image, () => {
    const directory = readWritableDirectory(tracksOf(file));
    const change = changeFor(directory);
    const { tracks } = changeFiles(directory, change);
    const padding = file.bytes.subarray(tracks.length * tracks[0].length);
    new HeldFile(image, { updates: image }).write(concatBytes([...tracks, padding]));
    return filesLostTo(directory, change);
  });
}

function put(image: string, paths: string[], { as, binary, user = 0, force }: Options): void {
  if (as !== undefined && paths.length > 1) throw new InputError(`--as names one file, and ${paths.length} were given`);
  if (as !== undefined && /[/\\]/.test(as)) throw new InputError(`${as}: a CP/M disk has no folders`);
  const add = paths.map((path) => {
    const { bytes } = readInputFile(path);
    if (as === undefined && !cpmNameOf(path))
      throw new InputError(
        `${path}: that is not a CP/M name, of eight characters and three; try --as ${shortenedName(path)}`,
      );
    const name = nameOnDisk(as ?? path);
    return { name, user, bytes: binary ? bytes : forCpm(name, bytes) };
  });
  for (const { name } of changeImage(image, () => ({ add, force })))
    console.error(`${image}: ${name} has been replaced`);
}

function remove(image: string, names: string[], { user = 0, force }: Options): void {
  changeImage(image, (directory) => ({ remove: filesCalled(directory, names, user), force }));
}

function makeNew(image: string, { kind, force }: { kind: BlankKind; force?: boolean }): void {
  if (linkOrFileAt(image) && !force) throw new InputError(`${image}: it is there already; add --force to replace it`);
  writeOutputs([{ path: image, content: writeDisk(BLANKS[kind]()) }]);
}

export function addDiskCommand(program: Command): void {
  const disk = program
    .command('disk')
    .description('list, copy and remove the files in a disk image, or make a blank one');
  const command = (name: string, description: string): Command =>
    disk.command(name).description(description).argument('<image>');
  const userOption = (fallback: string): Option =>
    new Option('--user <N>', `CP/M's user number (default: ${fallback})`).argParser(
      usage((text) => readNumber(text, LAST_USER)),
    );
  const kinds = Object.keys(BLANKS) as BlankKind[];
  command('list', 'list the files of CP/M, Disk BASIC or Altair DOS, with their sizes in bytes').action(list);
  command('get', 'copy files out')
    .argument('[names...]', 'which may have * and ? (default: every file)')
    .addOption(new Option('-o, --output <FILE>', 'where to write the one file').conflicts('folder'))
    .option('--folder <DIR>', 'where to write them under their own names (default: here)')
    .option('--text', 'give text LF line ends, and end it at its Ctrl-Z')
    .addOption(userOption('the lowest that has the name'))
    .option('--force', 'replace files that are in the folder')
    .action(get);
  command('put', 'copy files onto a CP/M disk, in place of any of the same names')
    .argument('<files...>')
    .option('--as <NAME>', 'the name that the one file is to have')
    .option('--binary', 'do not give text CR LF and Ctrl-Z')
    .addOption(userOption('0'))
    .option('--force', 'replace even read-only files')
    .action(put);
  command('remove', 'erase files from a CP/M disk')
    .argument('<names...>', 'which may have * and ?')
    .addOption(userOption('0'))
    .option('--force', 'erase even read-only files')
    .action(remove);
  command('new', 'make a blank CP/M disk, with no system on it')
    .option(
      '--kind <KIND>',
      kinds.join(', '),
      usage((text) => readChoice(text, kinds)),
      '8-inch',
    )
    .option('--force', 'replace a file of that name')
    .action(makeNew);
}
