// Tells a machine that someone has worked on from one that they have only looked at.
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
      return input.type === 'poke' || input.type === 'register';
  }
}

const sameDisk = (one: Disk, other: Disk): boolean =>
  one.tracks.length === other.tracks.length && one.tracks.every((track, at) => sameBytes(track, other.tracks[at]));

/** Whether going from one machine to another leaves a changed disk behind. */
export function dropsChangedDisk(before: MachineState, after: MachineState): boolean {
  return disksOf(before).some((disk) => disk.changed && !disksOf(after).some((other) => sameDisk(disk, other)));
}

export class WorkWatch {
  /** The history's count of inputs just after the last one that was work. */
  lastWorkAt = 0;
  private byHand = false;
  /** A write replaces its track, so any track not in here has been written since the machine began. */
  private unwritten = new WeakSet<Uint8Array>();

  constructor(private readonly state: MachineState) {}

  get worked(): boolean {
    return this.byHand || disksOf(this.state).some(({ tracks }) => tracks.some((track) => !this.unwritten.has(track)));
  }

  /** Starts afresh from the machine as it stands. */
  begin(worked: boolean): void {
    this.byHand = worked;
    this.unwritten = new WeakSet(disksOf(this.state).flatMap(({ tracks }) => tracks));
  }

  note(inputCount: number): void {
    this.byHand = true;
    this.lastWorkAt = inputCount;
  }
}
