import type { Command } from 'commander';
import { writeSavedMachine } from '../formats/saved-machine.ts';
import { readChoice, readNumber, SETUP_FLAGS, type Wishes } from '../formats/setup-flags.ts';
import { recording } from '../machine/devices/recorder.ts';
import { MAX_SPEED } from '../machine/pace.ts';
import { SERIAL_BOARDS } from '../machine/setup.ts';
import { InputError } from '../support/input-error.ts';
import { DiskFiles } from './disk-files.ts';
import { drive } from './drive.ts';
import { addressOption, dialectOption, loadOption, repeatable, usage } from './options.ts';
import { claimOutput } from './outputs.ts';
import { isSavedMachine, type PrepareOptions, prepareMachine } from './prepare.ts';
import { writeFiles } from './writer.ts';

interface RunOptions extends PrepareOptions {
  speed?: number;
  maxCycles?: number;
  record?: string;
  save?: string;
  stats?: boolean;
}

function readSpeed(text: string): number {
  if (text.toLowerCase() === 'max') return MAX_SPEED;
  const megahertz = /^[\d.]+$/.test(text) ? Number(text) : readNumber(text, Number.MAX_SAFE_INTEGER);
  if (!(megahertz > 0)) throw new InputError('the speed is a number of MHz above 0, or max');
  return megahertz * 1e6;
}

async function run(path: string, options: RunOptions, wishes: Wishes): Promise<void> {
  const { machine, images } = prepareMachine(path, options, wishes);
  const { record, save } = options;
  // Finding out only at the end that these cannot be written would lose the whole run.
  if (record !== undefined) claimOutput(record);
  if (save !== undefined) claimOutput(save, { updates: isSavedMachine(path) ? path : undefined });
  const diskFiles = new DiskFiles(machine, options.readOnly ? [] : images);
  const ending = new AbortController();
  for (const [signal, number] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 })) {
    process.once(signal, () => {
      process.exitCode = 128 + number;
      ending.abort();
    });
  }
  await drive(machine, { ...options, keepFiles: () => diskFiles.writeBack(), stop: ending.signal });
  if (record) writeFiles([{ path: record, content: recording(machine.state.cassette) }]);
  if (save) writeFiles([{ path: save, content: writeSavedMachine({ snapshot: machine.snapshot(), transcripts: [] }) }]);
  const { missingCall } = machine.state.cpm;
  if (missingCall !== null) {
    console.error(`${path}: warning: it made CP/M call ${missingCall}, and only the console calls are provided`);
  }
  if (options.stats) console.error(`${machine.tStates} T-states`);
}

export function addRunCommand(program: Command): void {
  const wishes: Wishes = {};
  const command = program
    .command('run')
    .description('run a program, with standard input and output as its terminal')
    .argument('<file>', 'an .asm, .hex, .bin, .com, .tap, .dsk or .t80 file, or the name of a bundled program')
    .addOption(loadOption())
    .addOption(dialectOption())
    .option('--start <ADDR>', "where to start (default: the file's start address, or its lowest)", addressOption)
    .option('--speed <MHZ>', 'the clock, or max (default: 2)', usage(readSpeed))
    .option(
      '--max-cycles <N>',
      'end after this many T-states',
      usage((text) => readNumber(text, Number.MAX_SAFE_INTEGER)),
    )
    .option(
      '--reader <BOARD>',
      'the board that reads tape: sio, 2sio or acr',
      usage((text) => readChoice(text, SERIAL_BOARDS)),
    )
    .option('--tape <NEXT>', 'a tape to follow on the reader (repeatable)', repeatable)
    .option('--disk <FILE>', 'a disk image for the next empty drive (repeatable)', repeatable)
    .option('--read-only', 'keep changes to disks out of their files')
    .option('--record <FILE>', 'at the end, save what was sent to the cassette')
    .option('--save <FILE>', 'at the end, save the whole machine as a .t80 file')
    .option('--stats', 'report the T-states used, at the end');
  for (const [name, { argument, help, read }] of Object.entries(SETUP_FLAGS)) {
    command.option(
      `--${name} <${argument}>`,
      help,
      usage((text) => Object.assign(wishes, read(text, wishes))),
    );
  }
  command.action((path: string, options: RunOptions) => run(path, options, wishes));
}
