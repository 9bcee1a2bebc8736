// Which disk a file is meant for, if any.

import { readDirectory, readWritableDirectory } from '../../filesystems/filesystems.ts';
import { placeInCpm } from '../../filesystems/running-cpm.ts';
import { unpacked } from '../../formats/archives/archive.ts';
import { isDiskSize } from '../../formats/disk-image.ts';
import { type InputFile, kindByName } from '../../formats/recognise.ts';
import type { Disk } from '../../machine/disk.ts';
import type { Snapshot } from '../../machine/state.ts';
import { InputError, unlessFaulty } from '../../support/input-error.ts';
import { SHOWN_DRIVES } from '../worker/view.ts';
import { saveMachine } from './connection.ts';
import { DISK_FILES_TOPIC, namesOf, putFiles } from './disk-files.ts';
import { insertDisk } from './disks.ts';
import { focusTerminal } from './keyboard.ts';
import { loadedProgram } from './launch.ts';
import { dismiss, type NoticeAction, notify } from './notices.ts';
import { isExport } from './storage/export-file.ts';

/** Disks, machines, tapes and recordings are for the simulator, whatever it is running. */
const NEVER_FOR_CPM = /\.(dsk|img|imd|t80|tap|ptp|cas|wav|mp3|flac|ogg|opus|m4a|aiff?)$/i;

let lastDrop: { drive: number; names: string } | undefined;

// An offer holds only for the machine that it was made to.
loadedProgram.subscribe(() => dismiss(DISK_FILES_TOPIC));

const driveLetter = (drive: number): string => `${String.fromCharCode(0x41 + drive)}:`;
const namesIn = (files: Iterable<{ name: string }>): string => Array.from(files, ({ name }) => name).join('/');

/** Every drop is read and opened in one way, so a drive says beforehand that these files fell on it. */
export function noteDropOn(drive: number, files: Iterable<{ name: string }>): void {
  lastDrop = { drive, names: namesIn(files) };
}

const takesFiles = (disk: Disk | null): boolean =>
  Boolean(disk && unlessFaulty(() => readWritableDirectory(disk.tracks)));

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

/** With archives unpacked; or nothing, if any of them is for the simulator. */
function filesForCpm(opened: InputFile[]): InputFile[] | undefined {
  if (opened.some(({ bytes }) => isExport(bytes))) return undefined;
  const files = opened.flatMap(unpacked);
  return files.some(({ name, size }) => NEVER_FOR_CPM.test(name) || isDiskSize(size)) ? undefined : files;
}

/** False if the files are to be opened as usual, which is what `open` does. */
export async function offerToDisk(opened: InputFile[], open: () => unknown): Promise<boolean> {
  const droppedOn = lastDrop?.names === namesIn(opened) ? lastDrop.drive : undefined;
  lastDrop = undefined;
  if (droppedOn === undefined && opened.some(({ name }) => NEVER_FOR_CPM.test(name))) return false;
  const { snapshot } = await saveMachine();
  const disk = droppedOn === undefined ? undefined : snapshot.state.floppy.drives[droppedOn].disk;
  // An image for drive 0 is opened as usual, which boots it.
  if (droppedOn && !disk && opened.length === 1 && kindByName(opened[0].name) === 'disk') {
    insertDisk(droppedOn, opened[0]);
    return true;
  }
  // What falls on a disk of BASIC's is likely to be a listing for it, to be typed in.
  const aimed = disk && unlessFaulty(() => readDirectory(disk.tracks))?.isWritable !== false ? droppedOn : undefined;
  const place = placeInCpm(snapshot);
  const drives = place ? drivesForFiles(snapshot) : [];
  const files = aimed !== undefined || drives.length > 0 ? filesForCpm(opened) : undefined;
  if (!files) return false;
  if (aimed !== undefined) {
    await putFiles(aimed, files);
    return true;
  }
  drives.sort((one, other) => Number(other === place?.drive) - Number(one === place?.drive));
  const instead = (): unknown => {
    dismiss(DISK_FILES_TOPIC);
    return open();
  };
  const text = opened.every(({ name }) => /\.txt$/i.test(name)) ? 'Type in' : 'Open instead';
  offer(`CP/M is running. Where should ${namesOf(files)} go?`, files, drives, [{ text, run: instead }]);
  return true;
}

/** It asks only if there is a choice. */
export async function putOnSomeDisk(file: InputFile): Promise<void> {
  const drives = drivesForFiles((await saveMachine()).snapshot);
  if (drives.length === 0) throw new InputError('There is no CP/M disk in a drive. The Disks pane has blank ones.');
  if (drives.length === 1) await putFiles(drives[0], [file]);
  else offer(`Where should ${file.name} go?`, [file], drives);
}
