import { naming } from '../support/input-error.ts';
import { decodeText, keystrokesFor } from '../support/text.ts';
import { checkFileSize, LARGEST_PROGRAM_BYTES } from './file-size.ts';
import { extensionOf, type InputFile } from './recognise.ts';

/** A file as it goes on the reader: byte for byte, except that a listing is punched as a Teletype would have typed it. */
export function tapeOf({ name, bytes }: InputFile): Uint8Array {
  naming(name, () => checkFileSize(bytes.length, LARGEST_PROGRAM_BYTES));
  return ['bas', 'txt'].includes(extensionOf(name)) ? keystrokesFor(decodeText(bytes).replace(/\n?$/, '\n')) : bytes;
}
