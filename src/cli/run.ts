import type { Command } from 'commander';
import { keysToRun } from '../diagnosis/basic-trials.ts';
import type { BasicListing } from '../formats/basic-listing.ts';
import { SERIAL_BOARDS } from '../machine/constants.ts';
import type { Machine } from '../machine/machine.ts';
import { MAX_SPEED } from '../machine/pace.ts';
import { proveRest } from '../machine/rest-proof.ts';
import { readChoice, readNumber, SETUP_FLAGS, type Wishes } from '../machine/setup-flags.ts';
import { InputError } from '../support/input-error.ts';
import { CpmFolder } from './cpm-folder.ts';
import type { DiskFile } from './disk-file.ts';
import { claimImages, watchSavedDisks } from './disk-homes.ts';
import { drive } from './drive.ts';
import { claimEndFiles, type EndFileOptions } from './end-files.ts';
import { runToAnyEnd } from './ending.ts';
import { openListing } from './open.ts';
import { addressOption, dialectOption, loadOption, readingOption, repeatable, usage } from './options.ts';
import { isSavedMachine, type PrepareOptions, prepareMachine } from './prepare.ts';
import { type AddressRange, describeHalt, dumpMemory, readRange, startChecking, startExamining } from './results.ts';
import { readScreenshotName } from './screenshot.ts';

interface RunOptions extends PrepareOptions, EndFileOptions {
  basic?: string;
  folder?: string;
  speed?: number;
  maxCycles?: number;
  stats?: boolean;
  check?: boolean;
  dump?: AddressRange[];
}

function readSpeed(text: string): number {
  if (text.toLowerCase() === 'max') return MAX_SPEED;
  const megahertz = /^[\d.]+$/.test(text) ? Number(text) : readNumber(text, Number.MAX_SAFE_INTEGER);
  if (!(megahertz > 0)) throw new InputError('the speed is a number of MHz above 0, or max');
  return megahertz * 1e6;
}

/** A saved machine or an archive brings its own drive A, and so has no folder of its own. */
function openFolder(
  machine: Machine,
  path: string,
  { folder, save, readOnly }: RunOptions,
  ownFolder?: string,
): CpmFolder {
  const unwritten = save === undefined ? 'drop' : 'save';
  return new CpmFolder(machine, {
    program: path,
    folder: folder ?? ownFolder,
    changes: folder === undefined || readOnly ? unwritten : 'write',
  });
}

/** The machine is already set going on the BASIC at `path`. */
function typeIn(machine: Machine, path: string, { name, text }: BasicListing): void {
  const bytes = keysToRun(machine.snapshot(), text);
  if (!bytes) {
    const advice = 'If it is one, it may need --start or --sense';
    throw new InputError(`${path}: it does not answer as a BASIC would, so ${name} is not typed into it. ${advice}`);
  }
  machine.apply({ type: 'paste', bytes });
}

async function run(file: string, options: RunOptions, wishes: Wishes, command: Command): Promise<void> {
  const listing = options.basic === undefined ? undefined : openListing(file);
  const path = options.basic ?? file;
  const { machine, images, origin, ownFolder } = prepareMachine(path, options, wishes);
  if (listing) typeIn(machine, path, listing);
  const resumed = isSavedMachine(path) ? path : undefined;
  const { fitted: isCpm } = machine.state.cpm;
  if (options.commandTail && (!isCpm || resumed))
    command.error(`error: too many arguments: only a CP/M program that is starting can take "${options.commandTail}"`);
  if (options.folder !== undefined && !isCpm)
    console.error(`${path}: warning: this is not a CP/M program, so --folder is not used`);
  const endSteps = await claimEndFiles(machine, options, resumed);
  const diskFiles: (DiskFile | CpmFolder)[] = options.readOnly ? [] : claimImages(machine, images);
  if (isCpm) diskFiles.push(openFolder(machine, path, options, ownFolder));
  if (resumed && !options.readOnly && options.save === undefined)
    diskFiles.push(...watchSavedDisks(machine, resumed, images));
  const keepFiles = (): void => {
    for (const file of diskFiles) file.writeBack();
  };
  const check = options.check ? startChecking(machine, origin) : undefined;
  const examine = startExamining(machine, origin);
  const afterOutput = (): void => {
    check?.();
    examine(false);
  };
  const printedBefore = machine.state.terminal.printed;
  await runToAnyEnd(
    (stop) => drive(machine, { ...options, keepFiles, afterOutput, stop }),
    [...diskFiles.map((file) => () => file.finish()), ...endSteps],
  );
  examine(true);
  if (machine.halted && machine.state.terminal.printed === printedBefore && proveRest(machine))
    console.error(describeHalt(machine, origin));
  for (const range of options.dump ?? []) console.error(dumpMemory(machine, range));
  if (options.stats) console.error(`${machine.tStates} T-states`);
}

export function addRunCommand(program: Command): void {
  const wishes: Wishes = {};
  const command = program
    .command('run')
    .description('run a program, with standard input and output as its terminal')
    .argument(
      '<file>',
      "an .asm, .bas, .hex, .bin, .com, .tap, .wav, .dsk, .t80 or .zip file, or a bundled program's name",
    )
    .argument('[arguments...]', 'for a CP/M program, the rest of its command line')
    .addOption(loadOption())
    .addOption(readingOption())
    .addOption(dialectOption())
    .option('--basic <FILE>', 'the BASIC to type a listing into (default: bigbasic)')
    .option('--with <FILE>', 'another program to load too (repeatable)', repeatable)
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
    .option('--folder <DIR>', "a CP/M program's drive A, which it may change (default: its own folder, unchanged)")
    .option('--read-only', 'keep changes to disks out of their files')
    .option('--record <FILE>', 'at the end, save what was sent to the cassette, as bytes or as a .wav')
    .option('--save <FILE>', 'at the end, save the whole machine as a .t80 file')
    .option(
      '--screenshot <FILE>',
      "at the end, save the video board's picture as .png or .txt",
      usage(readScreenshotName),
    )
    .option('--check', 'warn of whatever would not work on a real Altair')
    .option('--dump <START-END>', 'at the end, show that memory (repeatable)', (text, earlier: AddressRange[] = []) => [
      ...earlier,
      usage(readRange)(text),
    ])
    .option('--stats', 'report the T-states used, at the end');
  for (const [name, { argument, help, read }] of Object.entries(SETUP_FLAGS)) {
    command.option(
      `--${name} <${argument}>`,
      help,
      usage((text) => Object.assign(wishes, read(text, wishes))),
    );
  }
  command.action((path: string, words: string[], options: RunOptions) =>
    run(path, { ...options, commandTail: words.join(' ') }, wishes, command),
  );
}
