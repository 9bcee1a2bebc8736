// A guess at whether queued text is really going in, so that hosts can hurry the machine. It only ever chooses a
// speed, so it is no part of the machine's state.

import type { Uart } from '../boards/uart.ts';
import { CLOCK_HZ } from '../constants.ts';

/** A program that is reading comes back for the next byte within this, and the few character times of its echo. */
const PAUSE_T_STATES = CLOCK_HZ / 8;
const PAUSE_CHARACTERS = 8;
/** BASIC goes through its whole program to file a numbered line. */
const FILING_T_STATES = 4 * CLOCK_HZ;
const NUMBERED_LINE = /^\s*\d+\s*[a-z?'@]/i;
const LINE_START_LENGTH = 32;
/** Enough for a line end, its padding and a prompt. A program that says more has gone on to something else. */
const LONGEST_REPLY = 32;
/** A line feed or a rubout may get no echo, even from a program that echoes. */
const MOST_UNECHOED = 3;
const DRAWING_T_STATES = CLOCK_HZ;
/** Enough for the largest old games to lay out their worlds and reach their first question. */
const START_UP_T_STATES = 6 * CLOCK_HZ;
const CR = 0x0d;
const ESCAPE = 0x1b;

export interface IntakeHost {
  now(): number;
  clockIsTicking(): boolean;
}

export const isEchoOf = (byte: number, printed: number): boolean => ((byte ^ printed) & 0x5f) === 0;

export class Intake {
  private byte = 0;
  private lineStart = '';
  private replyLength = 0;
  private unechoed = MOST_UNECHOED;
  private expectedBy = Number.NEGATIVE_INFINITY;
  private drewAt = Number.NEGATIVE_INFINITY;
  private listingBytes = 0;
  private startsUpUntil = Number.NEGATIVE_INFINITY;

  constructor(private readonly host: IntakeHost) {}

  /** Whether the program asked for the last byte, and seems to be doing nothing but get ready for the next. */
  get flowing(): boolean {
    const now = this.host.now();
    if (now >= this.expectedBy || this.replyLength > LONGEST_REPLY) return false;
    // A game takes keys as fast as they come, but it echoes none, and it keeps time or moves the cursor about.
    return this.unechoed < MOST_UNECHOED || !(this.host.clockIsTicking() || now - this.drewAt < DRAWING_T_STATES);
  }

  /** Whether a listing that came with its BASIC has just been run, and shows no sign of keeping time. */
  get startingUp(): boolean {
    const now = this.host.now();
    return now < this.startsUpUntil && !this.host.clockIsTicking() && now - this.drewAt >= START_UP_T_STATES;
  }

  expectListing(bytes: number): void {
    this.listingBytes = bytes;
  }

  noteRest(): void {
    this.startsUpUntil = Number.NEGATIVE_INFINITY;
  }

  /** `asked` is false for a byte that was pressed on a busy program. */
  noteTaken(port: Uart, byte: number, asked: boolean): void {
    const endsLine = (byte & 0x7f) === CR;
    if (this.lineStart.length < LINE_START_LENGTH) this.lineStart += String.fromCharCode(byte & 0x7f);
    const pause = endsLine && NUMBERED_LINE.test(this.lineStart) ? FILING_T_STATES : PAUSE_T_STATES;
    if (endsLine) this.lineStart = '';
    this.expectedBy = asked ? this.host.now() + pause + PAUSE_CHARACTERS * port.frameTStates : Number.NEGATIVE_INFINITY;
    if (--this.listingBytes === 0) this.startsUpUntil = this.host.now() + START_UP_T_STATES;
    this.byte = byte;
    this.replyLength = 0;
    this.unechoed++;
  }

  notePrinted(byte: number): void {
    if (this.replyLength++ === 0 && isEchoOf(this.byte, byte)) this.unechoed = 0;
    if ((byte & 0x7f) === ESCAPE) this.drewAt = this.host.now();
  }

  /** What was seen says nothing of another machine, or of another moment. */
  forget(): void {
    this.lineStart = '';
    this.unechoed = MOST_UNECHOED;
    this.listingBytes = 0;
    this.expectedBy = this.drewAt = this.startsUpUntil = Number.NEGATIVE_INFINITY;
  }
}
