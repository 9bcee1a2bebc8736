#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../support/input-error.ts';
import { addAsmCommand } from './asm.ts';
import { addDisasmCommand } from './disasm.ts';
import { addDiskCommand } from './disk.ts';
import { EXIT, reportFailure } from './exit-status.ts';
import { releaseLocks } from './locks.ts';
import { addProgramsCommand } from './programs.ts';
import { addRunCommand } from './run.ts';
import { addServeCommand } from './serve.ts';
import { addTapeCommand } from './tape.ts';

const program = new Command('toggle80')
  .description('An Altair 8800. Numbers may be written 255, 0xFF, 0FFh or 377q.')
  .version(version)
  .showHelpAfterError('(--help lists the options)')
  .exitOverride();
for (const add of [
  addRunCommand,
  addAsmCommand,
  addDisasmCommand,
  addTapeCommand,
  addDiskCommand,
  addProgramsCommand,
  addServeCommand,
])
  add(program);

// Losing either stream must not end the process, which may still have files to write.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
process.stdout.once('error', ({ code, message }: NodeJS.ErrnoException) => {
  // EPIPE means only that whoever was reading has had enough, as with `| head`.
  if (code !== 'EPIPE') reportFailure(`toggle80: cannot write to standard output: ${message}`);
});
process.on('exit', releaseLocks);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badUsage;
  else if (error instanceof InputError) reportFailure(error.message);
  else throw error;
} finally {
  releaseLocks();
}
