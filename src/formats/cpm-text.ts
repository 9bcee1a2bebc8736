import { asciiBytes, concatBytes } from '../support/bytes.ts';
import { END_OF_TEXT, inWholeRecords, RECORD_BYTES } from '../support/cpm-files.ts';
import { CONTINUATION, decodeText, LINE_BREAK, plainAscii } from '../support/text.ts';
import { isText } from './text-kinds.ts';

const NEVER_TEXT = /\.(com|ovr|ovl|rel|prl|bin|rom|dat|sav|tap|lbr)$/i;
const isUtf16 = (bytes: Uint8Array): boolean => bytes[0] >= 0xfe && bytes[0] + bytes[1] === 0xff + 0xfe;

/** Text that has been on CP/M, WordStar's included, is in whole records and has no bare line feed at its first line. */
function cameFromCpm(bytes: Uint8Array): boolean {
  const lineFeed = bytes.indexOf(0x0a);
  const endsLinesRightly = lineFeed > 0 && (bytes[lineFeed - 1] & 0x7f) === 0x0d;
  return bytes.length % RECORD_BYTES === 0 && (endsLinesRightly || bytes.includes(END_OF_TEXT));
}

/** A host's file as CP/M wants it: in whole records, and if it is the host's text, in ASCII with CR LF and Ctrl-Z. */
export function forCpm(name: string, bytes: Uint8Array): Uint8Array {
  const isHostText = isUtf16(bytes) || (!bytes.includes(0) && !cameFromCpm(bytes));
  if (bytes.length === 0 || NEVER_TEXT.test(name) || !isHostText || !isText(bytes)) return inWholeRecords(bytes);
  const text = plainAscii(decodeText(bytes)).replace(LINE_BREAK, (end) => (end === CONTINUATION ? end : '\r\n'));
  return inWholeRecords(concatBytes([asciiBytes(text), [END_OF_TEXT]]));
}
