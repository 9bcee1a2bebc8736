import type { Terminal } from '../../machine/devices/terminal.ts';
import { ByteTail } from '../../support/byte-tail.ts';
import { asciiBytes } from '../../support/bytes.ts';
import type { Printing } from './protocol.ts';
import { FRESH_PAGE } from './protocol.ts';

/** More than a minute's worth at the fastest baud rate. */
const KEPT_BYTES = 1 << 17;

/** What one terminal has printed, kept so that the screen can follow the machine back and forth in time. */
export class PrintLog {
  private readonly tail = new ByteTail(KEPT_BYTES);
  private unsent: number[] = [];
  /** How many of those are in the tail already. */
  private logged = 0;
  /** The terminal's count of printed bytes at the end of the tail, and when it was last looked at. */
  private loggedCount = 0;
  private followedCount = 0;
  private replaced = false;

  constructor(
    private readonly terminal: Terminal,
    isReplaying: () => boolean,
  ) {
    terminal.onPrint = (byte) => {
      if (!isReplaying()) this.unsent.push(byte & 0x7f);
    };
  }

  get unsentBytes(): number {
    return this.unsent.length;
  }

  /** Up to the moment that the machine is at. */
  get bytes(): Uint8Array {
    const { bytes } = this.tail;
    return bytes.subarray(0, Math.max(0, bytes.length - (this.loggedCount - this.terminal.state.printed)));
  }

  restore(transcript: Uint8Array): void {
    this.tail.replace(transcript);
    this.unsent = [];
    this.logged = 0;
    this.loggedCount = this.followedCount = this.terminal.state.printed;
    this.replaced = true;
  }

  /** Sets a new program's output off from the last one's: with a heading, or else with a fresh page. */
  begin(heading?: string): void {
    this.log();
    this.tail.dropLast(this.loggedCount - this.terminal.state.printed);
    this.loggedCount = this.terminal.state.printed;
    if (this.loggedCount === 0 && !heading) return;
    const bytes = asciiBytes(heading ?? FRESH_PAGE);
    this.tail.append(bytes);
    this.unsent.push(...bytes);
    this.logged = this.unsent.length;
  }

  /** Files what has been printed. It must be called before the machine goes back. */
  log(): void {
    const count = this.terminal.state.printed;
    const fresh = Uint8Array.from(this.unsent.slice(this.logged));
    this.logged = this.unsent.length;
    this.replaced ||= count !== this.followedCount + fresh.length;
    this.followedCount = count;
    if (fresh.length === 0) return;
    // New output in the past ends the future that was recorded.
    this.tail.dropLast(this.loggedCount - (count - fresh.length));
    this.tail.append(fresh);
    this.loggedCount = count;
  }

  /** What the page must do to catch up. */
  take(): Printing {
    this.log();
    const printing = { bytes: this.replaced ? this.bytes : Uint8Array.from(this.unsent), replaces: this.replaced };
    this.unsent = [];
    this.logged = 0;
    this.replaced = false;
    return printing;
  }
}
