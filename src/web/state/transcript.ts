import { ByteTail } from '../../support/byte-tail.ts';
import type { Printing } from '../worker/protocol.ts';

const KEPT_BYTES = 1 << 18;

/** One way of showing what the machine prints. */
export interface Look {
  /** Resolves once the bytes have been taken in. `replayed` bytes were printed earlier, and must make no sound. */
  write(bytes: Uint8Array, replayed: boolean): Promise<void>;
  clear(): void;
}

/** What the machine has printed, and the look that is showing it. */
export class Transcript {
  private readonly tail = new ByteTail(KEPT_BYTES);
  private look?: Look;

  get bytes(): Uint8Array {
    return this.tail.bytes;
  }

  async take({ bytes, replaces }: Printing): Promise<void> {
    if (replaces) {
      this.tail.replace(bytes);
      this.look?.clear();
    } else this.tail.append(bytes);
    await this.look?.write(bytes, replaces);
  }

  showOn(look: Look): void {
    this.look?.clear();
    this.look = look;
    look.clear();
    void look.write(this.bytes, true);
  }
}
