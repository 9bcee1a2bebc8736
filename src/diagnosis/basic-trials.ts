// Whether a machine is running a BASIC, and what program that holds. Both are found by typing at a copy of it, so
// they work for any BASIC, however it was loaded, and nothing is ever typed at a program that is not one.
import { activityOf } from '../machine/activity.ts';
import { CLOCK_HZ } from '../machine/constants.ts';
import { Machine } from '../machine/machine.ts';
import type { Snapshot } from '../machine/state.ts';
import { keepingCase, keystrokesFor } from '../support/text.ts';

const SLICE_T_STATES = CLOCK_HZ / 4;
/** For a program that says nothing and never rests. MITS BASIC takes a few to measure memory. */
const PATIENCE_SECONDS = 8;
/** A cassette of BASIC, or a long listing to a Teletype. */
const LONGEST_SECONDS = { tape: 1800, answer: 30, listing: 7200 };
const BREAK = '\x03';
const SUM = { question: 'PRINT 23000+17*53\n', answer: /\n ?23901\b/ };
/** What the BASICs of MITS ask as they start, and answers that give them everything. */
const START_UP: [RegExp, string][] = [
  [/(MEMORY SIZE|MEMSIZ|TERMINAL WIDTH)\?$/, ''],
  [/WANT [A-Z-]+\?$/, 'Y'],
  [/LINEPRINTER\?$/, 'C'],
  [/(HIGHEST DISK NUMBER|HOW MANY( RANDOM)? FILES)\?$/, '0'],
];
const MOST_QUESTIONS = 8;

class Copy {
  private readonly machine = new Machine();
  private printed = '';

  constructor(snapshot: Snapshot) {
    this.machine.restore(snapshot);
    this.machine.terminal.cancelPaste();
    this.machine.terminal.onPrint = (byte) => {
      if (byte & 0x7f) this.printed += String.fromCharCode(byte & 0x7f);
    };
  }

  /** Gives all that it prints until it next seems to want a key. */
  type(text: string, mostSeconds = LONGEST_SECONDS.answer): string {
    const { machine } = this;
    this.printed = '';
    machine.apply({ type: 'paste', bytes: keepingCase(keystrokesFor(text)) });
    const start = machine.tStates;
    const secondsSince = (moment: number): number => (machine.tStates - moment) / CLOCK_HZ;
    let loadingSeconds = 0;
    for (let stirredAt = start; machine.timePasses && secondsSince(stirredAt) < PATIENCE_SECONDS; ) {
      const [heard, tapeAt] = [this.printed.length, machine.state.reader.position];
      machine.runFast(machine.tStates + SLICE_T_STATES);
      const isLoading = machine.state.reader.position > tapeAt;
      if (secondsSince(start) > mostSeconds + (isLoading ? LONGEST_SECONDS.tape : loadingSeconds)) break;
      if (isLoading) loadingSeconds = secondsSince(start);
      if (isLoading || this.printed.length > heard) stirredAt = machine.tStates;
      else if (machine.terminal.backlog === 0 && activityOf(machine) !== 'working') break;
    }
    return this.printed;
  }
}

/** A copy that is at BASIC's prompt, and the keys that took it there. */
function reachPrompt(snapshot: Snapshot, lastPrinted: string): { copy: Copy; keys: string } | undefined {
  for (const opening of ['', BREAK]) {
    const copy = new Copy(snapshot);
    let keys = opening;
    let printed = lastPrinted + copy.type(opening);
    for (let count = 0; count < MOST_QUESTIONS; count++) {
      const [, answer] = START_UP.find(([question]) => question.test(printed.trimEnd())) ?? [];
      if (answer === undefined) break;
      keys += `${answer}\n`;
      printed = copy.type(`${answer}\n`);
    }
    if (SUM.answer.test(copy.type(SUM.question))) return { copy, keys };
  }
  return undefined;
}

/**
 * The keys that would give a machine's BASIC this listing in place of its own, and run it. Nothing, if it is running
 * no BASIC. `lastPrinted` is the end of what it has said, which may be a question.
 */
export function keysToRun(snapshot: Snapshot, listing: string, lastPrinted = ''): Uint8Array | undefined {
  const { copy, keys } = reachPrompt(snapshot, lastPrinted) ?? {};
  if (!copy) return undefined;
  const entry = keystrokesFor(`${keys}NEW\n${listing}RUN\n`);
  return SUM.answer.test(copy.type(SUM.question.toLowerCase())) ? keepingCase(entry) : entry;
}

/** A BASIC may fold its lines at the terminal's width. A row that goes on from a full one is joined to it. */
function unfolded(rows: string[]): string[] {
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const lines: string[] = [];
  for (const [at, row] of rows.entries()) {
    const [number, last] = [row, lines.at(-1) ?? '-1'].map((line) => Number.parseInt(line, 10));
    if (number > last && /^ *\d+ /.test(row)) lines.push(row);
    else if (lines.length > 0 && rows[at - 1].length === width && at < rows.length - 1) lines[lines.length - 1] += row;
  }
  return lines;
}

/** What LIST would print, with LF line ends. Nothing, if the machine is running no BASIC. */
export function listingIn(snapshot: Snapshot): string | undefined {
  const printed = reachPrompt(snapshot, '')?.copy.type('LIST\n', LONGEST_SECONDS.listing);
  const rows = printed?.trimEnd().split(/\r+\n/);
  return (
    rows &&
    unfolded(rows)
      .map((line) => `${line}\n`)
      .join('')
  );
}
