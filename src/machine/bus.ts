import type { CpuBus } from '../cpu/cpu.ts';
import type { QuietPorts } from '../cpu/fast-core.ts';
import { INPUT } from '../cpu/fast-core-layout.ts';
import { CYCLE, STATUS_BIT } from '../cpu/state.ts';
import type { Backplane } from './boards/board.ts';
import { type Board, type CpuAccess, FLOATING } from './boards/board.ts';
import type { Memory } from './memory.ts';

/** Routes each machine cycle to memory or to the board on its port. */
export class Bus implements CpuBus, QuietPorts {
  /** When each port was last read or written. It is for show, and no part of the machine's state. */
  readonly usedAt: Float64Array = new Float64Array(256).fill(Number.NEGATIVE_INFINITY);
  private readonly boards: (Board | undefined)[] = new Array(256).fill(undefined);

  constructor(
    private readonly backplane: Backplane,
    private readonly memory: Memory,
  ) {}

  plugIn(board: Board): void {
    for (const port of board.ports) this.boards[port] = board;
  }

  boardAt(port: number): Board | undefined {
    const board = this.boards[port];
    return board?.fitted === false ? undefined : board;
  }

  /** Whether a program may count on a board there. */
  expectsBoardAt(port: number): boolean {
    return this.boardAt(port) !== undefined || this.boards[port]?.mayBeWanted === true;
  }

  read(status: number, address: number): number {
    if (status & STATUS_BIT.memr) return this.memory.bytes[address];
    if (status !== CYCLE.input) return this.peek(status, address);
    const { cpu, scheduler } = this.backplane;
    const port = address & 0xff;
    scheduler.advanceTo(cpu.tStates);
    this.usedAt[port] = cpu.tStates;
    cpu.tStates += this.boards[port]?.waitStates?.(port, true) ?? 0;
    return this.boards[port]?.input(port, cpu.pc) ?? FLOATING;
  }

  /** What a reading cycle would get, with no side effect. */
  peek(status: number, address: number, next: number = this.backplane.cpu.pc): number {
    if (status & STATUS_BIT.memr) return this.memory.bytes[address];
    if (status === CYCLE.input) return this.boards[address & 0xff]?.peek(address & 0xff, next) ?? FLOATING;
    return status & STATUS_BIT.inta ? this.backplane.interrupts.vector : FLOATING;
  }

  isForeseeable(port: number): boolean {
    return this.boards[port]?.isForeseeable(port) ?? true;
  }

  /** True if the output would leave every board as it is. */
  rehearseOutput(port: number, copies: CpuAccess): boolean {
    const board = this.boards[port];
    return !board || (board.rehearseOutput?.(port, copies) ?? false);
  }

  quietInput(port: number, tStates: number, next: number): number {
    const board = this.boards[port];
    this.backplane.scheduler.now = this.usedAt[port] = tStates;
    const repeats = !board || board.isQuiet?.(port) ? INPUT.repeats : 0;
    return (
      (board?.input(port, next) ?? FLOATING) | ((board?.waitStates?.(port, true) ?? 0) * INPUT.waitState) | repeats
    );
  }

  repeatedInput(port: number, tStates: number): void {
    this.usedAt[port] = tStates;
    this.boards[port]?.polledAgain?.(tStates);
  }

  write(status: number, address: number, data: number): void {
    if (status !== CYCLE.output) this.memory.write(address, data);
    else {
      const { cpu, scheduler } = this.backplane;
      const port = address & 0xff;
      scheduler.advanceTo(cpu.tStates);
      this.usedAt[port] = cpu.tStates;
      cpu.tStates += this.boards[port]?.waitStates?.(port, false) ?? 0;
      this.boards[port]?.output(port, data);
    }
  }

  interruptRequested(tStates: number): boolean {
    const { scheduler, interrupts } = this.backplane;
    if (scheduler.nextDue <= tStates) scheduler.advanceTo(tStates);
    return interrupts.requested;
  }
}
