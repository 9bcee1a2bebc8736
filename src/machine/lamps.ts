import { CYCLE, STATUS_BIT } from '../cpu/state.ts';
import { FLOATING } from './boards/board.ts';
import { LAMP, STATUS_LAMP_NAMES } from './controls.ts';
import type { Machine } from './machine.ts';
import { SENSE_PORT } from './panel.ts';

/** The DATA lamps hang on the data-in bus, which nothing drives during a write, a halt or a read of the switches. */
function dataLamps(status: number, address: number, data: number): number {
  const driven = status & STATUS_BIT.notWrite && !(status === CYCLE.input && (address & 0xff) === SENSE_PORT);
  return driven ? data : FLOATING;
}

/** The lamps at one instant. */
export interface Lamps {
  address: number;
  data: number;
  status: number;
  inte: boolean;
  prot: boolean;
  wait: boolean;
}

export function readLamps({ state: { cpu, panel }, bus, memory }: Machine): Lamps {
  const dark = { address: 0, data: 0, status: 0, inte: false, prot: false, wait: false };
  if (!panel.power) return dark;
  if (panel.resetHeld) return { ...dark, address: 0xffff, data: FLOATING };
  const halted = cpu.status === CYCLE.halt;
  const address = halted ? 0xffff : cpu.address;
  const data = halted ? FLOATING : dataLamps(cpu.status, address, bus.peek(cpu.status, address));
  return {
    address,
    data,
    status: cpu.status,
    inte: cpu.inte,
    prot: memory.isProtected(address),
    wait: halted || !panel.running,
  };
}

/** The legends of the lit status lamps, in the panel's order. */
export function litStatusNames({ status, inte, prot, wait }: Lamps): string[] {
  const bits = STATUS_LAMP_NAMES.filter((_, bit) => (status >> bit) & 1).reverse();
  return [...(inte ? ['INTE'] : []), ...(prot ? ['PROT'] : []), ...bits, ...(wait ? ['WAIT'] : [])];
}

const ADDRESS_HIGH = 256;
const DATA = 512;
const STATUS = 768;
const INTE = 1024;
/** The first lamp of each group of eight, in the order of the tallies. */
const GROUPS = [LAMP.address, LAMP.address + 8, LAMP.data, LAMP.status];

/** Adds up the T-states for which each lamp is lit. It tallies whole bytes, and splits them into bits only when read. */
export class LampMeter {
  private readonly tallies = new Uint32Array(INTE + 1);

  private heldTStates = 0;

  /** They are also counted as part of the cycle that they hold up. */
  countHold(tStates: number): void {
    this.heldTStates += tStates;
  }

  count(status: number, address: number, data: number, tStates: number, inte: boolean): void {
    const { tallies } = this;
    tallies[address & 0xff] += tStates;
    tallies[ADDRESS_HIGH + (address >> 8)] += tStates;
    tallies[DATA + (status & STATUS_BIT.memr ? data : dataLamps(status, address, data))] += tStates;
    tallies[STATUS + status] += tStates;
    if (inte) tallies[INTE] += tStates;
  }

  get hasCounted(): boolean {
    return this.tallies.some(Boolean);
  }

  /** Each lamp's share of the time since the last reading. A machine that is not running shows its present cycle. */
  read(machine: Machine): Float32Array {
    const { tallies } = this;
    const { panel } = machine.state;
    const still = !panel.running || panel.resetHeld || !this.hasCounted;
    const now = readLamps(machine);
    if (still) {
      this.clear();
      for (const at of [now.address & 0xff, ADDRESS_HIGH + (now.address >> 8), DATA + now.data, STATUS + now.status])
        tallies[at] = 1;
      tallies[INTE] = Number(now.inte);
    }
    const lit = new Float64Array(LAMP.count);
    let total = 0;
    for (let byte = 0; byte < 256; byte++) {
      total += tallies[byte];
      if (machine.memory.isProtected(byte << 8)) lit[LAMP.prot] += tallies[ADDRESS_HIGH + byte];
      for (let group = 0; group < GROUPS.length; group++) {
        const tStates = tallies[group * 256 + byte];
        if (tStates) for (let bit = 0; bit < 8; bit++) if ((byte >> bit) & 1) lit[GROUPS[group] + bit] += tStates;
      }
    }
    lit[LAMP.hlda] = Math.min(total, this.heldTStates);
    lit[LAMP.inte] = tallies[INTE];
    lit[LAMP.wait] = still ? Number(now.wait) : tallies[STATUS + CYCLE.halt];
    if (still) lit[LAMP.prot] = Number(now.prot);
    this.clear();
    return Float32Array.from(lit, (tStates) => tStates / total);
  }

  clear(): void {
    this.tallies.fill(0);
    this.heldTStates = 0;
  }
}
