import '@fontsource/cutive-mono/latin-400.css';
import { asciiText } from '../../../support/bytes.ts';
import { Sheet, type SheetLine } from '../../../support/sheet.ts';
import type { Look } from '../../state/transcript.ts';
import { playSound } from '../../ui/sounds.ts';

const CHARACTER_MS = 100;
/** The machine's line runs at 110 baud too, so only a faster clock or a program that never polls gets this far ahead. */
const LONGEST_BACKLOG = 80;
const PAPER = { columns: 72, keptLines: 400, teletype: true };

function lineElement(line: SheetLine): HTMLElement {
  const element = document.createElement('div');
  for (const layer of line) element.appendChild(document.createElement('span')).textContent = layer;
  return element;
}

/** The terminal as a Teletype Model 33. */
export function createTeletype(host: HTMLElement): Look {
  const paper = host.appendChild(Object.assign(document.createElement('div'), { className: 'paper' }));
  let sheet = new Sheet(PAPER);
  /** A line is finished once the paper has moved on, so its element can be kept. */
  let elements = new WeakMap<SheetLine, HTMLElement>();
  let backlog = '';
  let timer: ReturnType<typeof setInterval> | undefined;

  function printNow(text: string): void {
    elements.delete(sheet.lines[sheet.lines.length - 1]);
    for (const character of text) sheet.print(character);
    for (const line of sheet.lines) if (!elements.has(line)) elements.set(line, lineElement(line));
    const wanted = sheet.lines.map((line) => elements.get(line) as HTMLElement);
    const kept = new Set<Element>(wanted);
    for (const child of [...paper.children]) if (!kept.has(child)) child.remove();
    paper.append(...wanted.filter((element) => !element.isConnected));
    paper.style.setProperty('--column', String(Math.min(sheet.column, PAPER.columns - 1)));
    host.scrollTop = host.scrollHeight;
  }

  function strike(): void {
    const [character] = backlog;
    if (character === undefined) {
      clearInterval(timer);
      timer = undefined;
      return;
    }
    backlog = backlog.slice(1);
    playSound(
      character === '\x07'
        ? 'bell'
        : character === '\r'
          ? 'carriage'
          : character > ' ' && character < '\x7f'
            ? 'print'
            : 'reader',
    );
    printNow(character);
  }

  return {
    async write(bytes, replayed) {
      backlog += asciiText(bytes);
      if (replayed || backlog.length > LONGEST_BACKLOG) {
        const late = replayed ? backlog.length : backlog.length - 1;
        printNow(backlog.slice(0, late));
        backlog = backlog.slice(late);
      }
      if (timer !== undefined || backlog === '') return;
      timer = setInterval(strike, CHARACTER_MS);
      strike();
    },
    clear() {
      backlog = '';
      sheet = new Sheet(PAPER);
      elements = new WeakMap();
      printNow('');
    },
  };
}
