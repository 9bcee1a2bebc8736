// How stored machines are described, and which of them are listed or let go.

import CRC32 from 'crc-32';
import type { SavedMachine } from '../../../formats/saved-machine.ts';
import type { MachineState } from '../../../machine/state.ts';
import { titleOf } from '../../../shelf/shelf.ts';
import { asciiText, NO_BYTES } from '../../../support/bytes.ts';
import { plainTextOf } from '../../../support/sheet.ts';
import { disksOf } from '../../worker/work.ts';
import type { DeskSummary } from './formats.ts';

export const MOST_RECENT_MACHINES = 100;
/** These are kept only so that a reload or Back can return to them. */
const MOST_UNWORKED_DESKS = 8;
const LAST_LINES = 4;
const LAST_BYTES = 4096;
const LINE_LENGTH = 80;
const CLEAR_SCREEN = '\x1b[2J';

const checksumOf = (pieces: Uint8Array[]): number => pieces.reduce((sum, piece) => CRC32.buf(piece, sum), 0);

function changesIn(state: MachineState): DeskSummary['changedDisks'] {
  const disks = disksOf(state).filter(({ changed }) => changed);
  const written = state.cpm.files.filter(({ changed }) => changed).flatMap(({ extents }) => extents);
  return [
    ...disks.map(({ name, tracks }) => ({ name, checksum: checksumOf(tracks) })),
    ...(written.length > 0 ? [{ name: 'drive A', checksum: checksumOf(written) }] : []),
  ];
}

export function summarise(machine: SavedMachine): Pick<DeskSummary, 'name' | 'lastLines' | 'changedDisks'> {
  const printed = asciiText((machine.transcripts[0] ?? NO_BYTES).subarray(-LAST_BYTES));
  const lines = plainTextOf(printed.slice(Math.max(0, printed.lastIndexOf(CLEAR_SCREEN)))).split('\n');
  return {
    name: machine.program ? titleOf(machine.program.name) : 'Front panel',
    lastLines: lines
      .filter((line) => line !== '')
      .slice(-LAST_LINES)
      .map((line) => line.slice(0, LINE_LENGTH)),
    changedDisks: changesIn(machine.snapshot.state),
  };
}

export function holdsOnlyCopy(desk: DeskSummary, all: DeskSummary[]): boolean {
  const elsewhere = all.flatMap((other) => (other === desk ? [] : other.changedDisks));
  return desk.changedDisks.some(({ checksum }) => !elsewhere.some((disk) => disk.checksum === checksum));
}

/** Sorts desks, given newest first, into those to list and those to let go. The rest are kept unlisted. */
export function sortOut(desks: DeskSummary[]): { listed: DeskSummary[]; surplus: DeskSummary[] } {
  const worked = desks.filter((desk) => desk.worked);
  const unworked = desks.filter((desk) => !desk.worked);
  const listed = worked.slice(0, MOST_RECENT_MACHINES);
  for (const desk of [...worked.slice(MOST_RECENT_MACHINES), ...unworked])
    if (holdsOnlyCopy(desk, listed)) listed.push(desk);
  const old = [...worked.slice(MOST_RECENT_MACHINES), ...unworked.slice(MOST_UNWORKED_DESKS)];
  return {
    listed: desks.filter((desk) => listed.includes(desk)),
    surplus: old.filter((desk) => !listed.includes(desk)),
  };
}
