import { StringDecoder } from 'node:string_decoder';
import { CutLineWatcher, cutLinesMessage } from '../formats/cut-lines.ts';
import { PipedText } from '../formats/piped-text.ts';
import type { Machine } from '../machine/machine.ts';
import { counted } from '../support/numbers.ts';
import { keystrokesFor, plainAscii } from '../support/text.ts';

/** Ctrl-], since Ctrl-C belongs to the program. */
const LEAVE_KEY = 0x1d;
/** An arrow key's escape sequence is as long as a keystroke gets; more at once is a paste. */
const LONGEST_KEYSTROKE = 6;
/** A lone byte that comes down a pipe after this much silence is a key that someone has pressed. */
const SILENCE_MS = 100;
/** Bytes in doubt are held until the pipe falls silent, but never longer than this, nor more of them. */
const LONGEST_HOLD_MS = 1000;
const MOST_HELD_BYTES = 1 << 22;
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
  private pasting = false;
  /** The last byte to come down the pipe was a key that someone has pressed. */
  private pressed = false;
  private heldSince = 0;
  private holdTimer?: NodeJS.Timeout;
  private readonly cutLines = new CutLineWatcher();
  private readonly utf8 = new StringDecoder();
  private readonly text = new PipedText((length) =>
    console.error(
      `standard input: left out ${counted(length, 'byte')} of junk after Ctrl-Z padding; to send more after such a file, pause first`,
    ),
  );
  private drewOnScreen = false;

  constructor(
    private readonly machine: Machine,
    private readonly onChange: () => void,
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
        this.send(this.text.flush());
        this.ended = true;
        onChange();
      });
    }
  }

  notePrinted(byte: number): void {
    this.drewOnScreen ||= byte === ESCAPE;
    const cutLine = this.cutLines.notePrinted(byte);
    // On a screen, the cursor is in the middle of the echo.
    if (cutLine) console.error(`${process.stderr.isTTY ? '\n' : ''}warning: ${cutLinesMessage([cutLine])}`);
  }

  /** Reads no further ahead of the program than it must. */
  throttle(): void {
    if (this.machine.terminal.backlog > LARGEST_BACKLOG) process.stdin.pause();
    else process.stdin.resume();
  }

  close(): void {
    clearTimeout(this.holdTimer);
    this.holdTimer = undefined;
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
    // A long paste comes in pieces, and the last may be as short as a key.
    this.pasting = chunk.length > LONGEST_KEYSTROKE || (this.pasting && this.silentMs < SILENCE_MS);
    const text = this.utf8.write(chunk);
    if (this.pasting) this.take(plainAscii(text));
    // Ctrl-J is a line feed when typed, and a line end only in a paste.
    else this.machine.apply({ type: 'keys', bytes: text === '\n' ? Uint8Array.from(chunk) : keystrokesFor(text) });
  }

  private pipe(chunk: Buffer): void {
    const { backlog, port } = this.machine.terminal;
    const lone = chunk.length === 1 && backlog === 0 && this.text.heldBytes === 0 && this.silentMs > SILENCE_MS;
    this.pressed = lone && port.polledRecently && !port.transmitting;
    this.take(chunk.toString('latin1'));
  }

  private get silentMs(): number {
    return performance.now() - this.lastArrival;
  }

  private take(bytes: string): void {
    const { text } = this;
    this.lastArrival = performance.now();
    const keys = text.push(bytes);
    if (keys.length > 0 || text.heldBytes <= bytes.length) this.heldSince = this.lastArrival;
    this.send(keys);
    if (text.heldBytes > MOST_HELD_BYTES) this.send(text.flush());
    this.awaitSilence();
  }

  private awaitSilence(): void {
    // After a long slice, timers come due before waiting input is read, so that gets its turn first.
    this.holdTimer ??= setTimeout(() => setImmediate(() => this.holdTimer && this.checkHold()), SILENCE_MS / 4);
  }

  private checkHold(): void {
    const { text } = this;
    this.holdTimer = undefined;
    // While the program has other keys to read, holding the LF costs nothing.
    const canWait = process.stdin.isPaused() || (text.holdsOnlyLineFeed && this.machine.terminal.backlog > 0);
    const overdue = performance.now() - this.heldSince > LONGEST_HOLD_MS;
    if (canWait || (!overdue && (text.expectsMore || this.silentMs < SILENCE_MS))) this.awaitSilence();
    else {
      this.send(text.flush());
      this.onChange();
    }
  }

  private send(bytes: Uint8Array): void {
    if (bytes.length > 0) this.machine.apply({ type: this.pressed ? 'keys' : 'paste', bytes });
  }
}
