import { asciiBytes, asciiText, countOnes } from './bytes.ts';

// Browsers and Node both have it, but the language's own types do not.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

const CTRL_Z = 0x1a;

export function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, every other byte of plain text is zero and the rest are not.
  const head = bytes.subarray(0, 400);
  const zeros = [0, 0];
  for (const [index, byte] of head.entries()) if (byte === 0) zeros[index & 1]++;
  const most = head.length * 0.4;
  if (zeros[1] > most && zeros[0] === 0) return 'utf-16le';
  return zeros[0] > most && zeros[1] === 0 ? 'utf-16be' : undefined;
}

/**
 * Tells bit 7 set as parity or by a word processor from letters of a code page. The first sort marks line ends, or
 * the last letter of most words; accented letters are rare, and mostly inside words.
 */
function hasStrayBit7(bytes: Uint8Array): boolean {
  const hasEvenParity = (byte: number): boolean => countOnes(byte) % 2 === 0;
  if (
    bytes.every((byte) => byte === 0 || hasEvenParity(byte)) ||
    bytes.every((byte) => byte === 0 || !hasEvenParity(byte))
  )
    return true;
  let high = 0;
  let wordEnds = 0;
  let inCode = 0;
  let inRemark = false;
  for (const [index, byte] of bytes.entries()) {
    if (byte === 0x8d || byte === 0x8a) return true;
    if (byte === 0x0a || byte === 0x0d) inRemark = false;
    else if (byte === 0x3b || byte === 0x27 || byte === 0x22 || byte === 0x2a) inRemark = true;
    else if (byte === 0x52 || byte === 0x44)
      inRemark ||= /^(REM|DATA) /.test(asciiText(bytes.subarray(index, index + 5)));
    if (byte < 0x80 || byte === 0xa0) continue;
    high++;
    if (!inRemark && byte > 0xa0) inCode++;
    if ((bytes[index + 1] & 0x7f) <= 0x20) wordEnds++;
  }
  return high > bytes.length * 0.3 ? inCode > 0 : inCode > 0 && wordEnds * 2 >= high;
}

export const decodeUtf16 = (bytes: Uint8Array, order: string): string => new TextDecoder(order).decode(bytes);

export function decodeEightBit(bytes: Uint8Array): { text: string; encoding: 'utf-8' | 'ascii' | 'windows-1252' } {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    if (hasStrayBit7(bytes)) return { text: asciiText(bytes), encoding: 'ascii' };
    return { text: decodeWindows1252(bytes), encoding: 'windows-1252' };
  }
}

function decode(whole: Uint8Array): string {
  const order = utf16Order(whole);
  if (order) return decodeUtf16(whole, order);
  // What follows CP/M's end-of-file mark is whatever the disk held before.
  const end = whole.indexOf(CTRL_Z);
  return decodeEightBit(end < 0 ? whole : whole.subarray(0, end)).text;
}

/** Node 20 decodes this code page as plain Latin-1, which loses its quotes and dashes. */
export function decodeWindows1252(bytes: Uint8Array): string {
  const punctuation = (code: string): string => '‘’“”•–—'[code.charCodeAt(0) - 0x91];
  return new TextDecoder('latin1')
    .decode(bytes)
    .replace(/[\x91-\x97]/g, punctuation)
    .replaceAll('\x85', '…');
}

/** How Microsoft BASIC saves a line that goes on below. It is not a line end, and must be typed back as it is. */
export const CONTINUATION = '\n\r';

function withoutPadding(text: string): string {
  return text
    .split('\x1a', 1)[0]
    .replace(/[\0\x7f\ufeff\u200b]/g, '')
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ');
}

/** Text that has been through an editor, a web page or a tape, with LF line ends and no padding. */
export function tidyText(text: string): string {
  return withoutPadding(text).replace(/\r{1,2}\n|[\r\u2028\u2029]/g, '\n');
}

/** Reads a text file in UTF-8, UTF-16, Latin-1 or ASCII with bit 7 set. It is tidied, but keeps its continuations. */
export function decodeText(bytes: Uint8Array): string {
  return withoutPadding(decode(bytes)).replace(/\n\r|\r{1,2}\n|[\r\u2028\u2029]/g, (end) =>
    end === CONTINUATION ? end : '\n',
  );
}

const PLAIN_FORMS: [RegExp, string][] = [
  [/[‘’]/g, "'"],
  [/[“”]/g, '"'],
  [/[–—−]/g, '-'],
  [/↑/g, '^'],
  [/←/g, '_'],
  [/\p{M}|[\ufeff\u200b]/gu, ''],
];

/** With accents dropped, and `?` for what ASCII lacks. */
export function plainAscii(text: string): string {
  let plain = text.replace(/´/g, "'").normalize('NFKD');
  for (const [form, ascii] of PLAIN_FORMS) plain = plain.replace(form, ascii);
  return plain.replace(/[^\0-\x7f]/gu, '?');
}

/** Taken from the left, so that CR LF CR LF is two line ends and has no continuation in it. */
export const LINE_BREAK = /\r\n|\n\r|[\r\n]/g;

export const withReturns = (text: string): string =>
  text.replace(LINE_BREAK, (end) => (end === CONTINUATION ? end : '\r'));

/** Text as a keyboard would send it: in ASCII, with CR for each line end. */
export const keystrokesFor = (text: string): Uint8Array => asciiBytes(withReturns(plainAscii(text)));

/** Small letters with bit 7 set, which get past a terminal that is sending capitals. Programs drop that bit. */
export const keepingCase = (keys: Uint8Array): Uint8Array =>
  keys.map((key) => (key >= 0x61 && key <= 0x7a ? key | 0x80 : key));
