// A BASIC program as a file. It is checked here, where a message can name the file's own line.
import { InputError, naming } from '../support/input-error.ts';
import { CONTINUATION, decodeText, plainAscii, utf16Order } from '../support/text.ts';
import { warningsAbout } from './decoded.ts';
import { extensionOf, type InputFile, recognise } from './recognise.ts';
import { isBasicListing, isText, sampleOf } from './text-kinds.ts';

const LONGEST_LINE = 255;
const LAST_LINE_NUMBER = 65_529;
/** Far more than memory holds. */
const LONGEST_LISTING = 2 ** 18;
/** What people leave around a listing, from typing or saving it. */
const NO_PART_OF_IT = /^(|new|run|list|ok|ready|scratch|bigbasic 1\b.*)$/i;
const SAVE_AS_TEXT = 'Load it in the BASIC that saved it, and save it as text with SAVE "NAME",A or LIST';

export interface BasicListing {
  name: string;
  /** Only numbered lines, in ASCII, each ended with LF. */
  text: string;
  warnings: string[];
}

export const isListing = (file: InputFile): boolean =>
  naming(file.name, () => recognise(file)) === 'text' &&
  (extensionOf(file.name) === 'bas' || isBasicListing(sampleOf(file.bytes)));

function checkIsText(bytes: Uint8Array): void {
  const isMarkedUtf16 = utf16Order(bytes) !== undefined && isText(bytes);
  const fromCassette = bytes.subarray(0, 3).every((byte) => byte === 0xd3);
  if (isMarkedUtf16) return;
  if (bytes[0] === 0xfe) throw new InputError('this is a tokenised and protected BASIC program, not a listing');
  if (bytes[0] === 0xff || fromCassette)
    throw new InputError(`this is a tokenised BASIC program, not a listing. ${SAVE_AS_TEXT}`);
  if (!isText(bytes) && !/^\s*\d+[ -~]{3}/.test(sampleOf(bytes)))
    throw new InputError(`this is not text, so it may be a tokenised BASIC program. ${SAVE_AS_TEXT}`);
}

/** Each with its number in the file. In a file of LF CR line ends, what looks like a continuation begins a line. */
function linesOf(text: string): { line: string; place: number }[] {
  const hasOwnEnds = /\n(?!\r)./.test(text) || !/\n\r *\d/.test(text);
  let place = 1;
  return text.split(hasOwnEnds ? /\n(?!\r)/ : /\n\r?/).map((whole) => {
    const found = { line: whole.replace(/^[\0- ]+|\x03/g, ''), place };
    place += whole.split(CONTINUATION).length;
    return found;
  });
}

export function readListing({ name, bytes }: InputFile): BasicListing {
  naming(name, () => checkIsText(bytes));
  const text = plainAscii(decodeText(bytes));
  if (text.length > LONGEST_LISTING) throw new InputError(`${name}: at over 256 kB, it could not fit in memory`);
  const all = linesOf(text);
  const numbered = all.filter(({ line }) => /^\d/.test(line));
  if (numbered.length === 0) throw new InputError(`${name}: it has no numbered lines, which this BASIC needs`);
  for (const { line, place } of numbered) {
    if (Number.parseInt(line, 10) > LAST_LINE_NUMBER)
      throw new InputError(`${name}:${place}: its line number is above ${LAST_LINE_NUMBER}`);
    if (line.length > LONGEST_LINE)
      throw new InputError(`${name}:${place}: it has ${line.length} characters, and BASIC takes ${LONGEST_LINE}`);
  }
  const others = all.filter(({ line }) => !/^\d/.test(line) && !NO_PART_OF_IT.test(line.trim()));
  const more = others.length > 1 ? `, as are ${others.length - 1} more` : '';
  return {
    name,
    text: numbered.map(({ line }) => `${line}\n`).join(''),
    warnings: others
      .slice(0, 1)
      .flatMap(({ place }) => warningsAbout(`${name}:${place}`, [`it has no line number, so it is left out${more}`])),
  };
}
