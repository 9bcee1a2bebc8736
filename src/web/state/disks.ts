import { signal } from '@preact/signals';
import type { Directory } from '../../filesystems/directory.ts';
import { ibmTracksOf, readDirectory } from '../../filesystems/filesystems.ts';
import { isBootable, readDisk } from '../../formats/disk-image.ts';
import { programFromDisk } from '../../formats/program.ts';
import type { InputFile } from '../../formats/recognise.ts';
import { misfitOf } from '../../machine/boards/floppy-controllers.ts';
import { type Disk, type DiskKind, kindOf } from '../../machine/disk.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { SHOWN_DRIVES } from '../worker/view.ts';
import { machineView, saveMachine, send } from './connection.ts';
import { launch, planLaunch } from './launch.ts';
import { notify } from './notices.ts';
import { showPane } from './views.ts';

/** The drive whose files the Disks pane shows. */
export const shownDrive = signal<number>(0);
/** IBM 3740 disks, which no drive can take, but whose files can be copied out. */
export const looseDisks = signal<{ name: string; directory: Directory }[]>([]);

export const diskIn = async (drive: number): Promise<Disk | null> =>
  (await saveMachine()).snapshot.state.floppy.drives[drive].disk;

/** The kind of the first disk in the drives, which has chosen the controller. */
export const kindInUse = (): DiskKind | undefined => machineView.value?.drives.find(({ disk }) => disk)?.disk?.kind;

function checkFits(disk: Disk, drive: number, fitted: DiskKind | undefined, advice: string): void {
  const misfit = misfitOf(kindOf(disk), drive, fitted);
  if (misfit) throw new InputError(`${disk.name}: ${misfit}. ${advice}`);
}

const EJECT_FIRST = 'Eject the other disks in the Disks pane first.';

/** With no disk, it only ejects. A changed one that comes out is kept, with its machine, in Recent machines. */
export function changeDisk(drive: number, disk: Disk | null): void {
  if (disk) checkFits(disk, drive, kindInUse(), EJECT_FIRST);
  send({ type: 'disk', drive, disk });
}

/** Lists any IBM 3740 images among the files, and gives the others as disks. */
function readDisksOrList(files: InputFile[]): Disk[] {
  const ibmTracks = files.map(({ bytes }) => ibmTracksOf(bytes));
  const loose = files.flatMap(({ name }, index) => {
    const tracks = ibmTracks[index];
    return tracks ? { name, directory: naming(`${name}, an IBM 3740 disk`, () => readDirectory(tracks)) } : [];
  });
  const disks = files.filter((_, index) => !ibmTracks[index]).map(readDisk);
  if (loose.length > 0) looseDisks.value = loose;
  return disks;
}

export function insertDisk(drive: number, file: InputFile): void {
  for (const disk of readDisksOrList([file])) changeDisk(drive, disk);
  shownDrive.value = drive;
}

function boot(disk: Disk, others: Disk[] = []): void {
  const program = programFromDisk(disk);
  launch({ ...planLaunch(program), disks: [disk, ...others] }, program, 'desk');
}

export async function bootDriveZero(): Promise<void> {
  const disk = await diskIn(0);
  if (disk) boot(disk);
}

/** A disk that boots goes in drive 0 and does so. Any others go in the drives after it, or in empty ones. */
export function openDisks(files: InputFile[]): void {
  const disks = readDisksOrList(files);
  const system = disks.find(isBootable);
  const others = disks.filter((disk) => disk !== system);
  const empty = (machineView.value?.drives ?? []).flatMap(({ disk }, drive) => (disk ? [] : drive));
  if (disks.length > (system ? SHOWN_DRIVES : empty.length))
    throw new InputError('There are not enough empty drives for that. Eject a disk in the Disks pane.');
  for (const disk of others) checkFits(disk, 0, kindOf(system ?? others[0]), 'Open one kind at a time.');
  if (system) boot(system, others);
  else if (others.length > 0) {
    for (const [index, disk] of others.entries()) changeDisk(empty[index], disk);
    notify({
      topic: 'opened',
      tone: 'news',
      text: `${others[0].name} has no system on it to boot, so it has just been put in drive ${empty[0]}.`,
    });
  }
  if (disks.length > 0) shownDrive.value = system ? 0 : empty[0];
  showPane('Disks');
}
