import { signal } from '@preact/signals';
import { CutLineWatcher, cutLinesMessage } from '../../formats/cut-lines.ts';
import { asciiBytes, asciiText } from '../../support/bytes.ts';
import { InputError } from '../../support/input-error.ts';
import { keystrokesFor } from '../../support/text.ts';
import { FRESH_PAGE } from '../worker/protocol.ts';
import { machineView, onFrame, send } from './connection.ts';
import { notices, notify } from './notices.ts';

const LONGEST_PASTE = 1 << 20;
const CUT_LINES_TOPIC = 'cut lines';

const cutLineWatcher = new CutLineWatcher();
/** The lines that the notice on show names. */
const cutLines = new Set<string>();

onFrame(({ printing: [{ bytes, replaces }] }) => {
  // What another machine printed, or what clears the screen for a new program, is no part of its first line.
  for (const byte of asciiBytes(replaces ? '\r' : asciiText(bytes).replaceAll(FRESH_PAGE, '\r'))) {
    const line = cutLineWatcher.notePrinted(byte);
    if (!line) continue;
    if (!notices.peek().some(({ topic }) => topic === CUT_LINES_TOPIC)) cutLines.clear();
    notify({ topic: CUT_LINES_TOPIC, tone: 'warning', text: cutLinesMessage([...cutLines.add(line)]) });
  }
});

export function typeKeys(text: string, terminal = 0): void {
  // Ctrl+J is a line feed when typed, and a line end only in a paste.
  send({ type: 'keys', terminal, bytes: text === '\n' ? Uint8Array.of(0x0a) : keystrokesFor(text) });
}

export function pasteText(text: string, terminal = 0): void {
  if (text.length + (machineView.value?.terminal.backlog ?? 0) > LONGEST_PASTE) {
    throw new InputError('That is more than the 1 MB of text that can wait to be typed in.');
  }
  send({ type: 'paste', terminal, bytes: keystrokesFor(text) });
}

/** Counts the times that the terminal has been asked to take the keyboard. */
export const terminalFocusRequests = signal<number>(0);

export function focusTerminal(): void {
  terminalFocusRequests.value = terminalFocusRequests.peek() + 1;
}
