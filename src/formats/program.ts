// The first half of opening a file, for the page and the command alike: recognising and decoding it.

import { type AssembleOptions, type Assembly, assemble } from '../assembler/assemble.ts';
import { formatDiagnostic } from '../assembler/diagnostics.ts';
import { CPM_PROGRAM_ADDRESS } from '../machine/boards/cpm/layout.ts';
import { BOOT_PROMS } from '../machine/boot-proms.ts';
import { MEMORY_BYTES } from '../machine/constants.ts';
import { type Disk, kindOf } from '../machine/disk.ts';
import { PROM_ADDRESS, type Segment } from '../machine/memory.ts';
import { InputError, naming } from '../support/input-error.ts';
import { counted, hexAddress } from '../support/numbers.ts';
import { decodeText } from '../support/text.ts';
import { expectsCpm, moveTo, type Program, warningsAbout } from './decoded.ts';
import { bootRefusalOf, isBootable, readDisk, wishesOf } from './disk-image.ts';
import { checkFileSize, LARGEST_PROGRAM_BYTES } from './file-size.ts';
import { parseIntelHex } from './intel-hex.ts';
import { isRealSource } from './printed/find.ts';
import { readPrintedProgram } from './printed/printed.ts';
import { type FileKind, type InputFile, recognise } from './recognise.ts';
import { readTape } from './tape-program.ts';
import { isText, sampleOf } from './text-kinds.ts';

export { type Program, readTape };

export interface ReadOptions extends Omit<AssembleOptions, 'name'> {
  /** Places a file that holds no addresses of its own, or moves a HEX file's lowest address. */
  load?: number;
  /** The id of the reading to take, where printed numbers have several. */
  reading?: string;
}

/** Shorter code may be printable by chance. */
const SHORTEST_SURE_TEXT = 24;

function doubtsAboutCode({ name, bytes }: InputFile): string[] {
  const surelyText = isText(bytes) && sampleOf(bytes).length >= Math.max(SHORTEST_SURE_TEXT, bytes.length / 4);
  return warningsAbout(name, surelyText ? ['this looks like text, but its name has it taken for 8080 code'] : []);
}

/** CP/M 3 puts a page that begins with RET before a program that has system extensions, so that CP/M 2 does nothing. */
function doubtsAboutCom({ name, bytes }: InputFile): string[] {
  const hasHeader = bytes[0] === 0xc9 && bytes.length > 0x100;
  return warningsAbout(name, hasHeader ? ['it is for CP/M 3, and ends at once on CP/M 2.2'] : []);
}

function placeBytes(bytes: Uint8Array, address: number): Segment[] {
  if (address + bytes.length > MEMORY_BYTES) {
    throw new InputError(
      `${counted(bytes.length, 'byte')} loaded at ${hexAddress(address)} would run past the top of 64K`,
    );
  }
  return [{ address, bytes }];
}

export function programFromAssembly(name: string, assembly: Assembly): Program {
  const { ok, segments, start, wishes, diagnostics } = assembly;
  const messages = diagnostics.map(formatDiagnostic);
  if (!isRealSource(assembly)) {
    const pointer =
      'this is a printed program (a listing or a table of bytes), not source. Open it under a name such as program.txt, or convert it with `toggle80 tape program.txt -o program.hex`';
    throw new InputError([`${name}: ${pointer}`, ...messages.slice(0, 1)].join('\n'));
  }
  if (!ok) throw new InputError(messages.join('\n'));
  return { name, segments, start, wishes, warnings: messages, cpm: expectsCpm(segments), assembly };
}

export function readSource({ name, bytes }: InputFile, options: ReadOptions): Program {
  naming(name, () => checkFileSize(bytes.length, LARGEST_PROGRAM_BYTES));
  return programFromAssembly(name, assemble(decodeText(bytes), { ...options, name }));
}

export function programFromDisk(disk: Disk): Program {
  const { name } = disk;
  if (!isBootable(disk)) throw new InputError(`${name}: ${bootRefusalOf(disk)}`);
  return {
    name,
    segments: [{ address: PROM_ADDRESS, bytes: BOOT_PROMS[kindOf(disk)] }],
    wishes: wishesOf(disk),
    warnings: [],
    disk,
  };
}

function readAs(kind: FileKind, file: InputFile, options: ReadOptions): Program {
  const { name, bytes } = file;
  const plain = { name, wishes: {}, warnings: [] };
  if (kind === 'source') return readSource(file, options);
  return naming(name, () => {
    switch (kind) {
      case 'hex': {
        const { warnings, ...image } = parseIntelHex(decodeText(bytes));
        const { segments, start } = options.load === undefined ? image : moveTo(image, options.load);
        return {
          ...plain,
          segments,
          start,
          cpm: expectsCpm(segments),
          warnings: warningsAbout(name, warnings),
        };
      }
      case 'printed':
        return readPrintedProgram(name, decodeText(bytes), options);
      case 'binary':
        return { ...plain, segments: placeBytes(bytes, options.load ?? 0), warnings: doubtsAboutCode(file) };
      case 'com':
        return {
          ...plain,
          segments: placeBytes(bytes, options.load ?? CPM_PROGRAM_ADDRESS),
          cpm: true,
          warnings: [...doubtsAboutCode(file), ...doubtsAboutCom(file)],
        };
      case 'tape':
        return readTape(file);
      case 'disk':
        return programFromDisk(readDisk(file));
      case 'machine':
        throw new InputError('this is a whole saved machine, not a program; open it by itself');
      case 'text':
        throw new InputError('this is text, not machine code; a BASIC listing can only be run');
    }
  });
}

export function readProgram(file: InputFile, options: ReadOptions = {}): Program {
  const kind = naming(file.name, () => recognise(file));
  const program = readAs(kind, file, options);
  if (options.load !== undefined && ['source', 'tape', 'disk'].includes(kind))
    program.warnings.push(...warningsAbout(file.name, [`a ${kind} gives its own addresses, so --load is not used`]));
  if (options.reading !== undefined && kind !== 'printed')
    program.warnings.push(...warningsAbout(file.name, ['this is not a printed program, so --reading is not used']));
  return program;
}
