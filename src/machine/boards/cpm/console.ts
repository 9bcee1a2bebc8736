import type { CpuAccess } from '../board.ts';
import type { Uart } from '../uart.ts';
import type { CpmState } from './state.ts';

const KEY = {
  ctrlC: 0x03,
  backspace: 0x08,
  tab: 0x09,
  lineFeed: 0x0a,
  return: 0x0d,
  ctrlR: 0x12,
  ctrlU: 0x15,
  ctrlX: 0x18,
  space: 0x20,
  dollar: 0x24,
  caret: 0x5e,
  rubout: 0x7f,
} as const;
const TAB_STOP = 8;

function columnAfter(column: number, byte: number): number {
  if (byte === KEY.return) return 0;
  if (byte === KEY.backspace) return Math.max(0, column - 1);
  if (byte === KEY.tab) return (column + TAB_STOP - (column % TAB_STOP)) & 0xff;
  return byte >= KEY.space && byte !== KEY.rubout ? (column + 1) & 0xff : column;
}

/** Control keys in a line are shown as `^A`. */
const shownAs = (key: number): number[] => (key < KEY.space && key !== KEY.tab ? [KEY.caret, key | 0x40] : [key]);

/** The terminal as CP/M presents it. A read gives nothing while it must wait. */
export class CpmConsole {
  constructor(
    private readonly state: CpmState,
    private readonly access: CpuAccess,
    private readonly port: Uart,
  ) {}

  /** As the BIOS does it. */
  send(byte: number): void {
    this.access.output(this.port.statusPort + 1, byte);
  }

  /** As the BDOS does it, with tabs made into spaces. */
  print(...bytes: number[]): void {
    const { state } = this;
    for (const byte of bytes) {
      const sent = byte === KEY.tab ? Array(TAB_STOP - (state.column % TAB_STOP)).fill(KEY.space) : [byte];
      for (const each of sent) this.send(each);
      state.column = columnAfter(state.column, byte);
    }
  }

  printString(start: number): void {
    const { access } = this;
    for (let at = start; at <= 0xffff && access.peek(at) !== KEY.dollar; at++) this.print(access.peek(at));
  }

  status(): number {
    this.access.input(this.port.statusPort);
    return this.port.state.receiverFull ? 0xff : 0;
  }

  readKey(): number | undefined {
    return this.status() ? this.access.input(this.port.statusPort + 1) : undefined;
  }

  readAndEcho(): number | undefined {
    const key = this.readKey();
    const moves: number[] = [KEY.backspace, KEY.tab, KEY.lineFeed, KEY.return];
    if (key !== undefined && (key >= KEY.space || moves.includes(key))) this.print(key);
    return key;
  }

  /** Takes one key at most. The line lies at `address`, after a byte for its room and one for its length. */
  readLine(address: number): 'waiting' | 'done' | 'cancelled' {
    const { access, state } = this;
    const at = (offset: number): number => (address + offset) & 0xffff;
    if (!state.readingLine) {
      Object.assign(state, { readingLine: true, lineColumn: state.column });
      access.poke(at(1), 0);
    }
    const key = this.readKey();
    if (key === undefined) return 'waiting';
    const line = Array.from({ length: access.peek(at(1)) }, (_, index) => access.peek(at(2 + index)));
    const ends = key === KEY.return || key === KEY.lineFeed;
    const edited = ends ? line : this.edit(line, key);
    if (edited.length > line.length) access.poke(at(1 + edited.length), key);
    access.poke(at(1), edited.length);
    const cancelled = key === KEY.ctrlC && line.length === 0;
    if (!ends && !cancelled && edited.length < Math.max(1, access.peek(address))) return 'waiting';
    this.print(KEY.return);
    state.readingLine = false;
    return cancelled ? 'cancelled' : 'done';
  }

  private edit(line: number[], key: number): number[] {
    if (key === KEY.backspace || key === KEY.rubout) return this.eraseBackTo(line.slice(0, -1));
    if (key === KEY.ctrlU || key === KEY.ctrlX) return this.eraseBackTo([]);
    if (key === KEY.ctrlR) {
      this.print(KEY.return, KEY.lineFeed, ...Array(this.state.lineColumn).fill(KEY.space), ...line.flatMap(shownAs));
      return line;
    }
    this.print(...shownAs(key));
    return [...line, key];
  }

  private eraseBackTo(line: number[]): number[] {
    const end = line.flatMap(shownAs).reduce(columnAfter, this.state.lineColumn);
    while (this.state.column > end) this.print(KEY.backspace, KEY.space, KEY.backspace);
    return line;
  }
}
