// Learns what a program is up to by running a copy of the CPU a little way ahead. The machine is left as it was.
import { type CpuBus, runCycle } from '../cpu/cpu.ts';
import { type CpuState, CYCLE, createCpuState, STATUS_BIT } from '../cpu/state.ts';
import type { CpuAccess } from './boards/board.ts';
import type { Uart } from './boards/uart.ts';
import type { Machine } from './machine.ts';

/** A CPU whose writes go nowhere, among boards for which time stands still. */
export class Shadow implements CpuBus, CpuAccess {
  readonly cpu: CpuState;
  readonly written = new Map<number, number>();
  readonly portsRead = new Set<number>();
  /** Those that would have changed a board. */
  readonly outputs: { port: number; value: number }[] = [];
  private unforeseeable = false;

  /** `offered` is a port whose waiting byte may be taken, and is the only thing that can interrupt. */
  constructor(
    private readonly machine: Machine,
    private readonly offered?: Uart,
  ) {
    // Made as the real one is, so that the engine sees one shape and keeps the shared cycle code fast.
    this.cpu = Object.assign(createCpuState(), machine.state.cpu);
  }

  /** It has halted, or read something that time or the reading itself would change. */
  get ended(): boolean {
    return this.unforeseeable || this.cpu.status === CYCLE.halt;
  }

  /** Lets one machine cycle pass, and gives the byte that it carried. */
  cycle(): number {
    return runCycle(this.cpu, this);
  }

  peek(address: number): number {
    return this.written.get(address) ?? this.machine.memory.bytes[address];
  }

  poke(address: number, value: number): void {
    if (this.machine.memory.writable[address >> 8]) this.written.set(address, value);
  }

  input(port: number): number {
    const { machine, offered } = this;
    this.portsRead.add(port);
    if (offered && port === offered.statusPort + 1) offered.state.receiverFull = false;
    else this.unforeseeable ||= !machine.bus.isForeseeable(port);
    return machine.bus.peek(CYCLE.input, port, this.cpu.pc);
  }

  output(port: number, value: number): void {
    if (!this.machine.bus.rehearseOutput(port, this)) this.outputs.push({ port, value });
  }

  read(status: number, address: number): number {
    const { machine, offered } = this;
    if (status & STATUS_BIT.memr) return this.peek(address);
    if (status === CYCLE.input) return this.input(address & 0xff);
    if (offered && status & STATUS_BIT.inta) return machine.interrupts.vectorFor(offered.board);
    return machine.bus.peek(status, address);
  }

  write(status: number, address: number, value: number): void {
    if (status === CYCLE.output) this.output(address & 0xff, value);
    else this.poke(address, value);
  }

  interruptRequested(): boolean {
    const { offered } = this;
    return offered ? offered.state.receiverFull && offered.interruptsOnReceive : false;
  }
}
