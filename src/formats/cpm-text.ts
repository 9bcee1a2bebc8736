// Text on its way between the host and CP/M.
import { asciiBytes, asciiText, concatBytes } from '../support/bytes.ts';
import { END_OF_TEXT, inWholeRecords, RECORD_BYTES } from '../support/cpm-files.ts';
import {
  CONTINUATION,
  decodeEightBit,
  decodeText,
  decodeUtf16,
  decodeWindows1252,
  LINE_BREAK,
  plainAscii,
  tidyText,
  utf16Order,
} from '../support/text.ts';

const NEVER_TEXT = /\.(com|ovr|ovl|rel|prl|spr|irl|bin|rom|sav|tap|lbr)$/i;
/** All but the bell, backspace, tab, line ends, form feed and escape. */
const ODD_CONTROL = /[\0-\x06\x0b\x0e-\x1a\x1c-\x1f]/;
/** WordStar marks its print styles with control codes, so text from CP/M may have one in this many characters. */
const CHARACTERS_PER_CONTROL = 20;

function beforeEndMark(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(END_OF_TEXT);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

/** BASIC continues a line with LF CR, and WordStar sets bit 7 of the CR in a line end that it may move. */
const hasBareLineFeed = (bytes: Uint8Array): boolean =>
  bytes.some((byte, at) => byte === 0x0a && (bytes[at - 1] & 0x7f) !== 0x0d && bytes[at + 1] !== 0x0d);

const isMostlyAscii = (text: string): boolean => text.replace(/[ -~\s]/g, '').length * 6 < text.length;

/** Converting loses whatever is not text, so any doubt leaves the file as it is. */
function isHostText(bytes: Uint8Array): boolean {
  const order = utf16Order(bytes);
  if (order) return !ODD_CONTROL.test(decodeUtf16(bytes, order)) && isMostlyAscii(decodeText(bytes));
  const body = beforeEndMark(bytes);
  if (bytes.length % RECORD_BYTES === 0 && !hasBareLineFeed(body)) return false;
  if (body.length === 0 || /[^\x1a\r\n]/.test(asciiText(bytes.subarray(body.length)))) return false;
  const { text, encoding } = decodeEightBit(body);
  if (ODD_CONTROL.test(text)) return false;
  return encoding === 'utf-8' || isMostlyAscii(decodeWindows1252(body));
}

/** A host's file as CP/M wants it: in whole records, and if it is the host's text, in ASCII with CR LF and Ctrl-Z. */
export function forCpm(name: string, bytes: Uint8Array): Uint8Array {
  if (NEVER_TEXT.test(name) || !isHostText(bytes)) return inWholeRecords(bytes);
  const text = plainAscii(decodeText(bytes)).replace(LINE_BREAK, (end) => (end === CONTINUATION ? end : '\r\n'));
  return inWholeRecords(concatBytes([asciiBytes(text), [END_OF_TEXT]]));
}

/** A CP/M file as the host's text, with LF line ends and nothing from its Ctrl-Z on; or nothing, if it is not text. */
export function textFromCpm(name: string, bytes: Uint8Array): string | undefined {
  const body = beforeEndMark(bytes);
  // Some editors fill out a whole block after the mark, but code may have that byte anywhere.
  if (
    NEVER_TEXT.test(name) ||
    (body.length < RECORD_BYTES && /[^\0\x1a]/.test(asciiText(bytes.subarray(RECORD_BYTES))))
  )
    return undefined;
  const text = tidyText(asciiText(body).replace(LINE_BREAK, '\n'));
  const plain = text.split(ODD_CONTROL).join('');
  const zeros =
    asciiText(body)
      .replace(/(?<!\0)\0+$/, '')
      .split('\0').length - 1;
  return (text.length - plain.length + zeros) * CHARACTERS_PER_CONTROL <= text.length ? plain : undefined;
}
