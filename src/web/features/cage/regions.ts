// What answers at each address, by the same rules as machine/memory.ts.
import { MEMORY_BYTES } from '../../../machine/constants.ts';
import { boardOf, PROM_ADDRESS, type Segment } from '../../../machine/memory.ts';
import type { MachineView } from '../../worker/view.ts';
import { SLOTS } from './slots.ts';

export const PAGE_BYTES = 256;

export interface Region {
  kind: 'ram' | 'protected' | 'absent' | 'board' | 'prom' | 'program';
  name: string;
  start: number;
  /** The first address after it. */
  end: number;
}

function occupantOf(address: number, { boards, setup, protectedBoards }: MachineView): Pick<Region, 'kind' | 'name'> {
  for (const { name, memory } of boards) {
    const own = memory.find(({ start, end }) => address >= start && address < end);
    const card = own && SLOTS.find((slot) => slot.boards.includes(name))?.card;
    if (own) return { kind: own.writable ? 'board' : 'prom', name: card?.name ?? name };
  }
  const pastRam = address >= setup.ramBytes;
  if (pastRam && address >= PROM_ADDRESS && boards.some(({ hasBootProm }) => hasBootProm))
    return { kind: 'prom', name: 'Boot PROM' };
  if (pastRam) return { kind: 'absent', name: 'Nothing' };
  return (protectedBoards >> boardOf(address)) & 1
    ? { kind: 'protected', name: 'Protected RAM' }
    : { kind: 'ram', name: 'RAM' };
}

/** The whole 64K, in order. */
export function regionsOf(view: MachineView): Region[] {
  const regions: Region[] = [];
  for (let start = 0; start < MEMORY_BYTES; start += PAGE_BYTES) {
    const occupant = occupantOf(start, view);
    const last = regions.at(-1);
    if (last?.name === occupant.name && last.kind === occupant.kind) last.end += PAGE_BYTES;
    else regions.push({ ...occupant, start, end: start + PAGE_BYTES });
  }
  return regions;
}

/** Where a program was loaded. Gaps of less than a page are too small to show, and are closed. */
export function programRegions(name: string, segments: readonly Segment[]): Region[] {
  const regions: Region[] = [];
  for (const { address, bytes } of segments.filter(({ bytes }) => bytes.length).sort((a, b) => a.address - b.address)) {
    const end = Math.min(address + bytes.length, MEMORY_BYTES);
    const last = regions.at(-1);
    if (last && address < last.end + PAGE_BYTES) last.end = Math.max(last.end, end);
    else regions.push({ kind: 'program', name, start: address, end });
  }
  return regions;
}
