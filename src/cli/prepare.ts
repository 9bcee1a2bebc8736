import { dirname } from 'node:path';
import { readDisk } from '../formats/disk-image.ts';
import { loadoutFor } from '../formats/loadout.ts';
import type { ReadOptions } from '../formats/program.ts';
import { tapeOf } from '../formats/reader-tape.ts';
import { extensionOf } from '../formats/recognise.ts';
import { readSavedMachine } from '../formats/saved-machine.ts';
import { fittedKind, misfitOf } from '../machine/boards/floppy-controllers.ts';
import type { SerialBoard } from '../machine/constants.ts';
import { kindOf } from '../machine/disk.ts';
import { Machine } from '../machine/machine.ts';
import { DEFAULT_SETUP, PIPED_SETUP } from '../machine/setup.ts';
import type { Wishes } from '../machine/setup-flags.ts';
import { concatBytes } from '../support/bytes.ts';
import { InputError } from '../support/input-error.ts';
import type { MountedImage } from './disk-homes.ts';
import { readInputFile } from './files.ts';
import { openImage, openProgram, readChosen } from './open.ts';
import { sayDamage } from './recordings.ts';
import type { Origin } from './results.ts';

export interface PrepareOptions extends ReadOptions {
  start?: number;
  reader?: SerialBoard;
  with?: string[];
  tape?: string[];
  disk?: string[];
  readOnly?: boolean;
  commandTail?: string;
}

export const isSavedMachine = (path: string): boolean => extensionOf(path) === 't80';

/** A saved machine goes on from where it was, even if it was stopped, with whatever the command line changes. */
function resume(
  machine: Machine,
  path: string,
  { start, reader }: PrepareOptions,
  { sense, ...setup }: Wishes,
  tapes: Uint8Array[],
): void {
  machine.restore(readSavedMachine(readInputFile(path)).snapshot);
  machine.apply({ type: 'pause' });
  machine.apply({ type: 'setup', setup: { ...machine.state.setup, ...setup } });
  if (sense !== undefined) machine.apply({ type: 'toggles', value: sense << 8 });
  if (start !== undefined) machine.apply({ type: 'register', register: 'pc', value: start });
  if (tapes.length > 0) {
    const board = reader ?? machine.terminal.port.board;
    machine.apply({
      type: 'reader',
      settings: { tape: concatBytes(tapes), board, position: 0, running: true, stopAt: null },
    });
  }
  machine.apply({ type: 'reader', settings: { realTime: false } });
  for (const down of [true, false]) machine.apply({ type: 'control', control: 'run', down });
}

/** Puts an image in the first empty drive. */
function mount(machine: Machine, path: string): MountedImage {
  const drive = machine.state.floppy.drives.findIndex(({ disk }) => !disk);
  if (drive < 0) throw new InputError(`${path}: all the drives are full`);
  const { main, members } = readChosen(path);
  const disk = readDisk(main);
  const misfit = misfitOf(kindOf(disk), drive, fittedKind(machine.state.floppy.drives));
  if (misfit) throw new InputError(`${path}: ${misfit}`);
  machine.apply({ type: 'disk', drive, disk });
  return { drive, path: main.name, isArchived: members !== undefined };
}

/** A machine that is set going on a file, or on a bundled program, and the files behind its disks and drive A. */
export function prepareMachine(
  path: string,
  options: PrepareOptions,
  wishes: Wishes,
): { machine: Machine; images: MountedImage[]; origin: Origin; ownFolder?: string } {
  const machine = new Machine();
  const images: MountedImage[] = [];
  let origin: Origin = { path };
  let ownFolder: string | undefined;
  const tapes = options.tape?.map((tape) => sayDamage(readChosen(tape).main)) ?? [];
  const nextTapes = tapes.map(tapeOf);
  const reader = options.reader ?? (tapes.some(({ recording }) => recording) ? 'acr' : undefined);
  if (isSavedMachine(path) && options.with)
    throw new InputError(`${path}: --with cannot be used with a saved machine, which has its own memory`);
  if (isSavedMachine(path)) resume(machine, path, { ...options, reader }, wishes, nextTapes);
  else {
    const program = openProgram(path, options);
    const setup = { ...DEFAULT_SETUP, ...(process.stdin.isTTY ? {} : PIPED_SETUP) };
    const others = options.with?.map((other) => openImage(other, { dialect: options.dialect })) ?? [];
    const beside = others.flatMap(({ segments }) => segments);
    const allWishes = Object.assign({}, ...others.map((other) => other.wishes), program.wishes);
    const loadout = loadoutFor(
      { ...program, wishes: allWishes, commandTail: options.commandTail },
      { ...options, reader, setup, wishes, nextTapes, beside },
    );
    machine.apply({ type: 'load', loadout });
    origin = { path, loaded: loadout.segments, assembly: program.assembly };
    const { isArchived } = program;
    for (const [drive, { name }] of loadout.disks?.entries() ?? [])
      images.push({ drive, path: isArchived ? name : path, isArchived });
    ownFolder = isArchived ? undefined : dirname(path);
  }
  for (const image of options.disk ?? []) images.push(mount(machine, image));
  return { machine, images, origin, ownFolder };
}
