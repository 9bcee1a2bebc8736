// The MITS absolute tape format, described in docs/tapes.md.

import { type Image, ImageBuilder } from '../machine/image.ts';
import { InputError } from '../support/input-error.ts';
import { counted, hex, hexAddress } from '../support/numbers.ts';
import { type ChecksumLoader, findLoader, runLength } from './tape-leader.ts';
import {
  BLANK_BYTES,
  damagedRecordAt,
  isOneBitOff,
  type LoadRecord,
  type NameRecord,
  RECORD,
  readLoadRecord,
  readNameRecord,
  type Span,
} from './tape-records.ts';

/** With no loader, only this many stray bytes may come before the first record. */
const MOST_OPENING_STRAYS = 8;
/** Past this many, stray bytes are no longer searched for damaged records, which would be slow. */
const MOST_SEARCHED_STRAYS = 1 << 16;

export type TapePart =
  | LoadRecord
  | NameRecord
  | (Span &
      (
        | { kind: 'blank' | 'noise' | 'trailer' }
        | { kind: 'leader'; value: number }
        | { kind: 'loader'; page: number }
        | { kind: 'end'; start: number }
      ));

export interface MitsTape extends Image {
  start: number;
  parts: TapePart[];
  loader?: ChecksumLoader;
  name?: string;
  comment?: string;
  /** The offset just past the end record. */
  endOffset: number;
  warnings: string[];
}

/** The bytes are some other kind of tape, rather than a damaged one of this kind. */
export class NotMitsTape extends InputError {}

class TapeParser {
  private readonly parts: TapePart[] = [];
  private readonly warnings: string[] = [];
  private readonly builder = new ImageBuilder();
  private loader?: ChecksumLoader;
  private label?: NameRecord;
  /** The end of the last part. */
  private offset = 0;
  private loads = 0;
  private strays = 0;
  private searched = 0;
  /** A byte since the last record that is one bit off an end marker. Having no checksum, it can only be suspected. */
  private suspectEnd?: number;

  constructor(private readonly bytes: Uint8Array) {}

  parse(): MitsTape {
    const { bytes } = this;
    this.readHead();
    for (let at = this.offset; at < bytes.length; at = Math.max(at + 1, this.offset)) {
      const marker = bytes[at];
      if (marker === RECORD.name && this.mayBeNamed) {
        this.label = readNameRecord(bytes, at);
        this.add(this.label);
      } else if (marker === RECORD.load) this.readLoad(at);
      else if (marker === RECORD.end && this.loads > 0) return this.readEnd(at);
      else if (!BLANK_BYTES.includes(marker)) {
        this.checkStray(at);
        if (!this.loader && this.loads === 0 && this.strays > MOST_OPENING_STRAYS) break;
      } else if (marker !== bytes[at + 1]) this.checkForRecord(at);
    }
    throw this.unfinished();
  }

  private get mayBeNamed(): boolean {
    return this.loads === 0 && !this.label;
  }

  private add(part: TapePart): void {
    this.addGap(part.offset);
    this.parts.push(part);
    this.offset = part.offset + part.length;
    this.suspectEnd = undefined;
  }

  /** Lists what lies between two parts: blank tape, around any noise. */
  private addGap(end: number): void {
    const { offset } = this;
    const gap = this.bytes.subarray(offset, end);
    const isNoise = (byte: number): boolean => !BLANK_BYTES.includes(byte);
    const first = gap.findIndex(isNoise);
    const [from, to] = first < 0 ? [end, end] : [offset + first, offset + gap.findLastIndex(isNoise) + 1];
    const spans: TapePart[] = [
      { kind: 'blank', offset, length: from - offset },
      { kind: 'noise', offset: from, length: to - from },
      { kind: 'blank', offset: to, length: end - to },
    ];
    this.parts.push(...spans.filter(({ length }) => length > 0));
  }

  private readHead(): void {
    const { bytes } = this;
    const head = findLoader(bytes);
    if (!head) return;
    const { loader, start } = head;
    const { length: value, page } = loader;
    this.loader = loader;
    for (let offset = start; offset < loader.offset; offset = this.offset) {
      const length = Math.min(runLength(bytes, offset), loader.offset - offset);
      if (bytes[offset] === value) this.add({ kind: 'leader', offset, length, value });
      else {
        this.add({ kind: 'noise', offset, length });
        const strays = `${counted(length, 'stray byte')} (${hex(bytes[offset], 2)})`;
        this.warnings.push(`the leader has ${strays} at offset ${offset}; booting starts past that point`);
      }
    }
    this.add({ kind: 'loader', offset: loader.offset, length: value, page });
  }

  private readLoad(at: number): void {
    try {
      const record = readLoadRecord(this.bytes, at, ++this.loads);
      this.builder.put(record.address, this.bytes.subarray(at + 4, at + 4 + record.count));
      this.add(record);
    } catch (error) {
      if (error instanceof InputError && this.suspectEnd !== undefined)
        error.message += `; or else ${this.badMarker('the end record', this.suspectEnd, RECORD.end)}`;
      throw error;
    }
  }

  private readEnd(at: number): MitsTape {
    const { bytes, parts, loader, label, warnings, suspectEnd } = this;
    if (at + 3 > bytes.length)
      throw suspectEnd === undefined
        ? new InputError(`the end record at offset ${at} is cut short`)
        : this.unfinished();
    const start = bytes[at + 1] | (bytes[at + 2] << 8);
    if (suspectEnd !== undefined) {
      const doubt = `if it is one, the start address ${hexAddress(start)} is wrong`;
      warnings.push(`the byte at offset ${suspectEnd} is one bit off an end record's marker; ${doubt}`);
    }
    this.add({ kind: 'end', offset: at, length: 3, start });
    const endOffset = this.offset;
    if (endOffset < bytes.length) this.add({ kind: 'trailer', offset: endOffset, length: bytes.length - endOffset });
    const segments = this.builder.segments();
    return { segments, start, parts, loader, endOffset, warnings, name: label?.name, comment: label?.comment };
  }

  private checkStray(at: number): void {
    this.checkForRecord(at);
    if (this.loads > 0 && isOneBitOff(this.bytes[at], RECORD.end)) this.suspectEnd ??= at;
    this.strays++;
  }

  private checkForRecord(at: number): void {
    const { bytes } = this;
    // A marker that has become blank is seen by the count after it, unless that is a marker itself.
    const blankBeforeMarker = BLANK_BYTES.includes(bytes[at]) && Object.values<number>(RECORD).includes(bytes[at + 1]);
    if (blankBeforeMarker || this.searched++ > MOST_SEARCHED_STRAYS) return;
    const kind = damagedRecordAt(bytes, at, this.mayBeNamed);
    if (!kind) return;
    const record = kind === 'load' ? `load record ${this.loads + 1}` : 'the name record';
    throw new InputError(this.badMarker(record, at, RECORD[kind]));
  }

  private badMarker(record: string, at: number, right: number): string {
    return `${record}, at offset ${at}, has a damaged marker: ${hex(this.bytes[at], 2)} in place of ${hex(right, 2)}`;
  }

  private unfinished(): InputError {
    const ends = `the tape ends at offset ${this.bytes.length}`;
    if (this.suspectEnd !== undefined)
      return new InputError(this.badMarker('the end record', this.suspectEnd, RECORD.end));
    if (this.loads > 0) return new InputError(`${ends}, after load record ${this.loads}, with no end record`);
    if (this.loader) return new InputError(`${ends}, after its checksum loader, with no load record`);
    return new NotMitsTape('it is not a MITS tape: at offset 0 there is neither a leader with a loader nor a record');
  }
}

export const parseMitsTape = (bytes: Uint8Array): MitsTape => new TapeParser(bytes).parse();
