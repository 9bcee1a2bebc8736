// Finds the leader and the checksum loader at the head of a MITS tape.
import { OPCODES } from '../cpu/opcodes.ts';
import { InputError } from '../support/input-error.ts';
import { BLANK_BYTES, damagedRecordAt, RECORD } from './tape-records.ts';

const SHORTEST_LEADER = 4;
const SHORTEST_LOADER = 0x20;
/** A capture may begin with a few bytes of noise from where the tape was threaded or the modem locked on. */
const LONGEST_NOISE = 64;
/** How many stray bytes in a row a leader may have, and how many such breaks. */
const LONGEST_BREAK = 8;
const MOST_BREAKS = 32;

export interface ChecksumLoader {
  /** Where the tape must start: past the last stray byte, which the bootstrap would store as code. */
  leaderOffset: number;
  /** Of the loader's first byte on the tape. */
  offset: number;
  /** The leader's value, which is also the loader's length. */
  length: number;
  page: number;
  /** Ours does: it finds the board from the bootstrap. */
  ignoresSwitches?: boolean;
}

const isJumpOrCall = (opcode: number): boolean =>
  (opcode & 0xc7) === 0xc2 || (opcode & 0xc7) === 0xc4 || opcode === 0xc3 || opcode === 0xcd;

/** The tape does not say where its loader belongs, but the loader's own jumps do. */
function pageOf(code: Uint8Array): number | undefined {
  const votes = new Array<number>(256).fill(0);
  for (let at = 0; at + 2 < code.length; at++) {
    if (isJumpOrCall(code[at]) && code[at + 1] < code.length) votes[code[at + 2]]++;
  }
  const most = Math.max(...votes);
  return most >= 3 ? votes.indexOf(most) : undefined;
}

/** How many of its jumps land on an instruction. Code that is out by a byte scores far lower. */
function soundJumps(code: Uint8Array, page: number): number {
  const starts = new Set<number>();
  for (let at = 0; at < code.length; at += OPCODES[code[at]].length) starts.add(at);
  return [...starts].filter((at) => isJumpOrCall(code[at]) && code[at + 2] === page && starts.has(code[at + 1])).length;
}

export function runLength(bytes: Uint8Array, offset: number): number {
  let end = offset;
  while (end < bytes.length && bytes[end] === bytes[offset]) end++;
  return end - offset;
}

/** The places where the leader that begins at `start` may end, given that stray bytes may lie in it or at its end. */
function leaderEnds(bytes: Uint8Array, start: number): Pick<ChecksumLoader, 'leaderOffset' | 'offset'>[] {
  const ends: Pick<ChecksumLoader, 'leaderOffset' | 'offset'>[] = [];
  for (let [leaderOffset, breaks] = [start, 0]; breaks <= MOST_BREAKS; breaks++) {
    const offset = leaderOffset + runLength(bytes, leaderOffset);
    // No loader begins with a run of the leader's value, so the leader has not ended before this one.
    if (offset - leaderOffset >= SHORTEST_LEADER) ends.length = 0;
    ends.push({ leaderOffset, offset });
    const strays = bytes.subarray(offset, offset + LONGEST_BREAK + 1).indexOf(bytes[start]);
    if (strays !== 1) ends.push({ leaderOffset: offset + 1, offset: offset + 1 });
    if (strays < 0) break;
    leaderOffset = offset + strays;
  }
  return ends;
}

function loaderAfter(bytes: Uint8Array, start: number): ChecksumLoader | undefined {
  const length = bytes[start];
  let best: ChecksumLoader | undefined;
  let bestScore = -1;
  for (const end of leaderEnds(bytes, start)) {
    const code = bytes.subarray(end.offset, end.offset + length).toReversed();
    const page = pageOf(code);
    if (page === undefined) continue;
    const score = soundJumps(code, page);
    if (score > bestScore) [best, bestScore] = [{ ...end, length, page }, score];
  }
  return best;
}

function longRunIsNear(bytes: Uint8Array, offset: number, reach: number): boolean {
  const near = bytes.subarray(offset, offset + reach + SHORTEST_LEADER);
  return near.some((_, at) => runLength(near, at) >= SHORTEST_LEADER);
}

/** A tape for a monitor begins with a record. A mere stray byte would have leader after it. */
function beginsRecord(bytes: Uint8Array, offset: number): boolean {
  const next = bytes[offset + 1];
  if (next >= SHORTEST_LOADER && runLength(bytes, offset + 1) > SHORTEST_LEADER) return false;
  return (
    bytes[offset] === RECORD.name || bytes[offset] === RECORD.load || damagedRecordAt(bytes, offset, true) !== undefined
  );
}

/** The checksum loader, if the tape has one, and the offset at which its leader first begins. */
export function findLoader(bytes: Uint8Array): { loader: ChecksumLoader; start: number } | undefined {
  let noise = 0;
  for (let offset = 0; offset < bytes.length && noise <= LONGEST_NOISE; ) {
    const value = bytes[offset];
    const run = runLength(bytes, offset);
    const end = offset + run;
    const isBlank = BLANK_BYTES.includes(value);
    if (noise === 0 && !isBlank && run < SHORTEST_LEADER && beginsRecord(bytes, offset)) return undefined;
    // Rubouts are a leader only if code comes straight after them.
    const mayLead = !isBlank || (bytes[end] && !longRunIsNear(bytes, end, SHORTEST_LEADER));
    if (run >= SHORTEST_LEADER && value >= SHORTEST_LOADER && mayLead) {
      if (end + value > bytes.length && noise === 0 && !isBlank) {
        const part = end < bytes.length ? 'checksum loader' : 'leader';
        throw new InputError(`the tape ends at offset ${bytes.length}, inside its ${part}`);
      }
      const loader = loaderAfter(bytes, offset);
      if (loader) return { loader, start: offset };
    }
    if (!isBlank) noise += run;
    offset = end;
  }
  return undefined;
}
