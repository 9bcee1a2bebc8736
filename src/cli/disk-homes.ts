// Decides where the changes to each disk in the machine are to go.

import { join, parse } from 'node:path';
import type { Machine } from '../machine/machine.ts';
import { baseName, hostNameOf } from '../support/cpm-files.ts';
import { InputError } from '../support/input-error.ts';
import { DiskFile } from './disk-file.ts';
import { complaintOf, withFile } from './files.ts';
import { HeldFile } from './held-file.ts';
import { identityOf } from './outputs.ts';
import { checkWritable, targetOf } from './writer.ts';

export interface MountedImage {
  drive: number;
  path: string;
  /** It is in an archive, which is never written to. */
  isArchived?: boolean;
}

function checkAllDiffer(images: readonly MountedImage[]): void {
  const identities = images.map(({ path }) => identityOf(path));
  const repeat = images.find((_, index) => identities.indexOf(identities[index]) < index);
  if (repeat) throw new InputError(`${repeat.path}: it is in two drives, which would write over each other`);
}

/** An image that cannot be written is still good to run. */
function canBeWritten({ path }: MountedImage): boolean {
  const complaint = complaintOf(() => withFile(path, () => checkWritable(targetOf(path))));
  if (complaint) console.error(`${complaint.message}; warning: changes to this disk will last only for this run`);
  return !complaint;
}

export function claimImages(machine: Machine, images: readonly MountedImage[]): DiskFile[] {
  checkAllDiffer(images.filter(({ isArchived }) => !isArchived));
  return images.flatMap((image) => {
    const { drive, path, isArchived } = image;
    const whyNoFile = `${path}: warning: drive ${drive} was written to, and an archive does not change`;
    if (isArchived) return new DiskFile(machine, drive, { name: hostNameOf(baseName(path)), whyNoFile });
    if (!canBeWritten(image)) return [];
    const file = new HeldFile(path, { updates: path, advice: 'wait for that to end, or add --read-only' });
    return new DiskFile(machine, drive, { file });
  });
}

/** The disks inside a saved machine have no images, so if it is not to be saved again each needs a new one. */
export function watchSavedDisks(machine: Machine, resumed: string, images: readonly MountedImage[]): DiskFile[] {
  const { dir, name } = parse(resumed);
  return machine.state.floppy.drives.flatMap(({ disk }, drive) => {
    if (!disk || images.some((image) => image.drive === drive)) return [];
    const whyNoFile = `${resumed}: warning: drive ${drive} was written to, and without --save this file does not change`;
    return new DiskFile(machine, drive, { name: join(dir, `${name}-drive${drive}.dsk`), whyNoFile });
  });
}
