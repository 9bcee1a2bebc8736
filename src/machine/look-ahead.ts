// Learns what a program is up to by running a copy of the CPU a little way ahead. The machine is left as it was.
import type { CpuBus } from '../cpu/cpu.ts';
import { type CpuState, CYCLE } from '../cpu/state.ts';
import type { Uart } from './boards/uart.ts';
import type { Machine } from './machine.ts';

/** A CPU whose writes go nowhere. It ends at a halt, at any output, or where time would change what it reads. */
export class Shadow implements CpuBus {
  readonly cpu: CpuState;
  readonly written = new Map<number, number>();
  output?: { port: number; value: number };
  /** It has polled a port that the real CPU has yet to, so the boards do not know that it is asking. */
  arriving = false;
  private unforeseeable = false;

  /** `offered` is a port whose waiting byte may be taken. */
  constructor(
    private readonly machine: Machine,
    private readonly offered?: Uart,
  ) {
    this.cpu = { ...machine.state.cpu };
  }

  get ended(): boolean {
    return this.unforeseeable || this.output !== undefined || this.cpu.status === CYCLE.halt;
  }

  read(status: number, address: number): number {
    const { bus, floppy, uarts } = this.machine;
    if (status !== CYCLE.input) return this.written.get(address) ?? bus.peek(status, address);
    const port = address & 0xff;
    this.arriving ||= uarts.some((uart) => uart.ports.includes(port) && uart.canReceive && !uart.polledRecently);
    const drained = uarts.find((uart) => uart.state.receiverFull && port === uart.statusPort + 1);
    if (drained && drained === this.offered) drained.state.receiverFull = false;
    else if (drained || (floppy.drive && floppy.ports.includes(port))) this.unforeseeable = true;
    return bus.peek(status, address);
  }

  write(status: number, address: number, value: number): void {
    if (status === CYCLE.output) this.output = { port: address & 0xff, value };
    else if (this.machine.memory.writable[address >> 8]) this.written.set(address, value);
  }

  interruptRequested(): boolean {
    return false;
  }
}
