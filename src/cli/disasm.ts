import type { Command } from 'commander';
import { disassemble } from '../assembler/disassemble.ts';
import type { ReadOptions } from '../formats/program.ts';
import { openImage } from './open.ts';
import { loadOption, readingOption } from './options.ts';

export function addDisasmCommand(program: Command): void {
  program
    .command('disasm')
    .description('print source that assembles back to the same bytes')
    .argument('<file>', 'a .hex, .bin, .com or .tap file, or a printed table or listing')
    .addOption(loadOption())
    .addOption(readingOption())
    .action((path: string, options: ReadOptions) => void process.stdout.write(disassemble(openImage(path, options))));
}
