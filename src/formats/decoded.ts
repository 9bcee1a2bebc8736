// What every reader of files gives, and the steps that they share.

import type { Assembly } from '../assembler/assemble.ts';
import type { DriveFile } from '../machine/boards/cpm/drive.ts';
import { CPM_PROGRAM_ADDRESS } from '../machine/boards/cpm/layout.ts';
import { MEMORY_BYTES } from '../machine/constants.ts';
import type { Disk } from '../machine/disk.ts';
import { endOf, type Image } from '../machine/image.ts';
import type { Segment } from '../machine/memory.ts';
import type { Wishes } from '../machine/setup-flags.ts';
import { InputError } from '../support/input-error.ts';
import { hexAddress } from '../support/numbers.ts';
import type { MitsTape } from './mits-tape.ts';

/** A file's contents, decoded. */
export interface Program extends Image {
  name: string;
  /** The set-up that travels with it. */
  wishes: Wishes;
  /** Each is a whole message, with its place. */
  warnings: string[];
  cpm?: boolean;
  /** For a CP/M program: the files of its drive A, and what follows its name on the command line. */
  driveFiles?: DriveFile[];
  commandTail?: string;
  /** Keys to be given to it as it asks for them. */
  typed?: Uint8Array;
  tape?: MitsTape & { bytes: Uint8Array; wasSound?: boolean };
  assembly?: Assembly;
  /** To be booted from drive 0. The program itself is then the boot PROM. */
  disk?: Disk;
  /** For the drives after it. */
  otherDisks?: Disk[];
}

export const warningsAbout = (name: string, warnings: string[]): string[] =>
  warnings.map((warning) => `${name}: warning: ${warning}`);

/** The gaps are kept, and a start address that lies among the bytes moves with them. */
export function moveTo({ segments, start }: Image, lowest: number): Image {
  const [from, to] = [segments[0].address, endOf(segments[segments.length - 1])];
  const shift = lowest - from;
  if (to + shift > MEMORY_BYTES) {
    const span = `${hexAddress(from)} to ${hexAddress(to - 1)}`;
    throw new InputError(`its bytes, from ${span}, would run past the top of 64K if moved to ${hexAddress(lowest)}`);
  }
  return {
    segments: segments.map(({ address, bytes }) => ({ address: address + shift, bytes })),
    start: start !== undefined && start >= from && start < to ? start + shift : start,
  };
}

/** Code that begins at 0100h and calls 0005h, where it has put nothing, was written for CP/M. */
export function expectsCpm([first]: Segment[]): boolean {
  const callsBdos = (opcode: number, at: number, bytes: Uint8Array): boolean =>
    (opcode === 0xcd || opcode === 0xc3) && bytes[at + 1] === 5 && bytes[at + 2] === 0;
  return first?.address === CPM_PROGRAM_ADDRESS && first.bytes.some(callsBdos);
}
