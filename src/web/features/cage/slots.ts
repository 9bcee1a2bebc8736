// What is in each slot of the case, from the list of boards and a view of the machine.
import { CYCLE } from '../../../cpu/state.ts';
import type { Card, Jumper, OwnMemory } from '../../../machine/boards/board.ts';
import { KINDS, type Setup } from '../../../machine/setup.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';
import type { MachineView } from '../../worker/view.ts';

export type NamedJumper = [keyof Setup, Jumper<string | number>];

export interface Slot {
  id: string;
  card: Card;
  /** The boards in the list that are on this card. */
  boards: string[];
  jumpers: NamedJumper[];
}

export interface SlotState {
  fitted: boolean;
  ports: number[];
  memory: OwnMemory[];
  guesses: string[];
}

export const CPU_SLOT: Slot = {
  id: 'cpu',
  card: {
    name: '8080 CPU',
    maker: 'MITS',
    about:
      "Intel's 8080, a 2 MHz crystal and the drivers for the hundred lines of the bus. It has one interrupt line. A card wired straight to it puts no instruction on the bus, so the CPU reads all ones, which is RST 7.",
  },
  boards: [],
  jumpers: [],
};

export const RAM_SLOT: Slot = {
  id: 'ram',
  card: {
    name: 'RAM',
    maker: 'MITS',
    about: 'The kit came with 256 bytes, and BASIC wanted 4K. This card stands for up to sixteen 4K boards.',
  },
  boards: [],
  jumpers: [],
};

export function slotsFor(kinds: typeof KINDS): Slot[] {
  const listed = kinds.flatMap(([id, { card }]): Slot[] => {
    if (typeof card !== 'object') return [];
    const sharers = kinds.filter(([name, kind]) => name === id || kind.card === id);
    const jumpers = Object.entries(Object.assign({}, ...sharers.map(([, kind]) => kind.jumpers))) as NamedJumper[];
    return [{ id, card, boards: sharers.map(([name]) => name), jumpers }];
  });
  return [CPU_SLOT, RAM_SLOT, ...listed];
}

export const SLOTS: Slot[] = slotsFor(KINDS);

export function stateOf(slot: Slot, view: MachineView): SlotState {
  const boards = view.boards.filter(({ name }) => slot.boards.includes(name));
  const ram = slot === RAM_SLOT ? [{ start: 0, end: view.setup.ramBytes, writable: true }] : [];
  return {
    fitted: boards.length === 0 || boards.some(({ fitted }) => fitted),
    ports: [...new Set(boards.flatMap(({ ports }) => ports))].sort((a, b) => a - b),
    memory: [...ram, ...boards.flatMap(({ memory }) => memory)],
    guesses: [...new Set(boards.flatMap(({ guess }) => guess?.text ?? []))],
  };
}

export function isAddressed(slot: Slot, view: MachineView): boolean {
  const { panel, cpu, activity, boards } = view;
  const halted = cpu.status === CYCLE.halt;
  // Time stands still in these, so the last access would stay recent for ever.
  if (!panel.power || !panel.running || (halted && (activity === 'waiting' || activity === 'stuck'))) return false;
  const owner = boards.find(({ memory }) => memory.some(({ start, end }) => cpu.address >= start && cpu.address < end));
  // A halt that is not at rest is between one handler and the next.
  if (slot === CPU_SLOT) return true;
  if (slot === RAM_SLOT) return halted || (!owner && cpu.address < view.setup.ramBytes);
  return boards.some((board) => slot.boards.includes(board.name) && (board.addressed || (!halted && board === owner)));
}

export const rangeText = ({ start, end }: Pick<OwnMemory, 'start' | 'end'>, radix: Radix): string =>
  `${addressText(start, radix)}–${addressText(end - 1, radix)}`;

/** `ports` are in order, and neighbours are given as a range. */
export function portsText(ports: readonly number[], radix: Radix): string {
  const firsts = ports.filter((port) => !ports.includes(port - 1));
  const lasts = ports.filter((port) => !ports.includes(port + 1));
  const runs = firsts.map((first, run) => [...new Set([first, lasts[run]])].map((port) => byteText(port, radix)));
  return `${ports.length > 1 ? 'ports' : 'port'} ${runs.map((run) => run.join('–')).join(', ')}`;
}
