// Tells text from code, and one kind of text from another, for files whose names do not.
import { RECORD_BYTES } from '../support/cpm-files.ts';
import { decodeText } from '../support/text.ts';

/** Enough of a file to judge it by. */
const SAMPLE_BYTES = 1 << 16;
/** All but the bell, backspace, tab, line ends, form feed and escape. */
const ODD_CONTROLS = /[\x01-\x06\x0b\x0e-\x19\x1c-\x1f]/g;

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

export const sampleOf = (bytes: Uint8Array): string => decodeText(bytes.subarray(0, SAMPLE_BYTES));

/** A few bytes of code can be printable by chance, so without a line end only plain ASCII counts. */
export function isText(bytes: Uint8Array): boolean {
  const text = sampleOf(bytes);
  if (!/\S[ \t]*\n/.test(text))
    return bytes.subarray(0, SAMPLE_BYTES).every((byte) => /[\t-\r -~]/.test(String.fromCharCode(byte)));
  // Decoding stops at a Ctrl-Z, which code may have anywhere; text leaves no more than a record of padding.
  const cutShort = (text.length + RECORD_BYTES) * 4 < Math.min(bytes.length, SAMPLE_BYTES);
  return !cutShort && countOf(text, ODD_CONTROLS) * 200 < text.length;
}

export function isBasicListing(text: string): boolean {
  const numbered = countOf(text, /^ *\d+ *[a-z?']/gim);
  return numbered * 2 > countOf(text, /^.*\S/gm) && /\b(PRINT|GOTO|REM|INPUT|FOR|POKE)/i.test(text);
}
