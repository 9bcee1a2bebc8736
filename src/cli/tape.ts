import type { Command } from 'commander';
import { parseMitsTape } from '../formats/mits-tape.ts';
import { reportOn } from '../formats/tape-report.ts';
import { naming } from '../support/input-error.ts';
import { readInputFile } from './files.ts';
import { openImage, outputFile } from './open.ts';
import { addressOption, loadOption, type Output, outputOption } from './options.ts';
import { writeOutputs } from './outputs.ts';

interface TapeOptions {
  output?: Output;
  load?: number;
  start?: number;
}

function listOrConvert(path: string, { output, load, start }: TapeOptions): void {
  if (output) {
    const program = openImage(path, { load });
    writeOutputs([outputFile({ ...program, start: start ?? program.start }, output)]);
  } else process.stdout.write(naming(path, () => reportOn(parseMitsTape(readInputFile(path).bytes))));
}

export function addTapeCommand(program: Command): void {
  program
    .command('tape')
    .description("list a MITS tape's parts and checksums, or with -o convert between .tap, .hex and .bin")
    .argument('<file>')
    .addOption(outputOption())
    .addOption(loadOption())
    .option('--start <ADDR>', 'the start address to write', addressOption)
    .action(listOrConvert);
}
