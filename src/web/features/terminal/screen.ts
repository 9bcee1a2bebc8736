import { TERMINAL_COLOURS } from '../../../support/terminal-colours.ts';
import { keepFitted } from './screen-fit.ts';
import { speakRows } from './spoken-text.ts';
import { withControl } from './touch-keys.tsx';
import '@fontsource/cousine/latin-400.css';
import '@xterm/xterm/css/xterm.css';
import { Terminal } from '@xterm/xterm';
import { asciiText } from '../../../support/bytes.ts';
import { machineView } from '../../state/connection.ts';
import { pasteText, typeKeys } from '../../state/keyboard.ts';
import { attempt } from '../../state/notices.ts';
import type { Look } from '../../state/transcript.ts';
import { playSound } from '../../ui/sounds.ts';

const COLUMNS = 80;
const ROWS = 24;
const FONT = 'Cousine, monospace';
const SHORTEST_BELL_GAP_MS = 120;

/** Whether xterm.js should take a key, rather than leave it to the browser. */
function keyFilter(terminal: Terminal): (event: KeyboardEvent) => boolean {
  let afterEscape = false;
  return (event) => {
    if (event.type !== 'keydown') return event.key !== 'Tab';
    const leaving = event.key === 'Tab' && (event.shiftKey || afterEscape);
    afterEscape = event.key === 'Escape';
    const shortcut = event.ctrlKey && !event.altKey ? event.key.toLowerCase() : '';
    if (shortcut === 'c' && terminal.hasSelection()) {
      // Once the selection is copied and gone, the next Ctrl+C reaches the program.
      document.execCommand('copy');
      terminal.clearSelection();
      event.preventDefault();
      return false;
    }
    return !leaving && shortcut !== 'v';
  };
}

/** The terminal as a video screen that understands VT100 sequences. */
export function createScreen(host: HTMLElement, line: number): Look {
  Terminal.strings.promptLabel = 'Keyboard';
  const terminal = new Terminal({
    cols: COLUMNS,
    rows: ROWS,
    scrollback: 2000,
    fontFamily: 'monospace',
    cursorInactiveStyle: 'outline',
    minimumContrastRatio: 4.5,
    theme: TERMINAL_COLOURS,
  });
  terminal.open(host);
  terminal.attachCustomKeyEventHandler(keyFilter(terminal));
  speakRows(terminal, host);
  // xterm.js measures its font when told of it, so it is told only once the font is there.
  void document.fonts.load(`12px ${FONT}`).finally(() => {
    terminal.options.fontFamily = FONT;
    keepFitted(terminal, host);
  });

  let replays = 0;
  let rungAt = 0;
  let erasures = 0;
  terminal.onData((text) => {
    // A replayed query must not be answered twice.
    if (replays > 0 && text.startsWith('\x1b[')) return;
    if (text === '\x7f' && line === 0 && machineView.value?.terminal.eraseKey === 'underscore') erasures++;
    else if (text === '\r') erasures = 0;
    typeKeys(withControl(text), line);
  });
  terminal.onBell(() => {
    if (replays > 0 || performance.now() - rungAt < SHORTEST_BELL_GAP_MS) return;
    rungAt = performance.now();
    playSound('bell');
  });
  const paste = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    void attempt(() => pasteText(event.clipboardData?.getData('text/plain') ?? '', line));
  };
  host.addEventListener('paste', paste, { capture: true });
  host.addEventListener('click', () => terminal.focus());

  return {
    write(bytes, replayed) {
      let text = asciiText(bytes);
      // BASIC echoes the underscore that rubs a character out. A screen can show the rubbing out instead.
      for (; erasures > 0 && text.includes('_'); erasures--) text = text.replace('_', '\b \b');
      if (replayed) replays++;
      return new Promise((resolve) =>
        terminal.write(text, () => {
          if (replayed) replays--;
          resolve();
        }),
      );
    },
    // In the stream, and not by a call, so that it keeps its place among writes that are still queued.
    clear: () => terminal.write('\x1bc\x1b[?25h'),
  };
}
