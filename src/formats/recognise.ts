import { assemble } from '../assembler/assemble.ts';
import { CompressedSound } from '../audio/read-wav.ts';
import type { Recording } from '../audio/recording.ts';
import { isOtherSound, isWav } from '../audio/signatures.ts';
import { InputError } from '../support/input-error.ts';
import { decodeText } from '../support/text.ts';
import { isDiskSize } from './disk-image.ts';
import { checkFileSize, LARGEST_PROGRAM_BYTES } from './file-size.ts';
import { looksLikeIntelHex } from './intel-hex.ts';
import { NotMitsTape, parseMitsTape } from './mits-tape.ts';
import { findPrintout, isRealSource } from './printed/find.ts';
import { isCuterTape } from './tape-cuter.ts';
import { hasRecordPair } from './tape-records.ts';
import { isBasicListing, isText, sampleOf } from './text-kinds.ts';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** The file was sound, and `bytes` are what was heard in it. */
  recording?: Recording;
}

export type FileKind = 'machine' | 'disk' | 'source' | 'hex' | 'binary' | 'com' | 'tape' | 'text' | 'printed';

const KINDS_BY_EXTENSION: Record<string, FileKind> = {
  dsk: 'disk',
  img: 'disk',
  imd: 'disk',
  asm: 'source',
  mac: 'source',
  a80: 'source',
  s: 'source',
  src: 'source',
  z80: 'source',
  inc: 'source',
  lib: 'source',
  hex: 'hex',
  ihx: 'hex',
  ihex: 'hex',
  bin: 'binary',
  rom: 'binary',
  com: 'com',
  tap: 'tape',
  ptp: 'tape',
  cas: 'tape',
  wav: 'tape',
  bas: 'text',
};

const FOREIGN_SIGNATURES: [string, string][] = [
  ['PK\x03\x04', 'a ZIP archive; open it by itself, or unpack it first'],
  ['\x1f\x8b\x08', 'a gzip archive; open it by itself, or unpack it first'],
  ['%PDF', 'a PDF document'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff\xe0', 'a JPEG picture'],
  ['GIF8', 'a GIF picture'],
  ['RIFF', 'a video, a picture or a damaged WAV'],
  ['\x7fELF', 'a program for a modern computer'],
  ['C64-TAPE', 'a Commodore 64 tape'],
  ['<!DOCTYPE', 'a web page; save the raw file instead'],
  ['<!doctype', 'a web page; save the raw file instead'],
  ['<html', 'a web page; save the raw file instead'],
];

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

export function kindByName(name: string): FileKind | undefined {
  const extension = extensionOf(name);
  if (extension === 't80') return 'machine';
  return Object.hasOwn(KINDS_BY_EXTENSION, extension) ? KINDS_BY_EXTENSION[extension] : undefined;
}

function isMitsTape(bytes: Uint8Array): boolean {
  try {
    return parseMitsTape(bytes).segments.length > 0;
  } catch (error) {
    // Tapes are often named .bin, and a damaged one must not be run as code.
    return !(error instanceof NotMitsTape) && hasRecordPair(bytes);
  }
}

function looksLikeSource(text: string): boolean {
  return /^(\w+:?)?[ \t]+(org|mvi|lxi|jmp|equ)[ \t]+\S/im.test(text);
}

function isPrinted(bytes: Uint8Array): boolean {
  const text = decodeText(bytes);
  if (!findPrintout(text)) return false;
  // A source may quote a table, in lines that are not assembled.
  return !(looksLikeSource(text) && isRealSource(assemble(text)));
}

/** Goes by the contents where they are unmistakable, since old files' names often mislead, and else by the name. */
export function recognise({ name, bytes, recording }: InputFile): FileKind {
  if (recording || isWav(bytes)) return 'tape';
  if (bytes.length > 0 && isOtherSound(name, bytes)) throw new CompressedSound('sound, but not a WAV');
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw new InputError('the file is empty');
  const head = String.fromCharCode(...bytes.subarray(0, 32)).trimStart();
  if (extensionOf(name) === 't80') return 'machine';
  const foreign = FOREIGN_SIGNATURES.find(([signature]) => head.startsWith(signature));
  if (foreign) throw new InputError(`this is ${foreign[1]}`);

  const extension = extensionOf(name);
  const named = kindByName(name);
  if (named === 'disk' || ((!named || named === 'binary') && isDiskSize(bytes.length) && !isText(bytes))) return 'disk';
  checkFileSize(bytes.length, LARGEST_PROGRAM_BYTES);
  if (named === 'hex' && isPrinted(bytes)) return 'printed';
  if (named && named !== 'binary' && named !== 'tape') return named;
  if (isMitsTape(bytes) || isCuterTape(bytes)) return 'tape';
  if (extension === 'wav') throw new InputError('this is named as a WAV, but does not begin like one');
  const text = sampleOf(bytes);
  if (looksLikeIntelHex(text)) return 'hex';
  const allText = isText(bytes);
  // A few bytes of code may spell a number, so a binary must have a whole line of them.
  const mayBePrinted = named
    ? named === 'binary' && allText && /\S\s+\S.*\n/.test(text)
    : allText || !text.includes('\0');
  if (mayBePrinted && isPrinted(bytes)) return 'printed';
  if (named) return named;
  if (['prn', 'lst'].includes(extension) && !isBasicListing(text) && !looksLikeSource(text))
    throw new InputError('this is named as a listing, but no addresses and bytes can be found in it');
  if (looksLikeSource(text)) return 'source';
  if (extension === 'txt' || (allText && isBasicListing(text))) return 'text';
  if (allText)
    throw new InputError('this is text, but not 8080 source, Intel HEX, a table of bytes or a BASIC listing');
  throw new InputError('this is not a kind of file that toggle80 opens; for raw 8080 code, name it .bin');
}

export function withExtension(name: string, extension: string): string {
  return `${name.replace(/\.[^.]*$/, '')}.${extension}`;
}
