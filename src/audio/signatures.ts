/** This much of a file's start tells what kind of sound it is. */
export const SIGNATURE_BYTES = 12;

const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));

export const isWav = (bytes: Uint8Array): boolean => /^(RIFF|RIFX|RF64)....WAVE/s.test(headOf(bytes));

const OTHER_SIGNATURES = /^(ID3[\x02-\x04]\0|fLaC[\0\x80]|OggS\0|FORM....AIF[FC]|\0\0..ftyp|caff\0|\x1a\x45\xdf\xa3)/s;
/** A bare MP3 or AAC stream begins with bits that 8080 code could have too, so those go by name. */
const OTHER_NAMES = /\.(mp3|aac|m4a|flac|ogg|oga|opus|aiff?|wma)$/i;

/** Sound in a form that only a browser can unpack for us. */
export const isOtherSound = (name: string, bytes: Uint8Array): boolean =>
  !isWav(bytes) && (OTHER_SIGNATURES.test(headOf(bytes)) || OTHER_NAMES.test(name));
