import type { IBufferCell } from '@xterm/headless';
import { TERMINAL_COLOURS } from '../../support/terminal-colours.ts';
import type { Screen } from './sitter.ts';
import { element, escaped, HEIGHT, picture, WIDTH } from './svg.ts';

/** A cell and its type, in whole units that keep the paths short. */
const CELL = { width: 10, height: 20, baseline: 15, type: 16.6 };
const MARGIN = 10;
const LARGEST_SCALE = 2;
const FONTS = 'Cousine,Menlo,Consolas,Liberation Mono,DejaVu Sans Mono,monospace';

const { background, foreground, red, green, yellow, blue, magenta, cyan } = TERMINAL_COLOURS;
/** Black, white and the bright eight are xterm.js's own. */
const PALETTE = [
  ...['#2e3436', red, green, yellow, blue, magenta, cyan, '#d3d7cf'],
  ...['#555753', '#ef2929', '#8ae234', '#fce94f', '#729fcf', '#ad7fa8', '#34e2e2', '#eeeeec'],
];

/** The arms of each line character, from the middle of its cell: left, right, up and down. */
const ARMS: Record<string, string> = {
  '─': 'lr',
  '│': 'ud',
  '┌': 'rd',
  '┐': 'ld',
  '└': 'ru',
  '┘': 'lu',
  '├': 'rud',
  '┤': 'lud',
  '┬': 'lrd',
  '┴': 'lru',
  '┼': 'lrud',
};

/** Columns and rows, each from the first to the last. */
export interface Crop {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Look {
  character: string;
  ink: string;
  paper: string;
  bold: boolean;
}

function lookOf(cell: IBufferCell | undefined): Look {
  if (!cell) return { character: ' ', ink: foreground, paper: background, bold: false };
  const bold = Boolean(cell.isBold());
  const brighter = bold && !cell.isInverse() && cell.getFgColor() < 8 ? 8 : 0;
  const front = (cell.isFgPalette() && PALETTE[cell.getFgColor() + brighter]) || foreground;
  const back = (cell.isBgPalette() && PALETTE[cell.getBgColor()]) || background;
  const [ink, paper] = cell.isInverse() ? [back, front] : [front, back];
  return { character: cell.getChars() || ' ', ink: cell.isDim() ? `${ink}80` : ink, paper, bold };
}

/** The smallest crop that holds all that is on the screen, or in a part of it; nothing, if that is blank. */
export function inkedPart({ lines, cellAt }: Screen, within: Partial<Crop> = {}): Crop | undefined {
  const { left = 0, top = 0, right = lines[0].length - 1, bottom = lines.length - 1 } = within;
  const [columns, rows]: number[][] = [[], []];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      const { character, paper } = lookOf(cellAt(column, row));
      if (character === ' ' && paper === background) continue;
      columns.push(column);
      rows.push(row);
    }
  }
  if (rows.length === 0) return undefined;
  return { left: Math.min(...columns), right: Math.max(...columns), top: rows[0], bottom: rows[rows.length - 1] };
}

/** Splits a row wherever `keyOf` changes. */
function runsOf(row: Look[], keyOf: (look: Look) => string): { x: number; looks: Look[] }[] {
  const runs: { x: number; looks: Look[] }[] = [];
  for (const [column, look] of row.entries()) {
    if (column === 0 || keyOf(look) !== keyOf(row[column - 1])) runs.push({ x: column * CELL.width, looks: [] });
    runs[runs.length - 1].looks.push(look);
  }
  return runs;
}

function linePath(arms: string, x: number, y: number, cells: number): string {
  const [middleX, middleY] = [x + CELL.width / 2, y + CELL.height / 2];
  const across = `M${arms.includes('l') ? x : middleX} ${middleY}H${arms.includes('r') ? x + cells * CELL.width : middleX}`;
  const down = `M${middleX} ${arms.includes('u') ? y : middleY}V${arms.includes('d') ? y + CELL.height : middleY}`;
  return (/[lr]/.test(arms) ? across : '') + (/[ud]/.test(arms) ? down : '');
}

function drawRows(rows: Look[][]): string[] {
  // One path for each colour leaves no seams between cells.
  const blocks = new Map<string, string>();
  const lines = new Map<string, string>();
  const words: string[] = [];
  const add = (paths: Map<string, string>, colour: string, path: string): unknown =>
    paths.set(colour, (paths.get(colour) ?? '') + path);
  for (const [index, row] of rows.entries()) {
    const y = index * CELL.height;
    for (const { x, looks } of runsOf(row, ({ paper }) => paper)) {
      const [{ paper }] = looks;
      if (paper !== background) add(blocks, paper, `M${x} ${y}h${looks.length * CELL.width}v${CELL.height}H${x}z`);
    }
    const keyOf = ({ character, ink, bold }: Look): string => `${ink} ${bold} ${ARMS[character]}`;
    for (const { x, looks } of runsOf(row, keyOf)) {
      const [{ character, ink, bold }] = looks;
      if (character === '─') add(lines, ink, linePath(ARMS[character], x, y, looks.length));
      else if (ARMS[character]) {
        for (const at of looks.keys()) add(lines, ink, linePath(ARMS[character], x + at * CELL.width, y, 1));
      } else {
        const spaced = looks.map((look) => look.character).join('');
        const text = spaced.trim();
        if (!text) continue;
        const attributes = {
          x: x + spaced.indexOf(text) * CELL.width,
          y: y + CELL.baseline,
          textLength: text.length * CELL.width,
          fill: ink === foreground ? undefined : ink,
          'font-weight': bold ? 700 : undefined,
        };
        // Plain spaces would be run together.
        words.push(element('text', attributes, escaped(text).replaceAll(' ', '\u00a0')));
      }
    }
  }
  return [
    ...Array.from(blocks, ([fill, d]) => element('path', { fill, d })),
    ...Array.from(lines, ([stroke, d]) =>
      element('path', { stroke, 'stroke-width': 3, 'stroke-linecap': 'square', d }),
    ),
    ...words,
  ];
}

/** A part of the terminal's screen, as large as it will go. */
export function drawScreen(screen: Screen, within: Partial<Crop> = {}, { showsCursor = false } = {}): string {
  const { cursor, cellAt } = screen;
  const crop = inkedPart(screen, within) ?? { left: 0, top: 0, right: 0, bottom: 0 };
  if (showsCursor) {
    crop.right = Math.max(crop.right, cursor.column);
    crop.bottom = Math.max(crop.bottom, cursor.row);
  }
  const rows = Array.from({ length: crop.bottom - crop.top + 1 }, (_, row) =>
    Array.from({ length: crop.right - crop.left + 1 }, (_, column) =>
      lookOf(cellAt(crop.left + column, crop.top + row)),
    ),
  );
  const underCursor = showsCursor && rows[cursor.row - crop.top]?.[cursor.column - crop.left];
  if (underCursor) Object.assign(underCursor, { ink: background, paper: TERMINAL_COLOURS.cursor });
  const [width, height] = [rows[0].length * CELL.width, rows.length * CELL.height];
  const scale = Math.min((WIDTH - 2 * MARGIN) / width, (HEIGHT - 2 * MARGIN) / height, LARGEST_SCALE);
  const place = [scale, 0, 0, scale, (WIDTH - width * scale) / 2, (HEIGHT - height * scale) / 2];
  const attributes = {
    transform: `matrix(${place.map((value) => Number(value.toFixed(3))).join(' ')})`,
    fill: foreground,
    'font-family': FONTS,
    'font-size': CELL.type,
  };
  return picture(background, element('g', attributes, ...drawRows(rows)));
}
