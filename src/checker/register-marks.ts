import { FLAG } from '../cpu/alu.ts';
import { bitsOf, either, isSpoilt, type Mark, only, SET, SLOT, SLOT_COUNT, unsetRegister } from './marks.ts';

export const RESULT_BITS = FLAG.sign | FLAG.zero | FLAG.auxCarry | FLAG.parity;

/** The bits that a slot stands for. */
export const bitsIn = (slot: number): number =>
  slot === SLOT.f ? RESULT_BITS : slot === SLOT.carry ? FLAG.carry : 0xff;

/** Which registers and flags are set. */
export class RegisterMarks {
  readonly marks: Int32Array = new Int32Array(SLOT_COUNT).map((_, slot) => unsetRegister(slot, bitsIn(slot)));

  constructor(private readonly onSpoiltRead: (mark: Mark) => void) {}

  /** Unlike a value that was never set, one that a handler spoilt is reported as soon as it is read. */
  read(slot: number, bits = 0xff): Mark {
    const mark = only(this.marks[slot], bits);
    if (!isSpoilt(mark)) return mark;
    this.marks[slot] = SET;
    this.onSpoiltRead(mark);
    return SET;
  }

  readPair(high: number): Mark {
    return either(this.read(high), this.read(high + 1));
  }

  /** The flags as the one byte that PUSH PSW writes. */
  get flagByte(): Mark {
    return either(this.marks[SLOT.f], this.marks[SLOT.carry]);
  }

  set flagByte(mark: Mark) {
    this.marks[SLOT.f] = only(mark, RESULT_BITS);
    this.marks[SLOT.carry] = only(mark, FLAG.carry);
  }

  /** Sets all the flags but the carry, from a result and its mark. One bit that is surely 1 settles the zero flag. */
  setResultFlags(mark: Mark, result: number): void {
    const doubtful = bitsOf(mark);
    const zero = result & ~doubtful & 0xff ? 0 : FLAG.zero;
    const auxCarry = doubtful & 0x0f ? FLAG.auxCarry : 0;
    this.marks[SLOT.f] = mark && (mark & ~0xff) | (doubtful & FLAG.sign) | zero | auxCarry | FLAG.parity;
  }
}
