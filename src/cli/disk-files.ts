import { writeDisk } from '../formats/disk-image.ts';
import type { Machine } from '../machine/machine.ts';
import { InputError } from '../support/input-error.ts';
import { withFile } from './files.ts';
import { claimOutput, identityOf } from './outputs.ts';
import { checkWritable, targetOf, writeFiles } from './writer.ts';

export interface MountedImage {
  drive: number;
  path: string;
}

function checkAllDiffer(images: readonly MountedImage[]): void {
  const identities = images.map(({ path }) => identityOf(path));
  const repeat = images.find((_, index) => identities.indexOf(identities[index]) < index);
  if (repeat) throw new InputError(`${repeat.path}: it is in two drives, which would write over each other`);
}

/** An image that cannot be written is still good to run. */
function canBeWritten({ path }: MountedImage): boolean {
  try {
    withFile(path, () => checkWritable(targetOf(path)));
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`${error.message}; warning: changes to this disk will last only for this run`);
    return false;
  }
}

/** Keeps the image files in step with the disks in the machine's drives. */
export class DiskFiles {
  private readonly images: MountedImage[];

  constructor(
    private readonly machine: Machine,
    images: readonly MountedImage[],
  ) {
    checkAllDiffer(images);
    const advice = 'wait for that to end, or add --read-only';
    this.images = images
      .filter(canBeWritten)
      .map(({ drive, path }) => ({ drive, path: claimOutput(path, { updates: path, advice }) }));
  }

  writeBack(): void {
    for (const { drive, path } of this.images) {
      const { disk } = this.machine.state.floppy.drives[drive];
      if (!disk?.changed) continue;
      writeFiles([{ path, content: writeDisk(disk) }]);
      this.machine.apply({ type: 'diskMarks', drive, marks: { changed: false } });
    }
  }
}
