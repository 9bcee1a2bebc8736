// Opening a file, for the page and the command alike: recognise it, decode it, and choose the wiring and bootstrap.
// Nothing here touches a machine, so a bad file leaves it as it was.
import { CPM_ENTRY_POINTS, CPM_PROGRAM_ADDRESS } from '../machine/boards/cpm-console.ts';
import type { Loadout } from '../machine/inputs.ts';
import type { Segment } from '../machine/memory.ts';
import { DEFAULT_SETUP, MEMORY_BYTES, type SerialBoard, type Setup } from '../machine/setup.ts';
import { asciiText, concatBytes } from '../support/bytes.ts';
import { InputError, naming } from '../support/input-error.ts';
import { counted, hexAddress } from '../support/numbers.ts';
import { planBoot } from './bootstrap.ts';
import { endOf, type Image, startOf } from './image.ts';
import { parseIntelHex } from './intel-hex.ts';
import { type MitsTape, parseMitsTape } from './mits-tape.ts';
import { type InputFile, recognise } from './recognise.ts';
import type { Wishes } from './setup-flags.ts';
import { decodeText } from './text.ts';

const TOP_BOARD = 0xf000;

export interface OpenOptions {
  /** The machine as its owner keeps it. The file's own wishes override this. */
  setup?: Setup;
  /** What the user asks for this time. It overrides the file's. */
  wishes?: Wishes;
  load?: number;
  start?: number;
  reader?: SerialBoard;
  /** Tapes that follow on the same reader. */
  nextTapes?: Uint8Array[];
}

/** A file's contents, decoded. */
export interface Program extends Image {
  name: string;
  /** The set-up that travels with it. */
  wishes: Wishes;
  warnings: string[];
  cpm?: boolean;
  tape?: MitsTape & { bytes: Uint8Array };
}

function placeBytes(bytes: Uint8Array, address: number): Segment[] {
  if (address + bytes.length > MEMORY_BYTES) {
    throw new InputError(
      `${counted(bytes.length, 'byte')} loaded at ${hexAddress(address)} would run past the top of 64K`,
    );
  }
  return [{ address, bytes }];
}

/** `load` places a file that holds no addresses of its own. */
export function readProgram(file: InputFile, load?: number): Program {
  const { name, bytes } = file;
  const plain = { name, wishes: {}, warnings: [] };
  return naming(name, () => {
    switch (recognise(file)) {
      case 'hex':
        return { ...plain, ...parseIntelHex(decodeText(bytes)) };
      case 'binary':
        return { ...plain, segments: placeBytes(bytes, load ?? 0) };
      case 'com':
        return { ...plain, segments: placeBytes(bytes, load ?? CPM_PROGRAM_ADDRESS), cpm: true };
      case 'tape': {
        const tape = parseMitsTape(bytes);
        return { ...plain, segments: tape.segments, start: tape.start, tape: { ...tape, bytes } };
      }
      case 'text':
        throw new InputError('this is text, not a program; start BASIC, then paste or pipe it in');
    }
  });
}

function checkFits(segments: Segment[], ramBytes: number, what: string): void {
  const top = Math.max(...segments.map(endOf));
  if (top > ramBytes)
    throw new InputError(`${what} reaches ${hexAddress(top - 1)}, but RAM ends at ${hexAddress(ramBytes - 1)}`);
}

/** MITS software sizes memory by writing upward until that fails, and some of it never stops if all 64K takes writes. */
function probesMemory({ segments }: Image): boolean {
  const below = segments.every((segment) => endOf(segment) <= TOP_BOARD);
  return below && segments.some(({ bytes }) => asciiText(bytes).includes('MEMORY SIZ'));
}

function bootTape({ tape }: Required<Pick<Program, 'tape'>>, loadout: Loadout, options: OpenOptions): Loadout {
  const { loader, bytes, endOffset } = tape;
  if (!loader) return loadout;
  const { setup, sense } = loadout;
  const plan = planBoot(loader, {
    reader: options.reader,
    sense,
    console: setup.console === 'auto' ? undefined : setup.console,
  });
  if (!plan) throw new InputError("this tape's loader cannot work with that reader, terminal board and sense switches");
  checkFits(
    [{ address: loader.page << 8, bytes: new Uint8Array(loader.length) }],
    setup.ramBytes,
    'its checksum loader',
  );
  const next = options.nextTapes ?? [];
  return {
    ...loadout,
    segments: [{ address: 0, bytes: plan.bootstrap }],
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

export function loadoutFor(program: Program, options: OpenOptions = {}): Loadout {
  return naming(program.name, () => {
    const { sense, ...setup } = { ...DEFAULT_SETUP, ...options.setup, ...program.wishes, ...options.wishes };
    const { name, tape, cpm, segments } = program;
    checkFits(segments, setup.ramBytes, 'the program');
    const reader = { name, running: true, realTime: false, position: 0, stopAt: null };
    const loadout: Loadout = {
      setup,
      sense,
      cpm,
      segments: cpm ? [CPM_ENTRY_POINTS, ...segments] : segments,
      start: options.start ?? startOf(program),
      protect: setup.ramBytes === MEMORY_BYTES && !cpm && probesMemory(program) ? TOP_BOARD : undefined,
    };
    if (tape?.loader) return bootTape({ tape }, { ...loadout, reader }, options);
    if (!options.nextTapes?.length) return loadout;
    return { ...loadout, reader: { ...reader, tape: concatBytes(options.nextTapes), board: options.reader ?? '2sio' } };
  });
}
