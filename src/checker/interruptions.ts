// Compares the registers that a handler gives back with those that it was given.
import { getRegister, type Registers } from '../cpu/state.ts';
import { isSpoilt, type Mark, SET, SLOT, spoiltBy } from './marks.ts';
import { bitsIn } from './register-marks.ts';

interface Interruption {
  handler: number;
  values: number[];
  marks: Mark[];
}

const SLOTS = Object.values(SLOT).filter((slot) => slot !== SLOT.sp);

const valueIn = (cpu: Registers, slot: number): number =>
  slot === SLOT.f || slot === SLOT.carry ? cpu.f & bitsIn(slot) : getRegister(cpu, slot);

/**
 * Each is known by where its return address lies, and ends only at a RET from there. So under a scheduler that
 * switches stacks, a task is compared with itself as it was put to sleep, however many others ran between.
 */
export class Interruptions {
  private readonly open = new Map<number, Interruption>();

  constructor(
    private readonly cpu: Registers,
    private readonly marks: Int32Array,
  ) {}

  /** The return address has just been pushed. */
  begin(): void {
    const { cpu, marks } = this;
    const values = SLOTS.map((slot) => valueIn(cpu, slot));
    this.open.set(cpu.sp, { handler: cpu.pc, values, marks: SLOTS.map((slot) => marks[slot]) });
    // Earlier damage is no concern of the handler's, which may save those registers in any way it likes.
    for (const slot of SLOTS) if (isSpoilt(marks[slot])) marks[slot] = SET;
  }

  /** A return address that has been overwritten no longer leads back to the interrupted code. */
  noteWrite(address: number): void {
    if (this.open.size > 0) this.open.delete(address);
  }

  /** A return has just taken its address from the stack. */
  noteReturn(): void {
    const { cpu, marks, open } = this;
    const from = (cpu.sp - 2) & 0xffff;
    const before = open.size > 0 ? open.get(from) : undefined;
    if (!before) return;
    open.delete(from);
    for (const slot of SLOTS) {
      const changed = before.values[slot] ^ valueIn(cpu, slot);
      // A mark that is there already names a nested handler, or a value that was never set.
      if (marks[slot] !== SET) continue;
      const earlier = isSpoilt(before.marks[slot]) ? before.marks[slot] : SET;
      if (changed)
        marks[slot] = spoiltBy(before.handler, slot, slot === SLOT.f ? changed | (earlier & 0xff) : bitsIn(slot));
      else marks[slot] = earlier;
    }
  }
}
