/** The end of a stream of bytes. Older ones are let go, so that memory stays flat however many pass. */
export class ByteTail {
  private readonly buffer: Uint8Array;
  private length = 0;

  constructor(private readonly keptBytes: number) {
    this.buffer = new Uint8Array(2 * keptBytes);
  }

  get bytes(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  append(bytes: Uint8Array): void {
    const added = bytes.subarray(-this.keptBytes);
    if (this.length + added.length > this.buffer.length) {
      this.buffer.copyWithin(0, this.length - this.keptBytes, this.length);
      this.length = this.keptBytes;
    }
    this.buffer.set(added, this.length);
    this.length += added.length;
  }

  dropLast(count: number): void {
    this.length = Math.max(0, this.length - count);
  }

  replace(bytes: Uint8Array): void {
    this.length = 0;
    this.append(bytes);
  }
}
