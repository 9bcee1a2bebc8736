// Where the two floppy controllers differ. They answer on the same ports, so a machine has one or the other.
import { CLOCK_HZ } from '../constants.ts';
import { DISK_KINDS, type Disk, type DiskKind, kindOf } from '../disk.ts';
import { DRIVES } from './floppy-state.ts';

/** Times are in T-states, and those of bytes count from the start of their sector. */
export interface Controller {
  name: string;
  drives: number;
  sectors: number;
  sectorTime: number;
  firstRead: number;
  firstWrite: number;
  byteTime: number;
  stepTime: number;
  settleTime: number;
  /** Without this the motor always turns, and the head is loaded by command. */
  motor?: { spinUp: number; runsFor: number };
}

export const CONTROLLERS: Record<DiskKind, Controller> = {
  '8-inch disk': {
    name: '88-DCDD',
    drives: DRIVES,
    sectors: DISK_KINDS['8-inch disk'].sectors,
    // Six turns a second.
    sectorTime: CLOCK_HZ / 6 / DISK_KINDS['8-inch disk'].sectors,
    firstRead: 280,
    firstWrite: 560,
    byteTime: 64,
    stepTime: 20_000,
    settleTime: 80_000,
  },
  minidisk: {
    name: '88-MDS',
    drives: 4,
    sectors: DISK_KINDS.minidisk.sectors,
    sectorTime: CLOCK_HZ / 5 / DISK_KINDS.minidisk.sectors,
    firstRead: 1000,
    firstWrite: 2000,
    byteTime: 128,
    stepTime: 100_000,
    settleTime: 100_000,
    motor: { spinUp: CLOCK_HZ, runsFor: 6.4 * CLOCK_HZ },
  },
};

/** The first disk in the drives chooses the controller. */
export function fittedKind(drives: readonly { disk: Disk | null }[]): DiskKind | undefined {
  for (const { disk } of drives) if (disk) return kindOf(disk);
  return undefined;
}

/** Why a disk may not go in that drive, beside the `fitted` kind in the others. */
export function misfitOf(kind: DiskKind, drive: number, fitted: DiskKind = kind): string | undefined {
  const { name, drives } = CONTROLLERS[fitted];
  if (kind !== fitted)
    return `this ${kind} needs the ${CONTROLLERS[kind].name}, but the machine has the ${name} for its ${fitted}s, and the two controllers use the same ports`;
  return drive < drives ? undefined : `the ${name} has only ${drives} drives`;
}

export const startOf = ({ sectorTime }: Controller, sector: number): number => Math.ceil(sector * sectorTime);

/** Which sector since time began is passing. */
export function sectorAt(controller: Controller, tStates: number): number {
  const sector = Math.floor(tStates / controller.sectorTime);
  // The division can round to either side of a boundary.
  if (startOf(controller, sector + 1) <= tStates) return sector + 1;
  return startOf(controller, sector) > tStates ? sector - 1 : sector;
}
