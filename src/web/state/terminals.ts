import { signal } from '@preact/signals';
import { asciiText } from '../../support/bytes.ts';
import { FRESH_PAGE } from '../worker/protocol.ts';
import { onFrame, tell } from './connection.ts';
import { loadedProgram } from './launch.ts';
import { Transcript } from './transcript.ts';

/** The main terminal's, and that of the one on the 2SIO's other port. */
export const transcripts: readonly Transcript[] = [new Transcript(), new Transcript()];
export const secondLineUsed = signal<boolean>(false);

onFrame(({ printing }) => {
  for (const [line, each] of printing.entries()) {
    const { length } = each.bytes;
    if (length > 0 || each.replaces)
      void transcripts[line].take(each).then(() => tell({ type: 'shown', bytes: length }));
  }
  if (printing[1].bytes.length > 0) secondLineUsed.value = true;
});

/** Whether the program has printed anything or looked for a key, and so whether the terminal is worth any room. */
export const terminalInUse = signal<boolean>(false);

export const terminalHasText = signal<boolean>(false);

/** A guess, from its greeting. */
export const seemsToBeBasic = signal<boolean>(false);

let printed = false;
let lastPrinted = '';
let listened = false;

loadedProgram.subscribe(() => {
  listened = false;
});

onFrame(({ printing: [{ bytes, replaces }], view }, current) => {
  const pages = asciiText(bytes).split(FRESH_PAGE);
  const isSameProgram = !replaces && pages.length === 1;
  printed = pages.at(-1) !== '' || (printed && isSameProgram);
  const latest = (isSameProgram ? lastPrinted : '') + pages.at(-1);
  seemsToBeBasic.value = (isSameProgram && seemsToBeBasic.peek()) || latest.includes('BASIC');
  lastPrinted = latest.slice(-'BASIC'.length);
  listened ||= current && view.terminal.listening;
  terminalHasText.value = printed;
  terminalInUse.value = printed || listened;
});
