// Tells a machine that someone has worked on from one that they have only looked at.
import { contentsOf, type DriveFile } from '../../machine/boards/cpm/drive.ts';
import type { Disk } from '../../machine/disk.ts';
import type { Input } from '../../machine/inputs.ts';
import type { MachineState } from '../../machine/state.ts';
import { sameBytes } from '../../support/bytes.ts';

export const disksOf = ({ floppy }: MachineState): Disk[] => floppy.drives.flatMap(({ disk }) => disk ?? []);

/** Whether an input puts something of the user's own into the machine. */
export function isWork(input: Input, { panel }: MachineState): boolean {
  switch (input.type) {
    case 'keys':
    case 'paste':
      return panel.power;
    case 'control':
      return input.down && input.control.startsWith('deposit') && panel.power && !panel.running;
    case 'reader':
      return input.settings.tape !== undefined;
    default:
      return ['poke', 'register', 'driveFiles', 'diskEdit'].includes(input.type);
  }
}

const sameDisk = (one: Disk, other: Disk): boolean =>
  one.tracks.length === other.tracks.length && one.tracks.every((track, at) => sameBytes(track, other.tracks[at]));

const sameFile = (one: DriveFile, other: DriveFile): boolean =>
  one.name === other.name && (one === other || sameBytes(contentsOf(one), contentsOf(other)));

/** Whether going from one machine to another leaves behind a changed disk, or a file that a program wrote to drive A. */
export function dropsChanges(before: MachineState, after: MachineState): boolean {
  return (
    disksOf(before).some((disk) => disk.changed && !disksOf(after).some((other) => sameDisk(disk, other))) ||
    before.cpm.files.some((file) => file.changed && !after.cpm.files.some((other) => sameFile(file, other)))
  );
}

/** A write replaces the track or the extent that it falls in. */
export const storedPieces = (state: MachineState): Uint8Array[] => [
  ...disksOf(state).flatMap(({ tracks }) => tracks),
  ...state.cpm.files.flatMap(({ extents }) => extents),
];

export class WorkWatch {
  /** The history's count of inputs just after the last one that was work. */
  lastWorkAt = 0;
  private byHand = false;
  /** Any piece not in here has been written since the machine began. */
  private unwritten = new WeakSet<Uint8Array>();

  constructor(private readonly state: MachineState) {}

  get worked(): boolean {
    return this.byHand || storedPieces(this.state).some((piece) => !this.unwritten.has(piece));
  }

  /** Starts afresh from the machine as it stands. */
  begin(worked: boolean): void {
    this.byHand = worked;
    this.unwritten = new WeakSet(storedPieces(this.state));
  }

  note(inputCount: number): void {
    this.byHand = true;
    this.lastWorkAt = inputCount;
  }
}
