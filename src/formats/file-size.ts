import { InputError } from '../support/input-error.ts';

/** No file that we read whole is larger. */
const LARGEST_FILE_BYTES = 48 * 2 ** 20;

/** The limit for all but disks and saved machines. */
export const LARGEST_PROGRAM_BYTES = 4 * 2 ** 20;

/** A WAV is read in slices. */
export const LARGEST_WAV_BYTES = 2048 * 2 ** 20;

export function checkFileSize(size: number, largest = LARGEST_FILE_BYTES): void {
  if (size > largest) {
    throw new InputError(`at ${size.toLocaleString('en-US')} bytes it is over the limit of ${largest / 2 ** 20} MB`);
  }
}
