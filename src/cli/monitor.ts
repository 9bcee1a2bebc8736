// Keeps a video board's picture at the top of a real terminal, with what the program prints scrolling under it.

import type { Picture } from '../machine/picture.ts';
import { blockRows, type Room } from '../video/block-rows.ts';

/** What is left for text, however large the picture is. */
const TEXT_ROWS = 4;
const FRAME_MS = 33;
const SAVE_CURSOR = '\x1b7';
const RESTORE_CURSOR = '\x1b8';
const SCROLL_ALL = '\x1b[r';

export interface Screen extends Room {
  write(text: string): unknown;
}

const goTo = (row: number): string => `\x1b[${row};1H`;

export class Monitor {
  private shown: string[] = [];
  private layout = '';
  private drawnAt = Number.NEGATIVE_INFINITY;
  private pending?: NodeJS.Timeout;

  constructor(
    private readonly screen: Screen,
    private readonly picture: () => Picture | undefined,
  ) {}

  /** May be called at any rate. */
  follow(): void {
    this.pending ??= setTimeout(() => this.draw(), Math.max(0, this.drawnAt + FRAME_MS - performance.now()));
  }

  /** Leaves the last picture on show, and the terminal as it was found. */
  close(): void {
    this.draw();
    if (this.layout) this.screen.write(SAVE_CURSOR + SCROLL_ALL + RESTORE_CURSOR);
  }

  private draw(): void {
    clearTimeout(this.pending);
    this.pending = undefined;
    this.drawnAt = performance.now();
    const { columns, rows } = this.screen;
    const picture = this.picture();
    // Some programs turn the board off for a moment, so its place is kept.
    const lines = picture ? blockRows(picture, { columns, rows: rows - TEXT_ROWS }) : this.shown.map(() => '');
    if (lines.length === 0) return;
    const layout = [columns, rows, lines.length].join();
    if (layout !== this.layout) {
      // What the picture would cover is first scrolled away, where the terminal's own history keeps it.
      const makeRoom = this.layout ? '' : goTo(rows) + '\n'.repeat(rows);
      this.screen.write(`${makeRoom}\x1b[${lines.length + 1};${rows}r${goTo(lines.length + 1)}\x1b[J`);
      this.layout = layout;
      this.shown = [];
    }
    const changes = lines.map((line, row) => (line === this.shown[row] ? '' : `${goTo(row + 1)}\x1b[2K${line}`));
    if (changes.some(Boolean)) this.screen.write(SAVE_CURSOR + changes.join('') + RESTORE_CURSOR);
    this.shown = lines;
  }
}
