// The second half of opening a file, for the page and the command alike: choosing the wiring and the bootstrap.
// Nothing here touches a machine, so a program that does not fit leaves it as it was.

import { findSystemBase, systemSegments } from '../machine/boards/cpm/layout.ts';
import { promMemory } from '../machine/boards/prom.ts';
import { MEMORY_BYTES, type SerialBoard } from '../machine/constants.ts';
import { endOf, type Image, startOf } from '../machine/image.ts';
import type { Loadout } from '../machine/inputs.ts';
import type { Segment } from '../machine/memory.ts';
import { asksMemorySize, TOP_BOARD } from '../machine/memory-sizing.ts';
import { DEFAULT_SETUP, type Setup } from '../machine/setup.ts';
import type { Wishes } from '../machine/setup-flags.ts';
import { concatBytes } from '../support/bytes.ts';
import { InputError, naming } from '../support/input-error.ts';
import { hexAddress } from '../support/numbers.ts';
import { planBoot } from './bootstrap.ts';
import { commandSegment } from './cpm-command.ts';
import type { Program } from './program.ts';

export interface OpenOptions {
  /** The machine as its owner keeps it. The file's own wishes override this. */
  setup?: Setup;
  /** What the user asks for this time. It overrides the file's. */
  wishes?: Wishes;
  start?: number;
  reader?: SerialBoard;
  /** Tapes that follow on the same reader. */
  nextTapes?: Uint8Array[];
  /** Other programs, to lie in memory under this one. */
  beside?: Segment[];
}

function checkFits(segments: Segment[], { ramBytes, rom }: Setup, what: string): void {
  const isInProm = (segment: Segment): boolean =>
    promMemory(rom).some(({ start, end }) => Math.max(segment.address, ramBytes) >= start && endOf(segment) <= end);
  const top = segments
    .filter((segment) => !isInProm(segment))
    .reduce((highest, segment) => Math.max(highest, endOf(segment)), 0);
  if (top > ramBytes)
    throw new InputError(`${what} reaches ${hexAddress(top - 1)}, but RAM ends at ${hexAddress(ramBytes - 1)}`);
}

/** What can be seen to size memory gets an end to find from the start. `MemorySizing` catches the rest as they try. */
function probesMemory({ segments }: Image): boolean {
  const below = segments.every((segment) => endOf(segment) <= TOP_BOARD);
  return below && segments.some(({ bytes }) => asksMemorySize(bytes));
}

function bootTape({ tape }: Required<Pick<Program, 'tape'>>, loadout: Loadout, options: OpenOptions): Loadout {
  const { loader, bytes, endOffset } = tape;
  if (!loader) return loadout;
  const { setup, sense } = loadout;
  // A recording plays through the cassette board, unless the switches are there to name another.
  const playsCassette = tape.wasSound && (loader.ignoresSwitches || sense === undefined);
  const plan = planBoot(loader, {
    reader: options.reader ?? (playsCassette ? 'acr' : undefined),
    sense,
    console: setup.console === 'auto' ? undefined : setup.console,
  });
  if (!plan) throw new InputError("this tape's loader cannot work with that reader, terminal board and sense switches");
  checkFits([{ address: loader.page << 8, bytes: new Uint8Array(loader.length) }], setup, 'its checksum loader');
  const next = options.nextTapes ?? [];
  return {
    ...loadout,
    segments: [...(options.beside ?? []), { address: 0, bytes: plan.bootstrap }],
    start: 0,
    sense: plan.sense,
    reader: {
      ...loadout.reader,
      tape: next.length ? concatBytes([bytes.subarray(0, endOffset), ...next]) : bytes,
      board: plan.reader,
      // One stray byte before the leader would be stored as code.
      position: loader.leaderOffset,
      stopAt: next.length ? null : endOffset,
    },
  };
}

function underCpm({ segments, driveFiles, commandTail }: Program, loadout: Loadout, beside: Segment[]): Loadout {
  const { ramBytes, rom } = loadout.setup;
  const taken = loadout.segments.map((segment) => ({ start: segment.address, end: endOf(segment) }));
  const base = findSystemBase(segments[0], [...taken, ...promMemory(rom)], ramBytes);
  return {
    ...loadout,
    cpm: { base, files: driveFiles },
    segments: [commandSegment(commandTail), ...beside, ...systemSegments(base), ...segments],
  };
}

export function loadoutFor(program: Program, options: OpenOptions = {}): Loadout {
  return naming(program.name, () => {
    const { sense, ...setup } = { ...DEFAULT_SETUP, ...options.setup, ...program.wishes, ...options.wishes };
    const { name, tape, cpm, disk, segments } = program;
    if (segments.length === 0) throw new InputError('it makes no bytes, so there is nothing to run');
    if (!disk) checkFits(segments, setup, 'the program');
    const { beside = [] } = options;
    checkFits(beside, setup, 'what is loaded with it');
    const reader = { name, running: true, realTime: false, position: 0, stopAt: null };
    const bare: Loadout = {
      setup,
      sense,
      typed: program.typed,
      disks: disk && [disk, ...(program.otherDisks ?? [])],
      segments: [...beside, ...segments],
      start: options.start ?? startOf(program),
      protect:
        setup.ramBytes === MEMORY_BYTES && !cpm && probesMemory({ segments: [...beside, ...segments] })
          ? TOP_BOARD
          : undefined,
    };
    const loadout = cpm ? underCpm(program, bare, beside) : bare;
    if (tape?.loader) return bootTape({ tape }, { ...loadout, reader }, options);
    if (!options.nextTapes?.length) return loadout;
    return { ...loadout, reader: { ...reader, tape: concatBytes(options.nextTapes), board: options.reader ?? '2sio' } };
  });
}
