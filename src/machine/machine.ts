import { runCycle, sampleInterrupt, waitInHalt } from '../cpu/cpu.ts';
import { FastCore } from '../cpu/fast-core.ts';
import { MOST_WAIT_STATES } from '../cpu/fast-core-layout.ts';
import { LONGEST_INSTRUCTION_T_STATES } from '../cpu/opcodes.ts';
import { CYCLE, type Registers } from '../cpu/state.ts';
import { type Backplane, type Board, FLOATING } from './boards/board.ts';
import type { BOARDS } from './boards/list.ts';
import type { Uart } from './boards/uart.ts';
import { VectoredInterrupts } from './boards/vi.ts';
import { BOOT_PROMS } from './boot-proms.ts';
import { Bus } from './bus.ts';
import type { SerialBoard } from './constants.ts';
import { plugInCables } from './devices/cables.ts';
import { Intake } from './devices/intake.ts';
import type { Reader } from './devices/reader.ts';
import type { Terminal } from './devices/terminal.ts';
import { wouldEcho } from './idle-hints.ts';
import { applyInput, type Input } from './inputs.ts';
import { LampMeter } from './lamps.ts';
import { Memory } from './memory.ts';
import { MemorySizing } from './memory-sizing.ts';
import { obeyStop, senseSwitches } from './panel.ts';
import type { Picture } from './picture.ts';
import { findIdleLoop } from './rest-proof.ts';
import { Scheduler } from './scheduler.ts';
import { type BoardName, KINDS } from './setup.ts';
import { assignState, copyState, createMachineState, type MachineState, type Snapshot } from './state.ts';

/** The full-speed core counts in 31 bits. */
const LONGEST_BURST_T_STATES = 1 << 29;

/** Watches the bus. It is told of each finished cycle, and of each stretch of a halt, when the next has begun. */
export type Probe = (status: number, address: number, data: number, tStates: number) => void;

/** A byte or a register that was given a value with no bus cycle: by hand, or by the stand-in for CP/M. */
export type Edit = { address: number } | { register: keyof Registers };

/** Each board of the list, by name. */
export type Cards = { [Name in BoardName]: ReturnType<(typeof BOARDS)[Name]['build']> };

/** The whole Altair. Its only time is T-states, and they pass only in `run` and when the panel steps it. */
export class Machine {
  readonly state: MachineState = createMachineState();
  readonly scheduler: Scheduler = new Scheduler();
  readonly lamps: LampMeter = new LampMeter();
  readonly memory: Memory;
  readonly interrupts: VectoredInterrupts;
  readonly bus: Bus;
  readonly boards: readonly Board[];
  readonly cards: Cards;
  readonly ports: Record<SerialBoard, Uart>;
  readonly uarts: readonly Uart[];
  readonly reader: Reader;
  readonly terminal: Terminal;
  readonly terminals: readonly Terminal[];
  readonly intake: Intake = new Intake({
    now: () => this.tStates,
    clockIsTicking: () => this.interrupts.clockWillInterrupt,
  });
  probe?: Probe;
  onEdit?: (edit: Edit) => void;
  /** True while the cycles that pass are the front panel's, and not the program's. */
  jamming = false;
  /** Set by a probe to make `run` return after the present cycle. */
  interrupted = false;
  /** Counts inputs and restores, so that a watcher can tell that someone has been at the machine. */
  timesChanged = 0;

  private readonly memorySizing: MemorySizing;
  private readonly fastCore = new FastCore(() => this.bus);

  constructor() {
    const { state, scheduler } = this;
    const { cpu, setup } = state;
    const boards: Board[] = [senseSwitches(state.panel)];
    this.boards = boards;
    this.memory = new Memory(state.memory, setup, boards, this.fastCore);
    this.interrupts = new VectoredInterrupts(state.vi, setup, scheduler);
    const backplane: Backplane = {
      cpu,
      setup,
      scheduler,
      interrupts: this.interrupts,
      access: {
        cpu,
        peek: (address) => this.memory.bytes[address],
        poke: (address, value) => this.poke(address, value),
        input: (port) => this.bus.boardAt(port)?.input(port) ?? FLOATING,
        output: (port, value) => this.bus.boardAt(port)?.output(port, value),
      },
      bootProms: BOOT_PROMS,
      console: () => this.terminal.port,
      boardAt: (port) => this.bus.boardAt(port),
      remap: () => this.memory.refresh(),
      hold: (tStates) => {
        // A halted CPU loses nothing by waiting.
        if (!this.halted) cpu.tStates += tStates;
        this.lamps.countHold(tStates);
      },
      stop: () => {
        state.panel.stopOnce = true;
      },
    };
    this.bus = new Bus(backplane, this.memory);
    this.cards = Object.fromEntries(KINDS.map(([name, kind]) => [name, kind.build(state[name], backplane)])) as Cards;
    boards.push(...Object.values(this.cards));
    for (const board of boards) this.bus.plugIn(board);

    const { ports, uarts, reader, terminals } = plugInCables(state, this.cards, {
      scheduler,
      cpu,
      intake: this.intake,
      findIdleLoop: () => findIdleLoop(this),
      wouldEcho: (port, byte) => wouldEcho(this, port, byte),
    });
    this.ports = ports;
    this.uarts = uarts;
    this.reader = reader;
    this.terminals = terminals;
    this.terminal = terminals[0];
    this.memorySizing = new MemorySizing(this);
    this.memory.refresh();
  }

  get tStates(): number {
    return this.state.cpu.tStates;
  }

  get halted(): boolean {
    return this.state.cpu.status === CYCLE.halt;
  }

  /** Time stands still in a stopped machine, unless it is halted: then an interrupt may come to wake it. */
  get timePasses(): boolean {
    const { power, running, resetHeld } = this.state.panel;
    return power && !resetHeld && (running || this.halted);
  }

  /** What is on the monitor, if a video board is on. */
  get picture(): Picture | undefined {
    if (!this.state.panel.power) return undefined;
    return this.boards.map((board) => board.picture?.(this.memory.bytes)).find(Boolean);
  }

  apply(input: Input): void {
    this.scheduler.advanceTo(this.tStates);
    this.timesChanged++;
    applyInput(this, input);
  }

  /** Writes to memory with no bus cycle. */
  poke(address: number, value: number): void {
    this.memory.write(address, value);
    this.onEdit?.({ address });
  }

  /** Runs, cycle by cycle, to the first cycle that begins at or after T-state `until`, or until time stops passing. */
  run(until: number): void {
    this.interrupted = false;
    const { cpu, panel } = this.state;
    while (cpu.tStates < until && this.timePasses && !this.interrupted) {
      this.pass(until);
      if (!panel.running || panel.stopHeld) continue;
      // The same again, without the checks that only a halt or a stop can change.
      while (cpu.tStates < until && cpu.status !== CYCLE.halt && !panel.stopOnce && !this.interrupted) this.cycle();
      obeyStop(panel, cpu.status);
    }
  }

  /** Like `run`, but only for as long as the CPU stays halted. */
  sleep(until: number): void {
    while (this.tStates < until && this.timePasses && this.halted) this.pass(until);
  }

  /**
   * Ends in the same state as `run`, but skips the bus and the lamps unless there is a probe to see them. In a halt,
   * `endsHere` can end it early.
   */
  runFast(until: number, endsHere?: () => boolean): void {
    const { cpu, panel } = this.state;
    const { scheduler, interrupts, bus, probe } = this;
    while (cpu.tStates < until && this.timePasses) {
      const start = cpu.tStates;
      const stopping = panel.stopHeld || panel.stopOnce;
      if (cpu.status === CYCLE.fetch && !(cpu.inte && interrupts.requested) && !stopping && !probe) {
        const end = Math.min(
          until - LONGEST_INSTRUCTION_T_STATES - MOST_WAIT_STATES,
          scheduler.nextDue + 1,
          start + LONGEST_BURST_T_STATES,
        );
        if (end > start) this.fastCore.run(cpu, end - start, scheduler.nextDue);
      }
      if (cpu.tStates > start) sampleInterrupt(cpu, bus, true);
      else if (cpu.status === CYCLE.halt && endsHere?.()) return;
      else if (cpu.status === CYCLE.halt || stopping) this.pass(until);
      else if (probe) this.cycle();
      else runCycle(cpu, bus);
      if (panel.stopOnce) obeyStop(panel, cpu.status);
    }
  }

  /** Lets one machine cycle pass. `jammed` is a byte that the front panel puts on the bus. */
  cycle(jammed = -1): void {
    const { cpu } = this.state;
    const { status, address, tStates, inte } = cpu;
    const data = runCycle(cpu, this.bus, jammed);
    const length = (cpu.tStates - tStates) | 0;
    this.lamps.count(status, address, data, length, inte);
    this.probe?.(status, address, data, length);
  }

  snapshot(): Snapshot {
    return { state: copyState(this.state), timers: this.scheduler.save(), ram: this.memory.bytes.slice() };
  }

  restore({ state, timers, ram }: Snapshot): void {
    this.timesChanged++;
    assignState(this.state, state);
    this.scheduler.restore(timers);
    this.scheduler.now = this.tStates;
    this.memorySizing.keepLooking();
    this.memory.bytes.set(ram);
    this.memory.refresh();
    this.interrupts.update();
    this.lamps.clear();
    this.intake.forget();
  }

  private pass(until: number): void {
    const { cpu, panel } = this.state;
    if (cpu.status === CYCLE.halt) this.passInHalt(until);
    else this.cycle();
    obeyStop(panel, cpu.status);
  }

  private passInHalt(until: number): void {
    const { cpu } = this.state;
    const { tStates, inte } = cpu;
    waitInHalt(cpu, this.bus, () => Math.min(until, this.scheduler.nextDue));
    this.lamps.count(CYCLE.halt, 0xffff, FLOATING, cpu.tStates - tStates, inte);
    this.probe?.(CYCLE.halt, 0xffff, FLOATING, cpu.tStates - tStates);
  }
}
