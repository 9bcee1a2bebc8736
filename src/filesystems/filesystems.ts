// Finds out which system's files a disk holds.
import { readDisk } from '../formats/disk-image.ts';
import type { InputFile } from '../formats/recognise.ts';
import { RECORD_BYTES } from '../support/cpm-files.ts';
import { InputError } from '../support/input-error.ts';
import { type CpmDirectory, FREE, readCpmDirectory } from './cpm-directory.ts';
import { hasForeignLayout, IBM_TRACK_BYTES, IBM_TRACKS, type Tracks } from './cpm-formats.ts';
import type { Directory } from './directory.ts';
import { readMitsDirectory } from './mits-directory.ts';

const IBM_BYTES = IBM_TRACKS * IBM_TRACK_BYTES;

/** The tracks of an IBM 3740 image. Some tools leave off those that were never written. */
export function ibmTracksOf(bytes: Uint8Array): Tracks | undefined {
  const { length } = bytes;
  if (length > IBM_BYTES || length < IBM_TRACK_BYTES || length % RECORD_BYTES !== 0) return undefined;
  const tracks = Array.from({ length: IBM_TRACKS }, (_, track) =>
    bytes.subarray(track * IBM_TRACK_BYTES, (track + 1) * IBM_TRACK_BYTES),
  );
  if (length === IBM_BYTES) return tracks;
  const { files, faults } = readCpmDirectory(tracks);
  return files.length > 0 && faults.length === 0 ? tracks : undefined;
}

export const tracksOf = (file: InputFile): Tracks => ibmTracksOf(file.bytes) ?? readDisk(file).tracks;

/** A disk that has been reused may have the remains of another system's directory. */
export function readDirectory(tracks: Tracks): Directory {
  const cpm = readCpmDirectory(tracks);
  const isSound = cpm.faults.length === 0;
  if (isSound && cpm.files.length > 0) return cpm;
  const mits = cpm.format.medium === 'IBM 3740' ? undefined : readMitsDirectory(tracks);
  if (mits?.files.length) return mits;
  if (cpm.files.filter(({ size }) => size > 0).length > cpm.nonsense / 2) return cpm;
  if (mits && (!isSound || cpm.bytes.every((byte) => byte === FREE))) return mits;
  if (isSound && hasForeignLayout(tracks, cpm.format))
    throw new InputError("its tracks are not laid out as any Altair CP/M's are, so its directory cannot be found");
  if (isSound) return cpm;
  throw new InputError(`it has no directory of CP/M, Disk BASIC or Altair DOS, or a damaged one: ${cpm.faults[0]}`);
}

export function readWritableDirectory(tracks: Tracks): CpmDirectory {
  const directory = readDirectory(tracks);
  if (directory.isWritable) return directory as CpmDirectory;
  const kind = directory.system === 'CP/M' ? 'an IBM 3740 image' : `a ${directory.system} disk`;
  throw new InputError(`it is ${kind}, whose files can only be listed and copied out`);
}
