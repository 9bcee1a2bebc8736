import { effect, signal } from '@preact/signals';
import { CutLineWatcher, cutLinesMessage } from '../../formats/cut-lines.ts';
import { CLOCK_HZ } from '../../machine/constants.ts';
import { asciiBytes, asciiText } from '../../support/bytes.ts';
import { InputError } from '../../support/input-error.ts';
import { keystrokesFor } from '../../support/text.ts';
import { FRESH_PAGE } from '../worker/protocol.ts';
import { machineView, onFrame, send, settled, speed } from './connection.ts';
import { notices, notify } from './notices.ts';

const LONGEST_PASTE = 1 << 20;
const CUT_LINES_TOPIC = 'cut lines';
/** A program that is not listening by now is not just setting its port up. */
const SETTING_UP_T_STATES = CLOCK_HZ / 10;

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

let heldKeys: Parameters<typeof typeKeys>[] | undefined;

function isSettingUp(): boolean {
  const view = machineView.value;
  if (!view) return true;
  const early = view.cpu.tStates < SETTING_UP_T_STATES && speed.value >= CLOCK_HZ;
  return early && view.activity === 'working' && !view.terminal.listening;
}

/** Keys wait for the page's first program, which would otherwise wipe them out as it is loaded or resets its port. */
export async function holdKeysDuring(starting: Promise<void>): Promise<void> {
  const keys: typeof heldKeys = [];
  heldKeys = keys;
  await Promise.allSettled([starting]);
  await settled();
  let stopWatching = (): void => {};
  await new Promise<void>((resolve) => (stopWatching = effect(() => void (isSettingUp() || resolve()))));
  stopWatching();
  heldKeys = undefined;
  for (const key of keys) typeKeys(...key);
}

export function typeKeys(text: string, terminal = 0): void {
  if (heldKeys) heldKeys.push([text, terminal]);
  // Ctrl+J is a line feed when typed, and a line end only in a paste.
  else send({ type: 'keys', terminal, bytes: text === '\n' ? Uint8Array.of(0x0a) : keystrokesFor(text) });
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
