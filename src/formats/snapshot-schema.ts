// The shape of a stored machine. A change to any part's state is a change to this format, and needs a migration.

import * as v from 'valibot';
import { CYCLE, STATUS_BIT } from '../cpu/state.ts';
import { DRIVES } from '../machine/boards/dcdd.ts';
import { SECTOR_BYTES, TRACK_BYTES } from '../machine/disk.ts';
import { MEMORY_BYTES, SERIAL_BOARDS } from '../machine/setup.ts';
import type { MachineState, Snapshot } from '../machine/state.ts';
import { MOST_TRACKS } from './disk-image.ts';
import { setupSchema, wholeNumber } from './setup-schema.ts';

/** No booked event lies further in the past than the longest instruction. */
const LATEST_EVENT_T_STATES = 32;

const byte = wholeNumber(0, 0xff);
const word = wholeNumber(0, 0xffff);
const count = wholeNumber(0, 2 ** 52);
const moment = wholeNumber(-(2 ** 52), 2 ** 52);
const flag = v.boolean();
const label = v.pipe(v.string(), v.maxLength(4096));

export const bytesSchema: v.GenericSchema<Uint8Array> = v.instance(Uint8Array);
const bytesOfLength = (length: number): v.GenericSchema<Uint8Array> =>
  v.pipe(
    bytesSchema,
    v.check((bytes) => bytes.length === length, `it should hold ${length} bytes`),
  );

const statuses = [...Object.values(CYCLE), CYCLE.read & ~STATUS_BIT.memr, CYCLE.stackRead & ~STATUS_BIT.memr];
const pacing = v.object({ offers: count, glancingTStates: count, asksPlainly: flag });
const recorder = v.object({ on: flag, chunks: v.array(bytesSchema), latest: v.pipe(v.array(byte), v.maxLength(1023)) });
const uart = v.object({
  control: byte,
  received: byte,
  receiverFull: flag,
  overrun: v.picklist(['none', 'hidden', 'shown']),
  transmitterFull: flag,
  receivedAt: moment,
  polledAt: moment,
  pollingSince: moment,
});
const terminal = v.object({
  follows: byte,
  typed: bytesSchema,
  pasted: bytesSchema,
  printed: count,
  pacing,
  habits: v.object({ greeting: label, greeted: flag }),
});

const disk = v.object({
  name: label,
  tracks: v.pipe(v.array(bytesOfLength(TRACK_BYTES)), v.minLength(1), v.maxLength(MOST_TRACKS)),
  padding: bytesSchema,
  writeProtected: flag,
  changed: flag,
});
const drive = v.object({
  disk: v.nullable(disk),
  track: count,
  headLoaded: flag,
  settledAt: count,
  mayStepAt: count,
  usedAt: moment,
});
const floppy = v.object({
  drives: v.pipe(v.array(drive), v.length(DRIVES)),
  selected: v.nullable(wholeNumber(0, DRIVES - 1)),
  interruptOn: flag,
  pulsing: flag,
  readingSector: count,
  bytesRead: count,
  writing: v.nullable(
    v.pipe(
      v.object({ sector: count, bytes: v.array(byte), count }),
      v.check(
        (writing) => writing.bytes.length === Math.min(writing.count, SECTOR_BYTES),
        'its bytes and their count differ',
      ),
    ),
  ),
});

const stateSchema: v.GenericSchema<MachineState> = v.object({
  setup: setupSchema,
  cpu: v.object({
    ...v.entriesFromList(['a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'dataOut', 'opcode'], byte),
    ...v.entriesFromList(['sp', 'pc', 'address', 'wz'], word),
    inte: flag,
    supplied: flag,
    tStates: count,
    status: v.picklist(statuses),
    step: wholeNumber(0, 4),
  }),
  memory: v.object({ protectedBoards: word }),
  panel: v.object({
    ...v.entriesFromList(['power', 'running', 'stopHeld', 'resetHeld', 'stopOnce', 'changedByHand'], flag),
    toggles: word,
  }),
  vi: v.object({ control: byte, tickPending: flag, dividerStartedAt: count }),
  sio: uart,
  acr: uart,
  twoSio: uart,
  twoSioSecond: uart,
  cpm: v.object({ fitted: flag, readingLine: flag, missingCall: v.nullable(byte) }),
  terminal,
  secondTerminal: terminal,
  floppy,
  reader: v.object({
    name: label,
    tape: bytesSchema,
    board: v.picklist(SERIAL_BOARDS),
    position: count,
    running: flag,
    realTime: flag,
    stopAt: v.nullable(count),
    movedAt: moment,
    pacing,
  }),
  punch: recorder,
  cassette: recorder,
});

export const snapshotSchema: v.GenericSchema<Snapshot> = v.pipe(
  v.object({ state: stateSchema, timers: v.record(label, count), ram: bytesOfLength(MEMORY_BYTES) }),
  v.check(
    ({ state, timers }) => Object.values(timers).every((due) => due >= state.cpu.tStates - LATEST_EVENT_T_STATES),
    'an event is booked in the past',
  ),
  v.check(
    ({ state: { reader } }) => reader.position + Number(reader.running) <= reader.tape.length,
    'the reader is past the end of its tape',
  ),
);
