// fflate's own reader checks no checksum, and trusts the sizes that it is told. So only the inflating is left to it.
import CRC32 from 'crc-32';
import { strFromU8 } from 'fflate';
import { InputError, naming } from '../../support/input-error.ts';
import { inflateUpTo } from '../inflate.ts';
import { checkMemberCount, LARGEST_UNPACKED_BYTES, type Member, tidyName, tooLarge } from './member.ts';

const SIGNATURE = { local: 0x04034b50, entry: 0x02014b50, end: 0x06054b50 };
const LENGTH = { local: 30, entry: 46, end: 22, comment: 0xffff };
const FLAG = { encrypted: 1, utf8: 1 << 11 };
const METHOD = { stored: 0, deflated: 8 };
const OTHER_METHODS: Record<number, string> = { 1: 'Shrink', 6: 'Implode', 9: 'Deflate64', 12: 'bzip2', 14: 'LZMA' };
/** In place of a size or an offset, it says that the true one is in the entry's extra fields. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const [UNIX_TYPE, UNIX_LINK] = [0xf000, 0xa000];

interface Entry {
  flags: number;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

export const isZip = (bytes: Uint8Array): boolean =>
  /^PK(\x03\x04|\x05\x06)/.test(strFromU8(bytes.subarray(0, 4), true));

const damaged = (where: string): InputError => new InputError(`this ZIP archive is damaged or cut short: ${where}`);

class ZipReader {
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  members(archiveName: string): Member[] {
    const end = this.findEnd();
    const count = this.word(end + 10);
    checkMemberCount(count);
    if (this.word(end + 4) > 0) throw new InputError('this is one part of a split ZIP archive; unpack it first');
    const members: Member[] = [];
    for (let index = 0, at = this.directoryOffset(end); index < count; index++) {
      if (!this.holds(at, 'entry')) throw damaged(`entry ${index + 1} of its directory is missing`);
      const extraAt = at + LENGTH.entry + this.word(at + 28);
      const entry = this.entry(at, extraAt);
      const name = tidyName(strFromU8(this.bytes.subarray(at + LENGTH.entry, extraAt), !(entry.flags & FLAG.utf8)));
      const isLink = (this.word(at + 40) & UNIX_TYPE) === UNIX_LINK;
      let unpacked: Uint8Array | undefined;
      const unpack = (): Uint8Array => (unpacked ??= naming(`${archiveName}/${name}`, () => this.unpack(entry)));
      if (!name.endsWith('/') && !isLink)
        members.push({
          name,
          size: entry.size,
          get bytes(): Uint8Array {
            return unpack();
          },
        });
      at = extraAt + this.word(at + 30) + this.word(at + 32);
    }
    if (members.reduce((sum, { size }) => sum + size, 0) > LARGEST_UNPACKED_BYTES) throw tooLarge();
    return members;
  }

  /** Past the end of the file, both read as 0. */
  private word(at: number): number {
    return at >= 0 && at + 2 <= this.bytes.length ? this.view.getUint16(at, true) : 0;
  }

  private long(at: number): number {
    return this.word(at) + this.word(at + 2) * 2 ** 16;
  }

  private quad(at: number): number {
    return this.long(at) + this.long(at + 4) * 2 ** 32;
  }

  private holds(at: number, record: keyof typeof SIGNATURE): boolean {
    return this.long(at) === SIGNATURE[record] && at + LENGTH[record] <= this.bytes.length;
  }

  /** A comment may follow it, or the padding that XMODEM adds. */
  private findEnd(): number {
    const last = this.bytes.length - LENGTH.end;
    for (let at = last; at >= Math.max(0, last - LENGTH.comment); at--) if (this.holds(at, 'end')) return at;
    throw damaged('its directory is missing');
  }

  private directoryOffset(end: number): number {
    const offset = this.long(end + 16);
    return offset === IN_ZIP64 ? this.quad(this.quad(end - 12) + 48) : offset;
  }

  private entry(at: number, extraAt: number): Entry {
    const extraEnd = extraAt + this.word(at + 30);
    let field = extraAt;
    while (field < extraEnd && this.word(field) !== ZIP64_FIELD) field += 4 + this.word(field + 2);
    let wide = 0;
    const [size, packedSize, offset] = [24, 20, 42]
      .map((place) => this.long(at + place))
      .map((value) => (value === IN_ZIP64 && field < extraEnd ? this.quad(field + 4 + 8 * wide++) : value));
    return {
      flags: this.word(at + 8),
      method: this.word(at + 10),
      checksum: this.long(at + 16),
      size,
      packedSize,
      offset,
    };
  }

  private unpack({ flags, method, checksum, size, packedSize, offset }: Entry): Uint8Array {
    if (flags & FLAG.encrypted) throw new InputError('it needs a password; unpack the archive first');
    if (method !== METHOD.stored && method !== METHOD.deflated) {
      const methodName = OTHER_METHODS[method] ?? `method ${method}`;
      throw new InputError(`it is packed with ${methodName}, and only Deflate can be read; unpack the archive first`);
    }
    const start = offset + LENGTH.local + this.word(offset + 26) + this.word(offset + 28);
    const packed = this.bytes.subarray(start, start + packedSize);
    // No file is much larger packed, and many entries that shared one long stream could take minutes.
    const isSane = this.holds(offset, 'local') && packedSize <= 2 * size + 1024;
    const bytes = !isSane ? 'damaged' : method === METHOD.stored ? packed.slice() : inflateUpTo(packed, size);
    if (typeof bytes === 'string' || CRC32.buf(bytes) >>> 0 !== checksum)
      throw new InputError('it is damaged in the archive, and does not match its checksum');
    return bytes;
  }
}

export const readZip = (name: string, bytes: Uint8Array): Member[] => new ZipReader(bytes).members(name);
