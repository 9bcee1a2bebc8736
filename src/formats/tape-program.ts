// The program on a tape, whether that is MITS's or CUTER's, and whether it comes as bytes or as sound.

import { asciiText } from '../support/bytes.ts';
import { counted } from '../support/numbers.ts';
import { damageWarnings, heard, timing, withTimes } from './cassette.ts';
import { type Program, warningsAbout } from './decoded.ts';
import { NotMitsTape, parseMitsTape } from './mits-tape.ts';
import type { InputFile } from './recognise.ts';
import { type CuterFile, chooseCuterFile, readCuterFiles } from './tape-cuter.ts';
import { readLabel } from './tape-label.ts';

type Contents = Omit<Program, 'name'>;

/** Microsoft BASIC's CSAVE begins with three of these, and then the program's one-letter name. */
const CSAVE_MARK = 0xd3;
const MOST_OPENING_STRAYS = 8;

function csaveNameIn(bytes: Uint8Array): string | undefined {
  const at = bytes.subarray(0, MOST_OPENING_STRAYS + 1).indexOf(CSAVE_MARK);
  if (at < 0 || bytes[at + 1] !== CSAVE_MARK || bytes[at + 2] !== CSAVE_MARK) return undefined;
  return /^[ -~]$/.exec(asciiText(bytes.subarray(at + 3, at + 4)))?.[0];
}

function cuterProgram(files: CuterFile[]): Contents {
  const { file, warnings } = chooseCuterFile(files);
  const { address, bytes, start } = file;
  // Many were saved with the start address left at 0, to be started by hand.
  const startsInside = start >= address && start < address + bytes.length;
  return { segments: [{ address, bytes }], start: startsInside ? start : address, wishes: {}, warnings };
}

function mitsProgram({ bytes, recording }: InputFile): Contents {
  const tape = { ...parseMitsTape(bytes), bytes, wasSound: recording !== undefined };
  const wishes = readLabel(tape.comment);
  if (tape.loader) tape.loader.ignoresSwitches = wishes !== undefined;
  return { segments: tape.segments, start: tape.start, wishes: wishes ?? {}, warnings: tape.warnings, tape };
}

function contentsOf(file: InputFile): Contents {
  const files = readCuterFiles(file.bytes);
  if (files.length > 0) return cuterProgram(files);
  try {
    return mitsProgram(file);
  } catch (error) {
    if (!(error instanceof NotMitsTape)) throw error;
    const saved = csaveNameIn(file.bytes);
    if (saved) throw new NotMitsTape(`it is a program that BASIC saved, to be read with CLOAD "${saved}"`);
    if (!file.recording) throw error;
    const count = counted(file.bytes.length, 'byte');
    throw new NotMitsTape(`what can be heard in it, ${count}, is neither a MITS tape nor a CUTER file`);
  }
}

export function readTape(given: InputFile): Program {
  const file = heard(given);
  const { name } = file;
  const contents = timing(file, () => contentsOf(file));
  const warnings = contents.warnings.map((warning) => withTimes(warning, file));
  return { ...contents, name, warnings: [...damageWarnings(file), ...warningsAbout(name, warnings)] };
}
