import type { Command } from 'commander';
import type { DialectName } from '../assembler/dialects.ts';
import { writeListing } from '../assembler/listing.ts';
import { readSource } from '../formats/program.ts';
import { readInputFile } from './files.ts';
import { findInclude, outputFile } from './open.ts';
import { dialectOption, type Output, outputOption } from './options.ts';
import { writeOutputs } from './outputs.ts';

interface AsmOptions {
  output: Output;
  listing?: string;
  octal?: boolean;
  dialect?: DialectName;
}

function assembleFile(path: string, { output, listing, octal, dialect }: AsmOptions): void {
  const program = readSource(readInputFile(path), { dialect, findInclude });
  for (const warning of program.warnings) console.error(warning);
  if (program.segments.length === 0) console.error(`${path}: warning: it makes no bytes`);
  const listings =
    listing && program.assembly
      ? [{ path: listing, content: writeListing(program.assembly, octal ? 'octal' : 'hex') }]
      : [];
  writeOutputs([outputFile(program, output), ...listings]);
}

export function addAsmCommand(program: Command): void {
  program
    .command('asm')
    .description('assemble 8080 source')
    .argument('<source>')
    .addOption(outputOption().makeOptionMandatory())
    .option('--listing <FILE>', 'also write a listing, with T-states and symbols')
    .option('--octal', 'write the listing in octal')
    .addOption(dialectOption())
    .action(assembleFile);
}
