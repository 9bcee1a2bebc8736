/** The line buffer of MITS 4K and 8K BASIC has 72 places, and the last is for the line's end. */
const KEPT_CHARACTERS = 71;
const BELL = 0x07;
const CR = 0x0d;
/** BASIC's echo wraps at the terminal width that it was given, which is at least this. */
const NARROWEST_TERMINAL = 14;

/**
 * Notices BASIC cutting a line short. It echoes what it keeps and rings the bell for the rest, so watching what is
 * printed serves for pipes, pastes and tapes alike, and a BASIC that takes long lines never sets it off.
 */
export class CutLineWatcher {
  /** The last few rows of print, the present one last. */
  private rows: string[] = [''];

  /** Gives the number of the line that has just been cut, if one has. */
  notePrinted(byte: number): string | undefined {
    const { rows } = this;
    const code = byte & 0x7f;
    if (code === BELL) {
      this.rows = [''];
      return numberOfFullLine(rows.filter(Boolean));
    }
    const row = rows[rows.length - 1];
    if (code === CR && row) this.rows = [...rows.slice(-KEPT_CHARACTERS / NARROWEST_TERMINAL), ''];
    else if (code >= 0x20 && row.length <= KEPT_CHARACTERS) rows[rows.length - 1] += String.fromCharCode(code);
    return undefined;
  }
}

function numberOfFullLine(rows: string[]): string | undefined {
  const width = rows.at(-2)?.length ?? 0;
  let line = rows.pop() ?? '';
  const mayWrap = width >= Math.max(NARROWEST_TERMINAL, line.length);
  while (mayWrap && line.length < KEPT_CHARACTERS && rows.at(-1)?.length === width) line = rows.pop() + line;
  return line.length === KEPT_CHARACTERS ? /^ *(\d+) *[^\d ]/.exec(line)?.[1] : undefined;
}

export function cutLinesMessage(numbers: readonly string[]): string {
  const lines = `${numbers.length > 1 ? 'lines' : 'line'} ${numbers.join(', ')}`;
  return `BASIC has cut ${lines} short: its 72-character buffer keeps only the first ${KEPT_CHARACTERS}. Split long lines, or use Extended BASIC.`;
}
