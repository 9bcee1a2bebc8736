// Learns what a program is up to by running a copy of the CPU a little way ahead. The machine is left as it was.
import { type CpuBus, runCycle } from '../cpu/cpu.ts';
import { type CpuState, CYCLE, type Registers } from '../cpu/state.ts';
import type { Uart } from './boards/uart.ts';
import type { Machine } from './machine.ts';

/** Enough for an operating system's longest wait for a key. */
const SPIN_CYCLES = 3000;
/** A routine may be passed through a few times in one wait. A counter that takes longer to come round is at work. */
const MOST_LAPS = 16;
/** Enough for a game that stirs its random numbers between looks at the keyboard. */
const ECHO_CYCLES = 8000;
const REGISTERS: (keyof Registers)[] = ['pc', 'a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'sp'];

/** A CPU whose writes go nowhere. It ends at a halt, at any output, or where time would change what it reads. */
class Shadow implements CpuBus {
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

/** Whether the CPU is going round a loop that changes nothing, so that only the outside world can move it on. */
export function isSpinning(machine: Machine): boolean {
  const shadow = new Shadow(machine);
  const { cpu, written } = shadow;
  let laps = 0;
  let first: CpuState | undefined;
  for (let cycles = 0; cycles < SPIN_CYCLES && !shadow.ended; cycles++) {
    runCycle(cpu, shadow);
    if (cpu.step !== 0) continue;
    const start = first;
    first ??= { ...cpu };
    if (cpu.pc !== start?.pc) continue;
    if (++laps > MOST_LAPS) break;
    if (REGISTERS.some((name) => cpu[name] !== start[name])) continue;
    if ([...written].every(([address, value]) => value === machine.memory.bytes[address]))
      return !shadow.ended && !shadow.arriving;
  }
  return false;
}

/** Other output is passed over, since a BIOS may lift the disk's head as it goes to read a key. */
function nextByteSent(shadow: Shadow, port: Uart): number | undefined {
  for (let cycles = 0; cycles < ECHO_CYCLES && !shadow.ended; cycles++) {
    runCycle(shadow.cpu, shadow);
    if (shadow.output?.port !== port.statusPort + 1) shadow.output = undefined;
  }
  return shadow.output?.value;
}

/** Whether the program would send a byte straight back, and otherwise say nothing: the mark of a prompt. */
export function wouldEcho(machine: Machine, port: Uart, byte: number): boolean {
  const { received, receiverFull } = port.state;
  Object.assign(port.state, { received: byte, receiverFull: true });
  const reply = nextByteSent(new Shadow(machine, port), port);
  Object.assign(port.state, { received, receiverFull });
  const fold = (character: number): number => (character & 0x7f) | 0x20;
  return reply !== undefined && fold(reply) === fold(byte) && nextByteSent(new Shadow(machine), port) === undefined;
}
