// The files of the stand-in for CP/M, and the commands that run them.

import { checkFitsDrive, toDriveFiles } from '../../formats/drive-files.ts';
import { type Program, readProgram } from '../../formats/program.ts';
import { type InputFile, recognise } from '../../formats/recognise.ts';
import { contentsOf, type DriveFile, withFiles } from '../../machine/boards/cpm/drive.ts';
import { cpmNameOf } from '../../support/cpm-files.ts';
import { InputError, unlessFaulty } from '../../support/input-error.ts';
import { counted } from '../../support/numbers.ts';
import { plainAscii } from '../../support/text.ts';
import { driveA, machineView, saveMachine, send } from './connection.ts';
import { SHOW_DRIVE_A } from './drive-a-news.ts';
import { launch, loadedProgram, planLaunch } from './launch.ts';
import { notify } from './notices.ts';
import { currentView, drawsOnScreen } from './views.ts';

const filesNow = async (): Promise<DriveFile[]> => (await saveMachine()).snapshot.state.cpm.files;

export async function readFromDriveA(name: string): Promise<InputFile> {
  const file = (await filesNow()).find((each) => each.name === name);
  if (!file) throw new InputError(`There is no ${name} on drive A.`);
  return { name, bytes: contentsOf(file) };
}

/** A file that a program wrote is kept, with its machine, in Recent machines. */
export const deleteFromDriveA = (name: string): void => send({ type: 'driveFiles', added: [], removed: name });

export async function putOnDriveA(files: InputFile[]): Promise<void> {
  const { driveFiles: added, warnings } = toDriveFiles(files);
  if (added.length === 0) throw new InputError(warnings.join(' '));
  checkFitsDrive(withFiles(await filesNow(), added));
  send({ type: 'driveFiles', added });
  const what = added.length === 1 ? `${added[0].name} is` : `${counted(added.length, 'file')} are`;
  notify({
    topic: 'opened',
    tone: warnings.length > 0 ? 'warning' : 'news',
    text: [`${what} now on drive A.`, ...warnings].join(' '),
    actions: warnings.length > 0 ? [SHOW_DRIVE_A] : [],
  });
}

const isKnown = (file: InputFile): boolean => unlessFaulty(() => recognise(file)) !== undefined;

/** Drive A is offered what nothing else would take, and what its program may be waiting to read. */
export function driveAMayWant(files: InputFile[]): boolean {
  const isRunning = machineView.peek()?.panel.running;
  const mayRead = (file: InputFile): boolean => {
    const kind = unlessFaulty(() => recognise(file));
    return kind ? Boolean(isRunning) && ['text', 'source', 'hex'].includes(kind) : cpmNameOf(file.name) !== undefined;
  };
  return driveA.peek().length > 0 && files.every(mayRead);
}

export function offerToDriveA(files: InputFile[], openPlainly: () => Promise<void>): void {
  const [{ name }] = files;
  const them = files.length > 1 ? 'them' : 'it';
  notify({
    topic: 'opened',
    tone: 'news',
    text: `${files.length > 1 ? `Are these ${files.length} files` : `Is ${name}`} for ${loadedProgram.peek()?.name ?? 'CP/M'}?`,
    actions: [
      { text: `Put ${them} on drive A`, run: () => putOnDriveA(files) },
      ...(files.every(isKnown) ? [{ text: 'Open instead', run: openPlainly }] : []),
    ],
  });
}

/** A program that comes alone joins the files that are there. */
export async function joiningDriveA(program: Program): Promise<Program> {
  const driveFiles = withFiles(await filesNow(), program.driveFiles ?? []);
  checkFitsDrive(driveFiles);
  return { ...program, driveFiles };
}

/** As typed at CP/M's prompt: a program's name, and then its arguments. */
export async function runCommand(line: string): Promise<void> {
  const command = plainAscii(line)
    .replace(/[^ -~]/g, ' ')
    .trim()
    .toUpperCase();
  const [word] = command.split(' ');
  if (!word) return;
  const file = await readFromDriveA(`${word.replace(/^A:|\.COM$/g, '')}.COM`);
  const program = { ...readProgram(file), commandTail: command.slice(word.length) };
  launch(planLaunch(program), program, drawsOnScreen(program) ? 'play' : currentView.peek(), { command });
  if (program.warnings.length > 0) notify({ topic: 'opened', tone: 'warning', text: program.warnings.join('\n') });
}
