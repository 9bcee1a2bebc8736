import * as v from 'valibot';
import { byte, count, flag, moment, wholeNumber } from '../../support/schemas.ts';
import { CLOCK_HZ } from '../constants.ts';
import { type Disk, diskSchema, SECTOR_BYTES } from '../disk.ts';

export const DRIVES = 16;

export interface DriveState {
  disk: Disk | null;
  track: number;
  headLoaded: boolean;
  settledAt: number;
  mayStepAt: number;
  /** When a byte last passed, for the activity lamp. */
  usedAt: number;
}

export interface FloppyState {
  drives: DriveState[];
  selected: number | null;
  interruptOn: boolean;
  /** The sector pulse, as the interrupt line sees it. */
  pulsing: boolean;
  /** Which sector since time began is being read, and how many of its bytes have been. */
  readingSector: number;
  bytesRead: number;
  /** The sector being written: its number since time began, the first 137 bytes, and how many have been given. */
  writing: { sector: number; bytes: number[]; count: number } | null;
}

export function createFloppyState(): FloppyState {
  const drive = (): DriveState => ({
    disk: null,
    track: 0,
    headLoaded: false,
    settledAt: 0,
    mayStepAt: 0,
    usedAt: -CLOCK_HZ,
  });
  return {
    drives: Array.from({ length: DRIVES }, drive),
    selected: null,
    interruptOn: false,
    pulsing: false,
    readingSector: 0,
    bytesRead: 0,
    writing: null,
  };
}

const driveSchema = v.object({
  disk: v.nullable(diskSchema),
  track: count,
  headLoaded: flag,
  settledAt: count,
  mayStepAt: count,
  usedAt: moment,
});
export const floppySchema: v.GenericSchema<FloppyState> = v.object({
  drives: v.pipe(v.array(driveSchema), v.length(DRIVES)),
  selected: v.nullable(wholeNumber(0, DRIVES - 1)),
  interruptOn: flag,
  pulsing: flag,
  readingSector: count,
  bytesRead: count,
  writing: v.nullable(
    v.pipe(
      v.object({ sector: count, bytes: v.array(byte), count }),
      v.check(
        (writing) => writing.bytes.length === Math.min(writing.count, SECTOR_BYTES),
        'its bytes and their count differ',
      ),
    ),
  ),
});
