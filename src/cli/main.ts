#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../support/input-error.ts';
import { addAsmCommand } from './asm.ts';
import { addDisasmCommand } from './disasm.ts';
import { releaseLocks } from './locks.ts';
import { addProgramsCommand } from './programs.ts';
import { addRunCommand } from './run.ts';
import { addServeCommand } from './serve.ts';
import { addTapeCommand } from './tape.ts';

const EXIT = { badInput: 1, badUsage: 2 };

const program = new Command('toggle80')
  .description('An Altair 8800. Numbers may be written 255, 0xFF, 0FFh or 377q.')
  .version(version)
  .showHelpAfterError('(--help lists the options)')
  .exitOverride();
for (const add of [addRunCommand, addAsmCommand, addDisasmCommand, addTapeCommand, addProgramsCommand, addServeCommand])
  add(program);

// Whoever was reading has had enough, as with `| head`.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`toggle80: cannot write to standard output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : EXIT.badInput);
});

process.on('exit', releaseLocks);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badUsage;
  else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = EXIT.badInput;
  } else throw error;
} finally {
  releaseLocks();
}
