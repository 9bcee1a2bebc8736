// For hosts that cannot offer a list: an archive's one program, or the file that was asked for by name.
import { baseName } from '../../support/cpm-files.ts';
import { InputError } from '../../support/input-error.ts';
import { programsAmong } from '../companions.ts';
import type { InputFile } from '../recognise.ts';
import { isArchive, readArchive } from './archive.ts';
import type { Member } from './member.ts';

const MOST_LISTED = 60;

export interface Chosen {
  main: InputFile;
  /** All that the archive holds, each named as `archive.zip/NAME`. Nothing, if there was no archive. */
  members?: InputFile[];
}

function listOf(files: readonly InputFile[]): string {
  const rest = files.length > MOST_LISTED ? [`and ${files.length - MOST_LISTED} more`] : [];
  return [...files.slice(0, MOST_LISTED).map(({ name }) => name), ...rest].map((line) => `\n  ${line}`).join('');
}

export const noProgramIn = (name: string, members: readonly InputFile[]): InputError =>
  new InputError(`${name}: there is no program that toggle80 can open in this archive. It holds:${listOf(members)}`);

/** The exact path, or else any case, or else the last part alone. */
function findNamed(members: Member[], wanted: string): Member[] {
  const ways: ((name: string) => string)[] = [(name) => name, (name) => name.toLowerCase()];
  const found = ways.map((way) => members.filter(({ name }) => way(name) === way(wanted)));
  const byLastPart = members.filter(({ name }) => baseName(name).toLowerCase() === wanted.toLowerCase());
  return found.find(({ length }) => length > 0)?.slice(0, 1) ?? byLastPart;
}

export function chooseFrom(file: InputFile, wanted?: string): Chosen {
  if (!isArchive(file)) {
    if (wanted !== undefined) throw new InputError(`${file.name}/${wanted}: there is no such file or folder`);
    return { main: file };
  }
  const members = readArchive(file);
  const choices = wanted === undefined ? programsAmong(members) : findNamed(members, wanted);
  for (const member of members) member.name = `${file.name}/${member.name}`;
  if (choices.length === 1) return { main: choices[0], members };
  if (choices.length > 1) throw new InputError(`${file.name}: it holds several programs; name one:${listOf(choices)}`);
  if (wanted === undefined) throw noProgramIn(file.name, members);
  throw new InputError(`${file.name}: there is no ${wanted} in it. It holds:${listOf(members)}`);
}
