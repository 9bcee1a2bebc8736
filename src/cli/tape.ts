import type { Command } from 'commander';
import { writeCassetteWav } from '../audio/write-wav.ts';
import { reportOnRecording, timing, withTimes } from '../formats/cassette.ts';
import { NotMitsTape, parseMitsTape } from '../formats/mits-tape.ts';
import { tapeOf } from '../formats/reader-tape.ts';
import { type InputFile, recognise } from '../formats/recognise.ts';
import { readCuterFiles, reportOnCuter } from '../formats/tape-cuter.ts';
import { reportOn } from '../formats/tape-report.ts';
import { InputError, naming } from '../support/input-error.ts';
import { isBundled, openImage, outputFile, readChosen } from './open.ts';
import { addressOption, loadOption, type Output, outputOption, readingOption } from './options.ts';
import { writeOutputs } from './outputs.ts';
import { sayDamage } from './recordings.ts';

interface TapeOptions {
  output?: Output;
  load?: number;
  reading?: string;
  start?: number;
}

function listParts(file: InputFile): void {
  const files = readCuterFiles(file.bytes);
  process.stdout.write(withTimes(files.length > 0 ? reportOnCuter(files) : reportOn(parseMitsTape(file.bytes)), file));
  const fault = files.find((each) => each.fault)?.fault;
  if (fault) throw new InputError(fault);
}

function list(file: InputFile): void {
  if (file.recording) process.stdout.write(`${reportOnRecording(file.recording)}\n`);
  try {
    timing(file, () => listParts(file));
  } catch (error) {
    if (!(error instanceof NotMitsTape && file.recording)) throw error;
    console.log('The bytes are neither a MITS tape nor a CUTER file.');
  }
}

/** Between sound and bytes a tape is copied exactly, whatever is on it. Anything else is read, and written afresh. */
function copyOf(file: InputFile, { format }: Output): Uint8Array | undefined {
  if (format === 'tap' && file.recording) return sayDamage(file).bytes;
  if (format === 'wav' && ['tape', 'text'].includes(recognise(file))) return writeCassetteWav(tapeOf(sayDamage(file)));
  return undefined;
}

function convert(path: string, output: Output, { load, reading, start }: TapeOptions): void {
  const chosen = isBundled(path) ? undefined : readChosen(path);
  const copy = chosen && start === undefined ? naming(path, () => copyOf(chosen.main, output)) : undefined;
  if (copy) writeOutputs([{ path: output.path, content: copy }]);
  else {
    const program = openImage(path, { load, reading }, chosen);
    writeOutputs([outputFile({ ...program, start: start ?? program.start }, output)]);
  }
}

export function addTapeCommand(program: Command): void {
  program
    .command('tape')
    .description("list a tape's parts and checksums, or with -o convert a .tap, .wav, .hex, .bin or printed program")
    .argument('<file>')
    .addOption(outputOption())
    .addOption(loadOption())
    .addOption(readingOption())
    .option('--start <ADDR>', 'the start address to write', addressOption)
    .action((path: string, options: TapeOptions) =>
      options.output ? convert(path, options.output, options) : naming(path, () => list(readChosen(path).main)),
    );
}
