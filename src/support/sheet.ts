const ESCAPE = '\x1b';
const CANCEL = '\x18';
const TAB_COLUMNS = 8;

/** One line of print. Striking over a character starts another layer, which shows through the first. */
export type SheetLine = string[];

export interface SheetOptions {
  /** Characters past this pile up in the last column. */
  columns: number;
  keptLines: number;
  /** A Teletype has only capitals, and cannot backspace. */
  teletype: boolean;
}

const TELETYPE_GLYPHS: Record<string, string> = { '^': '↑', _: '←' };
/** Past this, a spot is solid ink anyway. */
const MOST_LAYERS = 8;

/** What printing leaves on paper. Escape sequences, which paper cannot obey, leave nothing. */
export class Sheet {
  readonly lines: SheetLine[] = [[]];
  column = 0;
  private escape = '';

  constructor(private readonly options: SheetOptions) {}

  print(character: string): void {
    const { lines, options } = this;
    if (character === CANCEL) this.escape = '';
    else if (this.escape || character === ESCAPE) {
      this.escape += character;
      if (this.escape === `${ESCAPE}[` || this.escape === ESCAPE || (this.escape[1] === '[' && /[ -?]/.test(character)))
        return;
      // Moving the cursor to another row is the nearest thing to a new line.
      const moves = /\[.*[Hf]$/.test(this.escape) && lines[lines.length - 1].length > 0;
      this.escape = '';
      if (moves) for (const control of '\r\n') this.print(control);
    } else if (character === '\r') this.column = 0;
    else if (character === '\n') {
      if (lines.push([]) > options.keptLines) lines.shift();
    } else if (character === '\b' && !options.teletype) this.column = Math.max(0, this.column - 1);
    else if (character === '\t')
      do this.strike(' ');
      while (this.column % TAB_COLUMNS && this.column < options.columns);
    else if (character >= ' ' && character <= '~') {
      const capital = character >= '`' ? String.fromCharCode(character.charCodeAt(0) - 0x20) : character;
      this.strike(options.teletype ? (TELETYPE_GLYPHS[capital] ?? capital) : character);
    }
  }

  /** As plain text, where the last character struck in each place wins. */
  get text(): string {
    return this.lines.map(([top = '']) => top.trimEnd()).join('\n');
  }

  private strike(glyph: string): void {
    const { columns, teletype } = this.options;
    const line = this.lines[this.lines.length - 1];
    const column = Math.min(this.column, columns - 1);
    this.column = column + 1;
    if (teletype && glyph === ' ') return;
    const free = teletype ? line.findIndex((layer) => (layer[column] ?? ' ') === ' ') : 0;
    const index = free < 0 ? Math.min(line.length, MOST_LAYERS - 1) : free;
    const layer = line[index] ?? '';
    line[index] = layer.slice(0, column).padEnd(column) + glyph + layer.slice(column + 1);
  }
}

export function plainTextOf(printed: string): string {
  const sheet = new Sheet({ columns: 1000, keptLines: Number.POSITIVE_INFINITY, teletype: false });
  for (const character of printed) sheet.print(character);
  return `${sheet.text.trimEnd()}\n`;
}
