import type { Board, OwnMemory } from './boards/board.ts';
import type { Setup } from './setup.ts';

export const PROM_ADDRESS = 0xff00;
export const boardOf = (address: number): number => address >> 12;

export interface MemoryState {
  /** One bit for each 4K board that PROTECT has locked. */
  protectedBoards: number;
}

export const createMemoryState = (): MemoryState => ({ protectedBoards: 0 });

/** A run of bytes and where it belongs. */
export interface Segment {
  address: number;
  bytes: Uint8Array;
}

/** Sixteen 4K boards. `bytes` is what each address reads as, so absent memory holds FF. */
export class Memory {
  readonly bytes: Uint8Array;
  /** For each page of 256 bytes, whether it takes writes. */
  readonly writable: Uint8Array;

  constructor(
    private readonly state: MemoryState,
    private readonly setup: Setup,
    private readonly boards: readonly Board[],
    { ram, writable }: { ram: Uint8Array; writable: Uint8Array },
  ) {
    this.bytes = ram;
    this.writable = writable;
  }

  /** What the boards have of their own. */
  get own(): OwnMemory[] {
    return this.boards.flatMap((board) => board.memory ?? []);
  }

  /** What is read-only, with a copy of its contents. */
  get proms(): Segment[] {
    const readOnly = this.own.filter(({ writable }) => !writable);
    return readOnly.map(({ start, end }) => ({ address: start, bytes: this.bytes.slice(start, end) }));
  }

  write(address: number, value: number): void {
    if (this.writable[address >> 8]) this.bytes[address] = value;
  }

  isProtected(address: number): boolean {
    return address < this.setup.ramBytes && ((this.state.protectedBoards >> boardOf(address)) & 1) === 1;
  }

  protect(address: number, locked: boolean): void {
    if (address >= this.setup.ramBytes) return;
    const bit = 1 << boardOf(address);
    this.state.protectedBoards = locked ? this.state.protectedBoards | bit : this.state.protectedBoards & ~bit;
    this.refresh();
  }

  /** To be called after the RAM size, the latches, the boot disk or the contents have been replaced. */
  refresh(): void {
    const { ramBytes } = this.setup;
    const { own } = this;
    const ownerOf = (address: number): OwnMemory | undefined =>
      own.find(({ start, end }) => address >= start && address < end);
    for (let page = 0; page < 256; page++) {
      const address = page << 8;
      const owner = ownerOf(address);
      this.writable[page] = Number(owner ? owner.writable : address < ramBytes && !this.isProtected(address));
      if (!owner && address >= ramBytes) this.bytes.fill(0xff, address, address + 256);
    }
    if (ramBytes <= PROM_ADDRESS) this.switchInProm();
  }

  /** Software that is told of 64K uses the top page, so where there is RAM the PROM is only copied into it. */
  switchInProm(): void {
    if (this.own.some(({ end }) => end > PROM_ADDRESS)) return;
    for (const { bootProm } of this.boards) if (bootProm) this.bytes.set(bootProm, PROM_ADDRESS);
  }
}

/** What memory holds when the power comes on; the same for the same seed. */
export function fillWithJunk(bytes: Uint8Array, seed: number): void {
  let noise = Math.imul(seed + 1, 0x9e3779b1) || 1;
  for (let index = 0; index < bytes.length; index++) {
    noise ^= noise << 13;
    noise ^= noise >>> 17;
    noise ^= noise << 5;
    bytes[index] = noise >>> 11;
  }
}
