// xterm.js hides its rows from screen readers, so they get a copy.
import type { Terminal } from '@xterm/xterm';
import { preferences } from '../../state/preferences.ts';
import { rowText } from './screen-fit.ts';

const UPDATE_MS = 400;
/** A program that moves the cursor about this often is redrawing a picture, and would never stop talking. */
const REDRAW_MOVES = 4;

/** The index among the old rows from which they still head the new ones: how far the screen has scrolled. */
function scrolledBy(old: string[], rows: string[]): number {
  const settled = old.slice(0, -1);
  const by = settled.findIndex((_, from) => settled.slice(from).every((text, at) => text === rows[at]));
  return Math.max(0, by);
}

export function speakRows(terminal: Terminal, host: HTMLElement): void {
  const log = host.appendChild(Object.assign(document.createElement('div'), { className: 'unseen', role: 'log' }));
  let booked = false;
  let moves = 0;

  // Only rows that are new or changed are touched, so only those are read out.
  const update = (): void => {
    booked = false;
    log.ariaLive = moves < REDRAW_MOVES || preferences.peek().screenReader ? 'polite' : 'off';
    moves = 0;
    const rows = Array.from({ length: terminal.rows }, (_, row) => rowText(terminal, row).trim()).filter(Boolean);
    const old = [...log.children];
    const gone = scrolledBy(
      old.map(({ textContent }) => textContent ?? ''),
      rows,
    );
    for (const line of [...old.slice(0, gone), ...old.slice(gone + rows.length)]) line.remove();
    for (const [index, text] of rows.entries()) {
      const line = log.children[index] ?? log.appendChild(document.createElement('div'));
      if (line.textContent !== text) line.textContent = text;
    }
  };
  terminal.parser.registerCsiHandler({ final: 'H' }, () => {
    moves++;
    return false;
  });
  terminal.onWriteParsed(() => {
    if (!booked) setTimeout(update, UPDATE_MS);
    booked = true;
  });
}
