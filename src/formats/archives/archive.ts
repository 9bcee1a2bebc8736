// ZIP, gzip and tar archives as lists of files. Nothing in one is ever written to disk.
import { baseName } from '../../support/cpm-files.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { checkFileSize } from '../file-size.ts';
import { gunzipUpTo, isGzip } from '../inflate.ts';
import { extensionOf, type InputFile } from '../recognise.ts';
import { LARGEST_UNPACKED_BYTES, type Member, textIn, tidyName, tooLarge } from './member.ts';
import { isTar, readTar } from './tar.ts';
import { isZip, readZip } from './zip.ts';

const GZIP = { flags: 3, hasExtra: 4, hasName: 8, name: 10, longestName: 256 };
/** What macOS and Windows add to a folder. */
const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;

/** A saved machine is gzipped too. */
export const isArchive = ({ name, bytes }: InputFile): boolean =>
  extensionOf(name) !== 't80' && (isZip(bytes) || isGzip(bytes) || isTar(bytes));

/** The archive's own name comes first, since a user may have put a wrong one right. */
function nameInGzip({ name, bytes }: InputFile): string {
  const outer = baseName(name).replace(/\.gz$/i, '');
  const hasName = (bytes[GZIP.flags] & (GZIP.hasExtra | GZIP.hasName)) === GZIP.hasName;
  const inner = baseName(tidyName(textIn(bytes.subarray(GZIP.name, GZIP.name + GZIP.longestName))));
  return hasName && inner && !extensionOf(outer) ? inner : outer;
}

function readGzip(file: InputFile): Member[] {
  const bytes = gunzipUpTo(file.bytes, LARGEST_UNPACKED_BYTES);
  if (bytes === 'too large') throw tooLarge();
  if (typeof bytes === 'string') throw new InputError('this gzip archive is damaged or cut short');
  return isTar(bytes) ? readTar(bytes) : [{ name: nameInGzip(file), size: bytes.length, bytes }];
}

/** In the order of their names. */
export function readArchive(file: InputFile): Member[] {
  const { name, bytes } = file;
  return naming(name, () => {
    checkFileSize(bytes.length);
    const all = isZip(bytes) ? readZip(name, bytes) : isGzip(bytes) ? readGzip(file) : readTar(bytes);
    const members = all.filter((member) => !LITTER.test(member.name));
    if (members.length === 0) throw new InputError('this archive holds no files');
    return members.sort((one, other) => one.name.localeCompare(other.name, 'en'));
  });
}

/** The files of an archive, or any other file by itself. */
export const unpacked = (file: InputFile): Member[] =>
  isArchive(file) ? readArchive(file) : [{ ...file, size: file.bytes.length }];
