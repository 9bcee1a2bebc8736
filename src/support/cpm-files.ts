// What CP/M expects of a file, whether it lies on a disk or in the stand-in's drive.

export const RECORD_BYTES = 128;
export const RECORDS_PER_EXTENT = 128;
export const EXTENTS_PER_MODULE = 32;
/** Ends a text, and fills out its last record. */
export const END_OF_TEXT = 0x1a;

const NAME_PART = '[^\\0- "*,./:;<=>?[\\\\\\]|\\x7f-\\uffff]';
const CPM_NAME = new RegExp(`^${NAME_PART}{1,8}(\\.${NAME_PART}{1,3})?$`);

/** A name of this form holds no separator and no leading dot, but Windows may still take it for a device. */
export const isCpmName = (name: string): boolean => CPM_NAME.test(name);

export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, '');

/** What CP/M would call a host's file, if its name fits eight letters and three. */
export function cpmNameOf(path: string): string | undefined {
  const name = baseName(path);
  return isCpmName(name) ? name.toUpperCase() : undefined;
}

/** `A.TXT` as a directory holds it: `A       TXT`. */
export function paddedName(name: string): string {
  const [stem, type = ''] = name.split('.');
  return stem.padEnd(8) + type.padEnd(3);
}

export function unpaddedName(padded: string): string {
  const [stem, type] = [padded.slice(0, 8).trimEnd(), padded.slice(8).trimEnd()];
  return type ? `${stem}.${type}` : stem;
}

export function inWholeRecords(bytes: Uint8Array): Uint8Array {
  if (bytes.length % RECORD_BYTES === 0) return bytes;
  const padded = new Uint8Array(Math.ceil(bytes.length / RECORD_BYTES) * RECORD_BYTES).fill(END_OF_TEXT);
  padded.set(bytes);
  return padded;
}

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$|clock\$) *(\.|$)/i;

/** Any name from a disk as that of a plain file on any host: no path, no device, and neither hidden nor an option. */
export function hostNameOf(name: string): string {
  const plain = name.replace(/[^ -~]|["*/:<>?\\|]|^[-. ~]|[. ]$/g, '_');
  return plain === '' || WINDOWS_DEVICE.test(plain) ? `_${plain}` : plain;
}
