import { CompressedSound } from '../audio/read-wav.ts';
import { isOtherSound } from '../audio/signatures.ts';
import { naming } from '../support/input-error.ts';
import { decodeText, keystrokesFor } from '../support/text.ts';
import { heard } from './cassette.ts';
import { checkFileSize, LARGEST_PROGRAM_BYTES } from './file-size.ts';
import { extensionOf, type InputFile } from './recognise.ts';

/** A file as it goes on the reader: byte for byte, except that a listing is punched as a Teletype would have typed it. */
export function tapeOf(file: InputFile): Uint8Array {
  const { name, bytes, recording } = heard(file);
  if (recording) return bytes;
  naming(name, () => {
    if (isOtherSound(name, bytes)) throw new CompressedSound('sound, but not a WAV');
    checkFileSize(bytes.length, LARGEST_PROGRAM_BYTES);
  });
  return ['bas', 'txt'].includes(extensionOf(name)) ? keystrokesFor(decodeText(bytes).replace(/\n?$/, '\n')) : bytes;
}
