import { keystrokesFor } from '../formats/text.ts';
import type { Machine } from '../machine/machine.ts';

/** Ctrl-], since Ctrl-C belongs to the program. */
const LEAVE_KEY = 0x1d;
const CR = 0x0d;
const LF = 0x0a;
/** An arrow key's escape sequence is as long as a keystroke gets; more at once is a paste. */
const LONGEST_KEYSTROKE = 6;
/** A lone byte that comes down a pipe after this much silence is a key that someone has pressed. */
const SILENCE_MS = 100;
const LARGEST_BACKLOG = 1 << 16;
const ESCAPE = 0x1b;
/** Undoes a game's half-sent sequence, character set, colours, scrolling region and hidden cursor, and goes below it. */
const RESTORE_SCREEN = '\x18\x1b(B\x1b[0m\x1b[r\x1b[?25h\x1b[999H';

/** Standard input as the terminal's keyboard. */
export class Keyboard {
  ended = false;
  /** The user has asked to leave. */
  left = false;
  private lastArrival = performance.now();
  private lastByte = 0;
  private drewOnScreen = false;

  constructor(
    private readonly machine: Machine,
    onChange: () => void,
  ) {
    const { stdin } = process;
    if (stdin.isTTY) this.takeOverTerminal();
    stdin.on('data', (chunk: Buffer) => {
      if (stdin.isTTY) this.type(chunk);
      else this.pipe(chunk);
      onChange();
    });
    for (const event of ['end', 'error']) {
      stdin.on(event, () => {
        this.ended = true;
        onChange();
      });
    }
  }

  notePrinted(byte: number): void {
    this.drewOnScreen ||= byte === ESCAPE;
  }

  /** Reads no further ahead of the program than it must. */
  throttle(): void {
    if (this.machine.terminal.backlog > LARGEST_BACKLOG) process.stdin.pause();
    else process.stdin.resume();
  }

  close(): void {
    if (process.stdin.isTTY) process.stdin.setRawMode(false);
    process.stdin.destroy();
  }

  private takeOverTerminal(): void {
    console.error('Press Ctrl-] to leave.');
    // Node itself puts the line discipline back whenever it exits.
    process.stdin.setRawMode(true);
    process.on(
      'exit',
      () => process.stdout.isTTY && process.stdout.write(`${this.drewOnScreen ? RESTORE_SCREEN : ''}\n`),
    );
  }

  private type(chunk: Buffer): void {
    this.left ||= chunk.includes(LEAVE_KEY);
    if (this.left) return;
    const typed = chunk.length <= LONGEST_KEYSTROKE;
    // Ctrl-J is a line feed when typed, and a line end only in a paste.
    const bytes = chunk.length === 1 ? Uint8Array.from(chunk) : keystrokesFor(chunk.toString());
    this.machine.apply({ type: typed ? 'keys' : 'paste', bytes });
  }

  private pipe(chunk: Buffer): void {
    const bytes: number[] = [];
    for (const byte of chunk) {
      if (byte !== LF || this.lastByte !== CR) bytes.push(byte === LF ? CR : byte);
      this.lastByte = byte;
    }
    const { terminal } = this.machine;
    const lone = chunk.length === 1 && terminal.backlog === 0 && performance.now() - this.lastArrival > SILENCE_MS;
    this.lastArrival = performance.now();
    const pressed = lone && terminal.port.polledRecently && !terminal.port.transmitting;
    this.machine.apply({ type: pressed ? 'keys' : 'paste', bytes: Uint8Array.from(bytes) });
  }
}
