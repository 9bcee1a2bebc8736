import { concatBytes } from '../../support/bytes.ts';

/** Older output is let go, so that memory stays flat however much is printed. */
const KEPT_BYTES = 1 << 18;

/** One way of showing what the machine prints. */
export interface Look {
  /** Resolves once the bytes have been taken in. `replayed` bytes were printed earlier, and must make no sound. */
  write(bytes: Uint8Array, replayed: boolean): Promise<void>;
  clear(): void;
}

/** What the machine has printed, and the look that is showing it. */
export class Transcript {
  private buffer = new Uint8Array(2 * KEPT_BYTES);
  private length = 0;
  private look?: Look;

  get bytes(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  async append(bytes: Uint8Array): Promise<void> {
    if (this.length + bytes.length > this.buffer.length) this.keep(concatBytes([this.bytes, bytes]));
    else {
      this.buffer.set(bytes, this.length);
      this.length += bytes.length;
    }
    await this.look?.write(bytes, false);
  }

  replace(bytes: Uint8Array): void {
    this.keep(bytes);
    if (this.look) this.showOn(this.look);
  }

  showOn(look: Look): void {
    if (this.look !== look) this.look?.clear();
    this.look = look;
    look.clear();
    void look.write(this.bytes, true);
  }

  private keep(bytes: Uint8Array): void {
    const kept = bytes.subarray(-KEPT_BYTES);
    this.buffer.set(kept);
    this.length = kept.length;
  }
}
