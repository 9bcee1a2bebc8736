// A pipe may carry a text file, in any encoding and with any padding, or bytes that a script sends on purpose. Only
// what is plainly text is changed. Bytes are handled as strings here, a character to a byte.
import { asciiBytes } from '../support/bytes.ts';
import {
  decodeEightBit,
  decodeUtf16,
  decodeWindows1252,
  LINE_BREAK,
  plainAscii,
  withReturns,
} from '../support/text.ts';

/** Bytes whose meaning depends on what comes after them. */
const DOUBTFUL = /[\0\x1a\x80-\xff]/;
/** All but NUL, the bell, backspace, tab, line ends, form feed, Ctrl-Z and escape. */
const ODD_CONTROL = /[\x01-\x06\x0b\x0e-\x19\x1c-\x1f]/;
const UTF8_MARK = '\xef\xbb\xbf';
/** With no mark, it shows by the zero in each of its first characters. */
const UTF16_START = /\xff\xfe|\xfe\xff|^(?:[\t-\r -~]\0){3}|^(?:\0[\t-\r -~]){3}/;
/** How much of what has been sent is kept to judge the next bytes by. */
const CONTEXT_BYTES = 128;

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Turns a file in UTF-16 into ASCII. A script may have put plain text before and after it. */
function withoutUtf16(raw: string): string {
  const start = UTF16_START.exec(raw);
  if (!start) return raw;
  const marked = start[0].length === 2;
  const order = ['\0', '\xfe'].includes(start[0][0]) ? 'utf-16be' : 'utf-16le';
  const lastZero = Math.max(raw.lastIndexOf('\0'), start.index);
  const end = lastZero + 2 - ((lastZero - start.index) % 2);
  if (end > raw.length) return raw;
  const text = decodeUtf16(asciiBytes(raw.slice(start.index, end)), order);
  const [body] = text.split('\x1a', 1);
  const mostlyAscii = countOf(body, /[\t-\r -~]/g) * 2 > body.length;
  const isText = mostlyAscii && !ODD_CONTROL.test(body) && !body.includes('\0') && (marked || /[\r\n]/.test(body));
  return isText ? raw.slice(0, start.index) + plainAscii(text) + raw.slice(end) : raw;
}

/** Where a CP/M file's padding begins, or -1 if any Ctrl-Z in `text` is a key. */
function paddingIn(before: string, text: string): number {
  for (const { 0: run, index } of text.matchAll(/\x1a+/g)) {
    const line = (before + text.slice(Math.max(0, index - CONTEXT_BYTES), index)).split(/[\r\n]/).at(-1) ?? '';
    if (!before && index === 0) continue;
    // CP/M's ED ends each string of a substitution with one, so Sold^Z^Z deletes.
    const isEdCommand = run.length === 2 && /^B?[#\d]*M?[SJ]/i.test(line);
    // One alone ends a file if what follows on the same record could not be keys.
    const rest = text.slice(index + 1, index + CONTEXT_BYTES);
    if (run.length > 1 ? !isEdCommand : line === '' && /^[\r\n]*\x1a\x1a|[\0\x80-\xff]/.test(rest)) return index;
  }
  return -1;
}

/** A command after the padding is not junk, but comes from a script such as `cat game.bas; echo RUN`. */
const COMMAND_AFTER_FILE = /(?<![ :"])(RUN|LIST|C?SAVE)\b[ -~]*[\r\n][\t-\r -~]*$/i;

/** The keys that come of a pipe's bytes. Those that cannot be judged yet are held until `flush`. */
export class PipedText {
  private held = '';
  private doubtful = false;
  /** The last of what has been sent since the pipe fell silent. */
  private before = '';
  private afterReturn = false;
  private hasHadCrLf = false;

  /** `onJunk` is told how many bytes have been left out, if they may have been text. */
  constructor(private readonly onJunk: (length: number) => void = () => {}) {}

  get heldBytes(): number {
    return this.held.length;
  }

  /** All that is held is an LF, which a CR would make a continuation. */
  get holdsOnlyLineFeed(): boolean {
    return this.held === '\n';
  }

  /** What is held stops in mid-character, or with a bare LF among CR LF line ends, so more is very likely to come. */
  get expectsMore(): boolean {
    const { held } = this;
    if (this.holdsOnlyLineFeed) return this.hasHadCrLf;
    if (/^(\xff\xfe|\xfe\xff)/.test(held)) return held.length % 2 === 1 || !/[\r\n]\0?$/.test(held);
    return /^(\xef\xbb?|\xff|\xfe)$|[\t-\r -~]([\xc2-\xef]|[\xe0-\xef][\x80-\xbf])$/.test(held);
  }

  push(bytes: string): Uint8Array {
    this.held += bytes;
    this.doubtful ||= DOUBTFUL.test(bytes);
    return this.doubtful ? asciiBytes('') : this.release(this.held, false);
  }

  /** The pipe has ended or fallen silent, so whatever comes next is a new matter. */
  flush(): Uint8Array {
    const keys = this.release(this.doubtful ? this.cleaned(this.held) : this.held, true);
    this.doubtful = false;
    this.before = '';
    return keys;
  }

  private cleaned(raw: string): string {
    const marked = raw.startsWith(UTF8_MARK);
    const text = withoutUtf16(marked ? raw.slice(UTF8_MARK.length) : raw);
    const padding = paddingIn(this.before, text);
    const body = padding < 0 ? text : text.slice(0, padding);
    if (ODD_CONTROL.test(body)) return text;
    const tail = text.slice(body.length);
    // Junk is less than a record, so a command is sought no further than just past that.
    const afterPadding = tail.replace(/^[\x1a\r\n]+/, '');
    const found = COMMAND_AFTER_FILE.exec(afterPadding.slice(0, 2 * CONTEXT_BYTES));
    const junk = found ? afterPadding.slice(0, found.index) : afterPadding;
    if (/\w/.test(junk)) this.onJunk(junk.length);
    return this.decoded(body, marked) + afterPadding.slice(junk.length);
  }

  private decoded(body: string, marked: boolean): string {
    const high = countOf(body, /[\x80-\xff]/g);
    if (high === 0) return body;
    const { text, encoding } = decodeEightBit(asciiBytes(body));
    const hasLines = /[\r\n]/.test(this.before + body);
    const share = high / (this.before + body).length;
    if (encoding === 'utf-8') return marked || hasLines || share <= 0.5 ? plainAscii(text) : body;
    // Programs drop bit 7 for themselves, and a few such bytes are more likely accents than a word processor's marks.
    const isMarkedAscii = encoding === 'ascii' && high > 3;
    const isProse = hasLines && share < 0.3 && !isMarkedAscii && !/[\0\x80-\x84\x86-\x90\x98-\x9f\xff]/.test(body);
    return isProse ? plainAscii(decodeWindows1252(asciiBytes(body))) : body;
  }

  private release(text: string, all: boolean): Uint8Array {
    if (text === '') {
      this.held = '';
      return asciiBytes('');
    }
    const splitCrLf = this.afterReturn && text[0] === '\n';
    const rest = splitCrLf ? text.slice(1) : text;
    const breaks: string[] = rest.match(LINE_BREAK) ?? [];
    const last = /[\r\n]/.test(rest.slice(-1)) ? breaks.at(-1) : undefined;
    this.hasHadCrLf ||= splitCrLf || breaks.includes('\r\n');
    this.afterReturn = last === '\r';
    this.held = last === '\n' && !all ? last : '';
    const ready = rest.slice(0, rest.length - this.held.length);
    this.before = (this.before + ready).slice(-CONTEXT_BYTES);
    return asciiBytes(withReturns(ready));
  }
}
