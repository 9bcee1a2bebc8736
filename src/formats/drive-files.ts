import {
  DRIVE_BYTES,
  type DriveFile,
  driveFile,
  fitsDrive,
  MOST_ENTRIES,
  withFiles,
} from '../machine/boards/cpm/drive.ts';
import { baseName, cpmNameOf } from '../support/cpm-files.ts';
import { InputError } from '../support/input-error.ts';
import { forCpm } from './cpm-text.ts';
import type { InputFile } from './recognise.ts';

// Not a constant, since the first number put in a locale's form loads its data, which would slow every start.
export const driveLimit = (): string =>
  `drive A holds ${DRIVE_BYTES / 1024}K in at most ${MOST_ENTRIES.toLocaleString('en-US')} files`;

export function checkFitsDrive(files: readonly DriveFile[]): void {
  if (!fitsDrive(files)) throw new InputError(`these files do not fit: ${driveLimit()}`);
}

/** The files as the stand-in for CP/M holds them. A warning names those that no CP/M program could ask for. */
export function toDriveFiles(files: readonly InputFile[]): { driveFiles: DriveFile[]; warnings: string[] } {
  const driveFiles: DriveFile[] = [];
  const leftOut: string[] = [];
  for (const file of files) {
    const name = cpmNameOf(file.name);
    if (name) driveFiles.push(driveFile(name, forCpm(name, file.bytes)));
    else leftOut.push(baseName(file.name));
    checkFitsDrive(driveFiles);
  }
  const warning = `Left off drive A, since CP/M's names have up to eight letters and then three: ${leftOut.slice(0, 10).join(', ')}.`;
  return { driveFiles: withFiles([], driveFiles), warnings: leftOut.length > 0 ? [warning] : [] };
}
