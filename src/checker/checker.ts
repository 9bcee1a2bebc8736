// Would this work on a real Altair? The checker only watches the bus, so it never changes a run.

import { CPM_PROGRAM_ADDRESS } from '../machine/boards/cpm/layout.ts';
import { MEMORY_BYTES } from '../machine/constants.ts';
import type { Edit, Machine, Probe } from '../machine/machine.ts';
import type { Segment } from '../machine/memory.ts';
import type { Fault, Finding } from './findings.ts';
import { Follower } from './follower.ts';
import { SET, SLOT } from './marks.ts';
import { MemoryMarks } from './memory-marks.ts';
import { PortRules } from './ports.ts';

export type { Finding };

export class Checker {
  /** In the order found, with each kind at most once for an address. */
  readonly findings: Finding[] = [];
  /** It must see every cycle from the load on. */
  readonly probe: Probe = (status, address, data) => this.follower.cycle(status, address, data);

  private readonly memory: MemoryMarks;
  private readonly ports: PortRules;
  private readonly follower: Follower;
  private readonly reported = new Set<string>();

  /** To be made just after the load. `loaded` is the memory that counts as set. It takes the machine's `onEdit`. */
  constructor(
    private readonly machine: Machine,
    loaded: readonly Segment[],
  ) {
    this.memory = new MemoryMarks(machine, loaded);
    this.ports = new PortRules(machine);
    this.follower = new Follower(machine, this.memory, this.ports, (address, fault) => this.note(address, fault));
    machine.onEdit = (edit) => this.noteEdit(edit);
    if (machine.state.cpm.fitted) this.trustCpm();
  }

  /** For memory whose past is unknown. */
  trustMemory(): void {
    this.memory.trust(0, this.machine.state.setup.ramBytes);
  }

  /** For a machine that is taken up in the middle of its run. */
  trustEverything(): void {
    this.trustMemory();
    this.ports.trustAll();
    this.follower.registers.marks.fill(SET);
  }

  /** CP/M would have set up page zero, the console, and a stack with a return address on it. */
  private trustCpm(): void {
    const { sp } = this.machine.state.cpu;
    this.memory.trust(0, CPM_PROGRAM_ADDRESS);
    this.memory.trust(sp, Math.min(sp + 2, MEMORY_BYTES));
    this.follower.registers.marks[SLOT.sp] = SET;
    this.ports.trustAll();
  }

  private noteEdit(edit: Edit): void {
    const { follower } = this;
    if ('address' in edit) this.memory.deposit(edit.address);
    else if (edit.register === 'f') follower.registers.flagByte = SET;
    else if (edit.register !== 'pc') follower.registers.marks[SLOT[edit.register]] = SET;
    if ('register' in edit && edit.register === 'a') follower.aBefore = this.machine.state.cpu.a;
  }

  private note(address: number, fault: Fault): void {
    const key = `${fault.kind} ${address}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.findings.push({ kind: fault.kind, address, message: fault.message });
  }
}
