import { MEMORY_BYTES } from './constants.ts';
import type { Segment } from './memory.ts';

/** A program's bytes, in runs that ascend and do not touch. */
export interface Image {
  segments: Segment[];
  start?: number;
}

/** Gathers bytes that come in any order. Where two fall on one address, the later stays. */
export class ImageBuilder {
  private readonly bytes = new Uint8Array(MEMORY_BYTES);
  private readonly filled = new Uint8Array(MEMORY_BYTES + 1);

  put(address: number, bytes: ArrayLike<number>): void {
    this.bytes.set(bytes, address);
    this.filled.fill(1, address, address + bytes.length);
  }

  segments(): Segment[] {
    const segments: Segment[] = [];
    for (let address = this.filled.indexOf(1); address >= 0; ) {
      const end = this.filled.indexOf(0, address);
      segments.push({ address, bytes: this.bytes.slice(address, end) });
      address = this.filled.indexOf(1, end);
    }
    return segments;
  }
}

export function mergeSegments(segments: readonly Segment[]): Segment[] {
  const builder = new ImageBuilder();
  for (const { address, bytes } of segments) builder.put(address, bytes);
  return builder.segments();
}

export const endOf = ({ address, bytes }: Segment): number => address + bytes.length;
export const sizeOf = (segments: readonly Segment[]): number =>
  segments.reduce((sum, { bytes }) => sum + bytes.length, 0);
export const startOf = ({ start, segments }: Image): number => start ?? segments[0]?.address ?? 0;

/** One run of bytes from `origin`, with zeros in the gaps. */
export function flatten({ segments }: Image, origin: number): Uint8Array {
  const bytes = new Uint8Array(segments.reduce((top, segment) => Math.max(top, endOf(segment)), origin) - origin);
  for (const segment of segments) bytes.set(segment.bytes, segment.address - origin);
  return bytes;
}
