import { chmodSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readDisk, writeDisk } from '../formats/disk-image.ts';
import type { Machine } from '../machine/machine.ts';
import { InputError } from '../support/input-error.ts';
import { readInputFile, withFile } from './files.ts';
import { checkWritable } from './writer.ts';

/** Keeps the image files in step with the disks in the machine's drives. */
export class DiskFiles {
  /** By drive; nothing for a disk that lives only in the machine. */
  private readonly paths: (string | undefined)[] = [];
  private readonly mounted = new Set<string>();

  constructor(
    private readonly machine: Machine,
    private readonly readOnly: boolean,
  ) {}

  /** Puts an image in the first empty drive. */
  mount(path: string): void {
    const drive = this.machine.state.floppy.drives.findIndex(({ disk }) => !disk);
    if (drive < 0) throw new InputError(`${path}: all the drives are full`);
    this.machine.apply({ type: 'disk', drive, disk: readDisk(readInputFile(path)) });
    this.tie(drive, path);
  }

  /** Has the disk in a drive written back to a file. */
  tie(drive: number, path: string): void {
    if (this.readOnly) return;
    const real = realpathSync(path);
    if (this.mounted.has(real)) throw new InputError(`${path}: it is in two drives, which would write over each other`);
    this.mounted.add(real);
    try {
      for (const each of [real, dirname(real)]) checkWritable(each);
      if ((statSync(real).mode & 0o222) === 0) throw new InputError(`${path}: it is marked read-only`);
      this.paths[drive] = real;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.error(`${error.message}; warning: changes to this disk will last only for this run`);
    }
  }

  /** A finished copy is renamed into place, so the file is whole whenever the process dies. */
  writeBack(): void {
    for (const [drive, path] of this.paths.entries()) {
      const { disk } = this.machine.state.floppy.drives[drive];
      if (!path || !disk?.changed) continue;
      const draft = join(dirname(path), `.${basename(path)}.saving`);
      withFile(path, () => {
        writeFileSync(draft, writeDisk(disk));
        chmodSync(draft, statSync(path).mode);
        renameSync(draft, path);
      });
      this.machine.apply({ type: 'diskMarks', drive, marks: { changed: false } });
    }
  }
}
