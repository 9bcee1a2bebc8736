// A file control block in the program's memory: a file's name, and how far into it the program has got.
import { asciiText } from '../../../support/bytes.ts';
import { EXTENTS_PER_MODULE, RECORDS_PER_EXTENT } from '../../../support/cpm-files.ts';
import type { CpuAccess } from '../board.ts';
import { NAME_BYTES } from './drive.ts';

export const FCB = { drive: 0, name: 1, extent: 12, module: 14, newName: 17, record: 32, random: 33 } as const;
/** The module's top bits are the BDOS's own flags. */
const MODULE_MASK = 0x0f;

export class Fcb {
  constructor(
    private readonly access: CpuAccess,
    private readonly address: number,
  ) {}

  byteAt(offset: number): number {
    return this.access.peek((this.address + offset) & 0xffff);
  }

  bytesAt(offset: number, length: number): Uint8Array {
    return new Uint8Array(length).map((_, index) => this.byteAt(offset + index));
  }

  put(offset: number, bytes: Iterable<number>): void {
    let at = this.address + offset;
    for (const byte of bytes) this.access.poke(at++ & 0xffff, byte);
  }

  /** In capitals, since two names that differ only in case could not both be kept on every host. */
  nameAt(offset: number = FCB.name): string {
    return asciiText(this.bytesAt(offset, NAME_BYTES)).toUpperCase();
  }

  get attributes(): number {
    return this.bytesAt(FCB.name, NAME_BYTES).reduce((bits, letter, at) => bits | ((letter >> 7) << at), 0);
  }

  get extent(): number {
    return (
      (this.byteAt(FCB.module) & MODULE_MASK) * EXTENTS_PER_MODULE + (this.byteAt(FCB.extent) % EXTENTS_PER_MODULE)
    );
  }

  /** The record that the next sequential read or write would reach. */
  get position(): number {
    return this.extent * RECORDS_PER_EXTENT + this.byteAt(FCB.record);
  }

  get randomRecord(): number {
    return this.bytesAt(FCB.random, 3).reduceRight((record, byte) => record * 256 + byte, 0);
  }

  set randomRecord(record: number) {
    this.put(FCB.random, [record & 0xff, (record >> 8) & 0xff, record >> 16]);
  }
}
