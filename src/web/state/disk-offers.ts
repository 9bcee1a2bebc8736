// Which disk a file is meant for, if any.
import { readWritableDirectory } from '../../filesystems/filesystems.ts';
import { placeInCpm } from '../../filesystems/running-cpm.ts';
import { isDiskSize } from '../../formats/disk-image.ts';
import type { InputFile } from '../../formats/recognise.ts';
import type { Disk } from '../../machine/disk.ts';
import type { Snapshot } from '../../machine/state.ts';
import { InputError } from '../../support/input-error.ts';
import { SHOWN_DRIVES } from '../worker/view.ts';
import { saveMachine } from './connection.ts';
import { DISK_FILES_TOPIC, driveLetter, namesOf, putFiles } from './disk-files.ts';
import { focusTerminal } from './keyboard.ts';
import { dismiss, type NoticeAction, notify } from './notices.ts';

/** Disks, machines, tapes, recordings and archives are for the simulator, whatever it is running. */
const NEVER_FOR_CPM = /\.(dsk|img|imd|t80|zip|gz|tap|ptp|cas|wav|mp3|flac|ogg|opus|m4a|aiff?)$/i;

let lastDrop: { drive: number; names: string } | undefined;

const namesIn = (files: Iterable<{ name: string }>): string => Array.from(files, ({ name }) => name).join('/');
const isForSimulator = ({ name, bytes }: InputFile): boolean => NEVER_FOR_CPM.test(name) || isDiskSize(bytes.length);

/** Every drop is read and opened in one way, so a drive says beforehand that these files fell on it. */
export function noteDropOn(drive: number, files: Iterable<{ name: string }>): void {
  lastDrop = { drive, names: namesIn(files) };
}

function takesFiles(disk: Disk | null): boolean {
  try {
    return disk !== null && readWritableDirectory(disk.tracks).isWritable;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

const drivesForFiles = ({ state }: Snapshot): number[] =>
  state.floppy.drives.slice(0, SHOWN_DRIVES).flatMap(({ disk }, drive) => (takesFiles(disk) ? drive : []));

function offer(text: string, files: InputFile[], drives: number[], others: NoticeAction[] = []): void {
  const put = async (drive: number): Promise<void> => {
    await putFiles(drive, files);
    focusTerminal();
  };
  const actions = drives.map((drive) => ({
    text: `Put on ${driveLetter(drive)}`,
    hint: `The disk in drive ${drive}`,
    run: () => put(drive),
  }));
  notify({ topic: DISK_FILES_TOPIC, tone: 'news', text, actions: [...actions, ...others] });
}

/** False if the files are to be opened as usual, which is what `open` does. */
export async function offerToDisk(files: InputFile[], open: () => unknown): Promise<boolean> {
  const aimed = lastDrop?.names === namesIn(files) ? lastDrop.drive : undefined;
  lastDrop = undefined;
  if (files.some(isForSimulator)) return false;
  if (aimed !== undefined) return putFiles(aimed, files).then(() => true);
  const { snapshot } = await saveMachine();
  const place = placeInCpm(snapshot);
  const drives = place ? drivesForFiles(snapshot) : [];
  if (drives.length === 0) return false;
  drives.sort((one, other) => Number(other === place?.drive) - Number(one === place?.drive));
  const instead = (): unknown => {
    dismiss(DISK_FILES_TOPIC);
    return open();
  };
  const hint = 'As if CP/M were not running: a program takes its place, and text is typed in.';
  offer(`CP/M is running. Where should ${namesOf(files)} go?`, files, drives, [
    { text: 'Open instead', hint, run: instead },
  ]);
  return true;
}

/** It asks only if there is a choice. */
export async function putOnSomeDisk(file: InputFile): Promise<void> {
  const drives = drivesForFiles((await saveMachine()).snapshot);
  if (drives.length === 0) throw new InputError('There is no CP/M disk in a drive. The Disks pane has blank ones.');
  if (drives.length === 1) await putFiles(drives[0], [file]);
  else offer(`Where should ${file.name} go?`, [file], drives);
}
