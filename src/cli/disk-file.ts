import { writeDisk } from '../formats/disk-image.ts';
import type { Disk } from '../machine/disk.ts';
import type { Machine } from '../machine/machine.ts';
import { reportFailure } from './exit-status.ts';
import { complaintOf } from './files.ts';
import { ChangedFromOutside, type HeldFile } from './held-file.ts';
import { rescue, writeElsewhere } from './rescue.ts';

const RETRY_MS = 1000;

/** Where a disk's changes go: into its image or, if it has none, into a new one named after `name`. */
export type DiskHome = { file: HeldFile } | { name: string; whyNoFile: string };

/** Sees that the changes to one disk reach a file, whatever goes wrong with the one that they are meant for. */
export class DiskFile {
  private readonly name: string;
  /** The file, or the reason why a new one must be found. */
  private file: HeldFile | string;
  /** A write replaces its track, so comparing these with the disk's own shows whether there is anything to do. */
  private keptTracks: Uint8Array[];
  private hasWritten = false;
  private failing = false;
  private retry: NodeJS.Timeout | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly drive: number,
    home: DiskHome,
  ) {
    [this.name, this.file] = 'file' in home ? [home.file.path, home.file] : [home.name, home.whyNoFile];
    this.keptTracks = [...this.disk().tracks];
  }

  writeBack(): void {
    if (this.retry || !this.isBehind()) return;
    const failure = this.tryToWrite();
    if (!failure) return;
    if (!this.failing) console.error(`${failure}; warning: the disk's changes are not saved yet, and will be retried`);
    this.failing = true;
    this.retry = setTimeout(() => {
      this.retry = undefined;
      this.writeBack();
    }, RETRY_MS).unref();
  }

  finish(): void {
    clearTimeout(this.retry);
    if (!this.isBehind() && !this.wasOverwritten()) return;
    const failure = this.tryToWrite();
    if (failure) reportFailure(`${failure}; the changed disk ${rescue(this.name, writeDisk(this.disk()))}`);
  }

  /** Nothing takes a disk out during a run. */
  private disk(): Disk {
    return this.machine.state.floppy.drives[this.drive].disk as Disk;
  }

  private isBehind(): boolean {
    return this.disk().tracks.some((track, index) => track !== this.keptTracks[index]);
  }

  /** What was written back earlier is lost too if the file has been replaced since. */
  private wasOverwritten(): boolean {
    const { file } = this;
    return this.hasWritten && typeof file !== 'string' && complaintOf(() => file.checkUnchanged()) !== undefined;
  }

  /** Gives the reason if it fails. */
  private tryToWrite(): string | undefined {
    const { file } = this;
    const content = writeDisk(this.disk());
    if (typeof file === 'string') {
      const moved = writeElsewhere(this.name, content);
      if (!moved) return file;
      console.error(`${file}; the changed disk is kept in ${moved.path} instead`);
      this.file = moved;
    } else {
      const complaint = complaintOf(() => file.write(content));
      if (complaint instanceof ChangedFromOutside) {
        reportFailure(complaint.message);
        this.file = `${file.path}: it is left as it is`;
        return this.tryToWrite();
      }
      if (complaint) return complaint.message;
      if (this.failing) console.error(`${file.path}: the disk's changes are now saved`);
    }
    this.keptTracks = [...this.disk().tracks];
    this.hasWritten = true;
    this.failing = false;
    this.machine.apply({ type: 'diskMarks', drive: this.drive, marks: { changed: false } });
    return undefined;
  }
}
