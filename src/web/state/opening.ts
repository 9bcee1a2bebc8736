// Decides what to do with the files that have been opened.

import { isListing, readListing } from '../../formats/basic-listing.ts';
import { NotMitsTape } from '../../formats/mits-tape.ts';
import { type Program, readProgram } from '../../formats/program.ts';
import { type FileKind, type InputFile, recognise } from '../../formats/recognise.ts';
import { readSavedMachine } from '../../formats/saved-machine.ts';
import { entryNamed } from '../../shelf/shelf.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { decodeText } from '../../support/text.ts';
import { machineView, settled } from './connection.ts';
import { driveAMayWant, offerToDriveA } from './drive-a.ts';
import { focusTerminal, pasteText } from './keyboard.ts';
import { reopen } from './launch.ts';
import { openListing } from './listings.ts';
import { bringMonitorForward } from './monitor.ts';
import { notify } from './notices.ts';
import { openBinary, openPrograms, run } from './open-programs.ts';
import { belongTogether, openTogether } from './open-together.ts';
import { showPrinted } from './printed.ts';
import { hearAll } from './recordings.ts';
import { isExport } from './storage/export-file.ts';
import { bootTape, threadFile } from './tapes.ts';
import { startInView } from './views.ts';

function openTape(file: InputFile): void {
  const toReader = [
    { text: 'Onto the reader', run: () => threadFile(file, undefined, true) },
    { text: 'Play as a cassette', run: () => threadFile(file, 'acr', true) },
  ];
  let program: Program;
  try {
    program = readProgram(file);
  } catch (error) {
    if (!(error instanceof NotMitsTape)) throw error;
    notify({
      topic: 'refusal',
      tone: 'error',
      text: error.message.replace(/$/m, '. A running program may still want it.'),
      actions: toReader,
    });
    return;
  }
  if (program.tape?.loader) bootTape(program, 'At once');
  else if (!machineView.value?.panel.running) run(program);
  else {
    // Loading it would wipe out the monitor that it may be meant for.
    notify({
      topic: 'opened',
      tone: 'news',
      text: `${file.name} has no loader of its own. Where should it go?`,
      actions: [{ text: 'Straight into memory', run: () => run(program) }, ...toReader],
    });
  }
}

function openSavedMachine(file: InputFile): void {
  const saved = readSavedMachine(file);
  reopen(saved);
  startInView(entryNamed(saved.program?.name)?.view ?? (saved.snapshot.state.terminal.printed > 0 ? 'play' : 'panel'));
  void settled().then(bringMonitorForward);
  focusTerminal();
}

async function openPlainly(opened: InputFile[]): Promise<void> {
  const files = await hearAll(opened);
  const kinds = files.map((file) => naming(file.name, () => recognise(file)));
  const ofKind = (...wanted: FileKind[]): InputFile[] => files.filter((_, index) => wanted.includes(kinds[index]));
  const texts = ofKind('text');
  const listings = texts.filter(isListing).map(readListing);
  const disks = ofKind('disk');
  if (listings.length > 1) throw new InputError('Open one BASIC listing at a time with a program.');
  const lone = files.length - texts.length === 1 ? kinds.find((kind) => kind !== 'text') : undefined;
  if (disks.length > 0 && disks.length + texts.length < files.length)
    throw new InputError('Open disks and programs one kind at a time.');
  if (disks.length > 0) (await import('./disks.ts')).openDisks(disks);
  else if (lone === 'machine') openSavedMachine(ofKind(lone)[0]);
  else if (lone === 'printed') showPrinted(ofKind(lone)[0].name, decodeText(ofKind(lone)[0].bytes));
  else if (lone === 'binary') openBinary(ofKind(lone)[0], 0, 0);
  else if (lone === 'tape') openTape(ofKind(lone)[0]);
  else await openPrograms(ofKind('machine', 'binary', 'tape', 'hex', 'com', 'printed'), ofKind('source'));
  if (listings.length > 0) await openListing(listings[0], files.length > texts.length);
  for (const { name, bytes } of texts.filter((file) => !isListing(file))) {
    pasteText(decodeText(bytes).replace(/\n?$/, '\n'));
    startInView('play');
    focusTerminal();
    notify({ topic: 'opened', tone: 'news', text: `${name} will be typed in as the program asks for it.` });
  }
}

async function openInSimulator(files: InputFile[]): Promise<void> {
  if (files.length === 1 && isExport(files[0].bytes))
    return (await import('./everything.ts')).importEverything(files[0]);
  if (belongTogether(files)) return openTogether(files, openPlainly);
  return driveAMayWant(files) ? offerToDriveA(files, () => openPlainly(files)) : openPlainly(files);
}

/** Files that are dropped on a drive, or come while CP/M is running, may be meant for a disk. */
export async function openInputFiles(files: InputFile[]): Promise<void> {
  const open = (): Promise<void> => openInSimulator(files);
  const hasDisk = machineView.peek()?.drives.some(({ disk }) => disk);
  if (!hasDisk || !(await (await import('./disk-offers.ts')).offerToDisk(files, open))) await open();
}
