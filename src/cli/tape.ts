import type { Command } from 'commander';
import { parseMitsTape } from '../formats/mits-tape.ts';
import { reportOn } from '../formats/tape-report.ts';
import { naming } from '../support/input-error.ts';
import { readInputFile } from './files.ts';
import { openImage, outputFile } from './open.ts';
import { addressOption, loadOption, type Output, outputOption, readingOption } from './options.ts';
import { writeOutputs } from './outputs.ts';

interface TapeOptions {
  output?: Output;
  load?: number;
  reading?: string;
  start?: number;
}

function listOrConvert(path: string, { output, load, reading, start }: TapeOptions): void {
  if (output) {
    const program = openImage(path, { load, reading });
    writeOutputs([outputFile({ ...program, start: start ?? program.start }, output)]);
  } else process.stdout.write(naming(path, () => reportOn(parseMitsTape(readInputFile(path).bytes))));
}

export function addTapeCommand(program: Command): void {
  program
    .command('tape')
    .description("list a MITS tape's parts and checksums, or with -o convert a .tap, .hex, .bin or printed program")
    .argument('<file>')
    .addOption(outputOption())
    .addOption(loadOption())
    .addOption(readingOption())
    .option('--start <ADDR>', 'the start address to write', addressOption)
    .action(listOrConvert);
}
