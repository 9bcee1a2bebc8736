// Programs count on 80 by 24, so it is the type that is sized to suit the room.

import type { Terminal } from '@xterm/xterm';
import { monitorShown } from '../../state/monitor.ts';
import { currentView } from '../../state/views.ts';

/** The font's advance and line height, for a size of 1. */
const CELL = { width: 0.6, height: 1.133 };
const SCROLLBAR_PX = 2;
const SMALLEST_TYPE_PX = 4;
/** Rather than go under this for want of height, the screen shows only its last rows, in type of up to the second. */
const SMALLEST_READABLE_REM = 0.68;
const PEEK_TYPE_REM = 0.96;

export const rowText = ({ buffer: { active } }: Terminal, row: number): string =>
  active.getLine(active.baseY + row)?.translateToString(true) ?? '';

export function keepFitted(terminal: Terminal, host: HTMLElement): void {
  const screen = host.querySelector('.xterm-screen') as HTMLElement;
  /** How many rows are in sight. */
  let rowsShown = terminal.rows;
  let rowHeight = 0;

  const slide = (): void => {
    let last = terminal.rows - 1;
    while (rowsShown < terminal.rows && last > terminal.buffer.active.cursorY && rowText(terminal, last) === '') last--;
    host.style.setProperty('--hidden-above', `${Math.max(0, last + 1 - rowsShown) * rowHeight}px`);
  };

  const fit = (): void => {
    const { clientWidth, clientHeight } = host;
    if (clientWidth === 0) return;
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    const byWidth = (clientWidth - SCROLLBAR_PX) / terminal.cols / CELL.width;
    const byHeight = clientHeight / terminal.rows / CELL.height;
    const isSmall = currentView.peek() !== 'play' || monitorShown.peek();
    const peeking = isSmall && byHeight < Math.min(byWidth * 0.8, SMALLEST_READABLE_REM * rem);
    const largest = Math.min(byWidth, peeking ? PEEK_TYPE_REM * rem : byHeight);
    // A whole number of the display's pixels to a column keeps the grid straight. Rows are rounded up to whole pixels
    // too, so the size that ought to fit may not.
    const step = 1 / CELL.width / devicePixelRatio;
    for (let size = Math.max(step, Math.floor(largest / step) * step); ; size -= step) {
      terminal.options.fontSize = size;
      if (peeking || screen.offsetHeight <= clientHeight || size - step < SMALLEST_TYPE_PX) break;
    }
    rowHeight = screen.offsetHeight / terminal.rows;
    rowsShown = Math.min(terminal.rows, Math.floor(clientHeight / rowHeight));
    slide();
  };

  new ResizeObserver(fit).observe(host);
  terminal.onWriteParsed(() => rowsShown < terminal.rows && slide());
}
