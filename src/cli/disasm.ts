import type { Command } from 'commander';
import { disassemble } from '../assembler/disassemble.ts';
import { openImage } from './open.ts';
import { loadOption } from './options.ts';

export function addDisasmCommand(program: Command): void {
  program
    .command('disasm')
    .description('print source that assembles back to the same bytes')
    .argument('<file>', 'a .hex, .bin, .com or .tap file')
    .addOption(loadOption())
    .action(
      (path: string, options: { load?: number }) => void process.stdout.write(disassemble(openImage(path, options))),
    );
}
