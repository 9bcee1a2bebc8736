// The shape of a stored machine. Each board brings the shape of its own state.

import * as v from 'valibot';
import { CYCLE, STATUS_BIT } from '../cpu/state.ts';
import { MEMORY_BYTES, SERIAL_BOARDS } from '../machine/constants.ts';
import { KINDS } from '../machine/setup.ts';
import type { MachineState, Snapshot } from '../machine/state.ts';
import { byte, bytesOfLength, bytesSchema, count, flag, label, moment, wholeNumber, word } from '../support/schemas.ts';
import { setupSchema } from './setup-schema.ts';

/** No booked event lies further in the past than the longest instruction, with its wait states and a hold. */
const LATEST_EVENT_T_STATES = 128;

const statuses = [...Object.values(CYCLE), CYCLE.read & ~STATUS_BIT.memr, CYCLE.stackRead & ~STATUS_BIT.memr];
const pacing = v.object({ offers: count, glancingTStates: count, asksPlainly: flag });
const recorder = v.object({ on: flag, chunks: v.array(bytesSchema), latest: v.pipe(v.array(byte), v.maxLength(1023)) });
const terminal = v.object({
  follows: byte,
  typed: bytesSchema,
  pasted: bytesSchema,
  printed: count,
  pacing,
  habits: v.object({ greeting: label, greeted: flag }),
});

const stateSchema = v.object({
  // A board that came after the machine was saved starts as it would at power-on.
  ...Object.fromEntries(KINDS.map(([name, kind]) => [name, v.optional(kind.schema, () => kind.createState(0))])),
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
  terminal,
  secondTerminal: terminal,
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
}) as unknown as v.GenericSchema<MachineState>;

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
