import { MEMORY_BYTES } from '../machine/constants.ts';
import { type Image, ImageBuilder } from '../machine/image.ts';
import { hexAddress } from '../support/numbers.ts';
import type { Context } from './context.ts';
import type { SourceLine } from './diagnostics.ts';
import { faultAt, type Token } from './tokens.ts';

/** What one statement gave, for the listing and the debugger. */
export interface Row {
  line: SourceLine;
  /** Where it runs, or the value of an EQU. */
  address?: number;
  bytes: readonly number[];
  kind: 'code' | 'data' | 'value' | 'other';
}

/** The location counter, and the bytes laid down so far. */
export class Emitter {
  /** Where the next byte will run. */
  location = 0;
  /** How far from there it is stored, between PHASE and DEPHASE. */
  phaseOffset = 0;
  private readonly builder = new ImageBuilder();
  private readonly lines: (SourceLine | undefined)[] = [undefined];
  /** Which of `lines` filled each address. A plain array this long would cost more than a short source's whole pass. */
  private readonly writers = new Uint32Array(MEMORY_BYTES);
  private overwrittenUpTo = -1;

  constructor(private readonly context: Context) {}

  get segments(): Image['segments'] {
    return this.builder.segments();
  }

  /** Room that lies past the top holds no bytes, so it harms nothing until bytes follow it. */
  reserve(count: number, operation: Token): void {
    const address = this.location + this.phaseOffset;
    this.location += count;
    if (address <= MEMORY_BYTES && address + count > MEMORY_BYTES) {
      this.context.complain(
        this.context.placeOf(operation),
        'warning',
        'this reserves room past FFFFh, the top of memory',
      );
    }
  }

  emit(bytes: readonly number[], operation: Token): void {
    const { context, lines, writers } = this;
    if (bytes.length === 0) return;
    const start = this.location + this.phaseOffset;
    this.location += bytes.length;
    if (start < 0 || start + bytes.length > MEMORY_BYTES) {
      // Starting again from 0 spares every later line the same complaint.
      this.location = this.phaseOffset = 0;
      throw faultAt(operation, 'this runs past FFFFh, the top of memory');
    }
    lines.push(context.line);
    for (let address = start; address < start + bytes.length; address++) {
      const earlier = lines[writers[address]];
      writers[address] = lines.length - 1;
      if (!earlier) continue;
      if (address !== this.overwrittenUpTo && context.errorCount === 0) {
        context.complain(
          context.placeOf(operation),
          'warning',
          `this overwrites ${hexAddress(address)}, which line ${earlier.number} of ${earlier.file} filled`,
        );
      }
      this.overwrittenUpTo = address + 1;
    }
    this.builder.put(start, bytes);
  }
}
