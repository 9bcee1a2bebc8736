import { MEMORY_BYTES } from '../machine/constants.ts';
import type { Machine } from '../machine/machine.ts';
import { PROM_ADDRESS, type Segment } from '../machine/memory.ts';
import { type Mark, SET, unsetMemory } from './marks.ts';

/** What has become of a byte since it was last stored. Loaded zeros are not counted, as they may be room for a stack. */
const PAST = { loaded: 1, run: 2, pushed: 4 } as const;

/** Which bytes of memory are set, and which are code. */
export class MemoryMarks {
  private readonly marks = new Int32Array(MEMORY_BYTES).map((_, address) => unsetMemory(address));
  private readonly past = new Uint8Array(MEMORY_BYTES);
  private readonly pushers = new Uint16Array(MEMORY_BYTES);

  constructor(
    private readonly machine: Machine,
    loaded: readonly Segment[],
  ) {
    for (const { address, bytes } of loaded) {
      this.trust(address, address + bytes.length);
      for (const [offset, byte] of bytes.entries()) if (byte !== 0) this.past[address + offset] = PAST.loaded;
    }
  }

  /** A deposit is a load of one byte. */
  deposit(address: number): void {
    this.store(address, SET);
    if (this.machine.memory.bytes[address] !== 0) this.past[address] = PAST.loaded;
  }

  trust(start: number, end: number): void {
    this.marks.fill(SET, start, end);
    this.past.fill(0, start, end);
  }

  /** Programs find the end of RAM by reading where a write does not keep, so that is never doubted. */
  read(address: number): Mark {
    const mark = this.marks[address];
    return mark === SET || !this.machine.memory.writable[address >> 8] || this.isProm(address) ? SET : mark;
  }

  holdsCode(address: number): boolean {
    return this.marks[address] === SET || this.isProm(address);
  }

  store(address: number, mark: Mark): void {
    if (!this.machine.memory.writable[address >> 8]) return;
    this.marks[address] = mark;
    this.past[address] = 0;
  }

  /** True if this overwrites loaded code that has run. Whether other bytes were code is known only if they are run. */
  push(address: number, mark: Mark, pusher: number): boolean {
    if (!this.machine.memory.writable[address >> 8]) return false;
    const past = this.past[address];
    this.marks[address] = mark;
    this.past[address] |= PAST.pushed;
    if (!(past & PAST.pushed)) this.pushers[address] = pusher;
    return past === (PAST.loaded | PAST.run);
  }

  /** The instruction that pushed over a byte that was loaded or had run. Code built on a clear stack is meant. */
  pusherOver(address: number): number | undefined {
    return this.past[address] > PAST.pushed ? this.pushers[address] : undefined;
  }

  /** The byte is part of an instruction. */
  noteRun(address: number): void {
    if (this.marks[address] === SET && !(this.past[address] & PAST.pushed)) this.past[address] |= PAST.run;
  }

  wasLoaded(address: number): boolean {
    return (this.past[address] & PAST.loaded) !== 0;
  }

  isKnownCode(address: number): boolean {
    return this.past[address] !== 0 && !(this.past[address] & PAST.pushed);
  }

  private isProm(address: number): boolean {
    const { memory, cards } = this.machine;
    return address >= PROM_ADDRESS && memory.bytes[address] === cards.floppy.bootProm?.[address - PROM_ADDRESS];
  }
}
