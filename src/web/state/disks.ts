import { isBootable, readDisk } from '../../formats/disk-image.ts';
import { programFromDisk } from '../../formats/program.ts';
import type { InputFile } from '../../formats/recognise.ts';
import { misfitOf } from '../../machine/boards/floppy-controllers.ts';
import { type Disk, type DiskKind, kindOf } from '../../machine/disk.ts';
import { InputError } from '../../support/input-error.ts';
import { SHOWN_DRIVES } from '../worker/view.ts';
import { machineView, saveMachine, send } from './connection.ts';
import { launch, planLaunch } from './launch.ts';
import { notify } from './notices.ts';
import { showPane } from './views.ts';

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
  const disks = files.map(readDisk);
  const system = disks.find(isBootable);
  const others = disks.filter((disk) => disk !== system);
  const empty = (machineView.value?.drives ?? []).flatMap(({ disk }, drive) => (disk ? [] : drive));
  if (disks.length > (system ? SHOWN_DRIVES : empty.length))
    throw new InputError('There are not enough empty drives for that. Eject a disk in the Disks pane.');
  for (const disk of others) checkFits(disk, 0, kindOf(system ?? others[0]), 'Open one kind at a time.');
  if (system) boot(system, others);
  else {
    for (const [index, disk] of others.entries()) changeDisk(empty[index], disk);
    notify({
      topic: 'opened',
      tone: 'news',
      text: `${others[0].name} has no system on it to boot, so it has just been put in drive ${empty[0]}.`,
    });
  }
  showPane('Disks');
}
