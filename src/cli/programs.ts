import type { Command } from 'commander';
import { findAmong } from '../assembler/includes.ts';
import { SHELF_SOURCES } from '../generated/shelf-sources.ts';
import { SHELF } from '../shelf/shelf.ts';
import { InputError } from '../support/input-error.ts';

function listOrPrint(name: string | undefined): void {
  if (name === undefined) {
    for (const entry of SHELF) console.log(`${entry.name.padEnd(12)}${entry.summary}`);
    return;
  }
  const source = [name, `${name}.asm`, `${name}.bas`].map((file) => findAmong(SHELF_SOURCES)(file, '')).find(Boolean);
  if (!source) throw new InputError(`${name}: there is no bundled program, listing or include file of that name`);
  process.stdout.write(source.text);
}

export function addProgramsCommand(program: Command): void {
  program
    .command('programs')
    .description('list the bundled programs, or print the source of one')
    .argument('[name]')
    .action(listOrPrint);
}
