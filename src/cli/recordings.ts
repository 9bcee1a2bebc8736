import { closeSync, openSync, readSync } from 'node:fs';
import type { ByteSource } from '../audio/read-wav.ts';
import { isWav, SIGNATURE_BYTES } from '../audio/signatures.ts';
import { damageWarnings, decodeWav, fileOfRecording } from '../formats/cassette.ts';
import type { InputFile } from '../formats/recognise.ts';
import { filesRead, readInputFile, statsOfInput, withFile } from './files.ts';

function sourceOfFile(descriptor: number, size: number): ByteSource {
  let buffer = new Uint8Array(0);
  const read: ByteSource['read'] = (offset, length) => {
    if (buffer.length < length) buffer = new Uint8Array(length);
    return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
  };
  return { size, read };
}

function readIfWav(path: string): InputFile | undefined {
  const stats = statsOfInput(path);
  // A pipe can be read only once, and only in order.
  if (!stats.isFile()) return undefined;
  const descriptor = openSync(path, 'r');
  try {
    const source = sourceOfFile(descriptor, Number(stats.size));
    if (!isWav(source.read(0, SIGNATURE_BYTES))) return undefined;
    filesRead.push({ path, stats });
    return fileOfRecording(path, decodeWav(source));
  } finally {
    closeSync(descriptor);
  }
}

/** For a file that may be a tape. A WAV on disk is read in slices, and comes back as the bytes that are heard in it. */
export function readOrHear(path: string): InputFile {
  return withFile(path, () => readIfWav(path)) ?? readInputFile(path);
}

/** For a tape whose bytes are used as they are, so that nothing else will speak of its damage. */
export function sayDamage(file: InputFile): InputFile {
  for (const warning of damageWarnings(file)) console.error(warning);
  return file;
}
