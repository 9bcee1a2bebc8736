import { CYCLE, STATUS_BIT } from '../cpu/state.ts';
import type { InterruptListener } from '../machine/boards/vi.ts';
import { INTERRUPT_SOURCES, type InterruptSource } from '../machine/constants.ts';
import type { Machine, Probe } from '../machine/machine.ts';
import { isReturn, stackRise } from './debugger.ts';

const KEPT_ENTRIES = 1500;
const DEEPEST_NESTING = 8;
const OPCODE = { jmp: 0xc3, ei: 0xfb, lxiSp: 0x31, sphl: 0xf9 };

export interface Interval {
  start: number;
  /** Nothing, while it is still going on. */
  end?: number;
}

export interface Request extends Interval {
  source: InterruptSource;
}

/** One run of a handler, from the acknowledge to the return. */
export interface HandlerSpan extends Interval {
  source?: InterruptSource;
  restart: number;
  /** Where the vector leads, after any JMP that stands in it. */
  address: number;
  depth: number;
  /** From the request to the acknowledge. */
  latency?: number;
  /** When the handler's first instruction began. */
  enteredAt?: number;
}

/** A stretch outside all handlers. Each stack that a scheduler resumes is another task. */
export interface TaskSpan extends Interval {
  task: number;
}

export interface InterruptRecord {
  requests: Request[];
  enabled: Interval[];
  handlers: HandlerSpan[];
  tasks: TaskSpan[];
  losses: { source: InterruptSource; start: number }[];
}

interface OpenHandler {
  span: HandlerSpan;
  /** The stack pointer that its RET will find. */
  sp: number;
  switchedStacks: boolean;
  enabledSinceSwitch: boolean;
}

function add<Entry>(list: Entry[], entry: Entry): Entry {
  if (list.push(entry) > 2 * KEPT_ENTRIES) list.splice(0, KEPT_ENTRIES);
  return entry;
}

/** Watches the bus as a logic analyser would, and works out where handlers begin and end. */
export class InterruptLog implements InterruptListener {
  readonly record: InterruptRecord = { requests: [], enabled: [], handlers: [], tasks: [], losses: [] };
  private readonly raised = new Map<InterruptSource, Request>();
  private readonly open: OpenHandler[] = [];
  /** The task that was interrupted at each stack pointer. */
  private readonly parked = new Map<number, number>();
  private taskCount = 1;
  private inte = false;
  private opcode = 0;
  private spAtFetch = 0;

  constructor(private readonly machine: Machine) {
    const { tStates, interrupts } = machine;
    for (const source of INTERRUPT_SOURCES) if (interrupts.isRaised(source)) this.requestChanged(source, true, tStates);
    this.record.tasks.push({ start: tStates, task: 0 });
    this.followInte();
  }

  requestChanged(source: InterruptSource, raised: boolean, tStates: number): void {
    const request = this.raised.get(source);
    if (raised && !request) this.raised.set(source, add(this.record.requests, { source, start: tStates }));
    if (raised || !request) return;
    request.end = tStates;
    this.raised.delete(source);
  }

  lost(source: InterruptSource, tStates: number): void {
    add(this.record.losses, { source, start: tStates });
  }

  readonly probe: Probe = (status, _address, data, tStates) => {
    const { cpu } = this.machine.state;
    if (status & STATUS_BIT.m1) this.opcode = data;
    if (status & STATUS_BIT.inta) this.enter(data, cpu.tStates - tStates);
    if (cpu.step !== 0) return;
    if (cpu.inte !== this.inte) this.followInte();
    const handler = this.open.at(-1);
    if (handler && status !== CYCLE.halt) this.followHandler(handler);
    this.spAtFetch = cpu.sp;
  };

  private followInte(): void {
    const { inte, tStates } = this.machine.state.cpu;
    const { enabled } = this.record;
    if (inte) add(enabled, { start: tStates });
    else if (this.inte) enabled[enabled.length - 1].end = tStates;
    this.inte = inte;
  }

  private enter(instruction: number, start: number): void {
    const { state, memory, interrupts } = this.machine;
    const restart = (instruction >> 3) & 7;
    const vector = restart * 8;
    const sp = (this.spAtFetch - 2) & 0xffff;
    // A handler that abandons its stack never returns; this one arriving above it shows that it is over.
    while (this.open.length >= DEEPEST_NESTING || this.isAbandoned(this.open.at(-1), sp)) this.leave(start);
    const source = [...this.raised.keys()].find((each) => {
      const jumper = state.setup.jumpers[each];
      return interrupts.admits(each) && (jumper === 'cpu' ? 7 : jumper) === restart;
    });
    const requestedAt = source && this.raised.get(source)?.start;
    const address =
      memory.bytes[vector] === OPCODE.jmp ? memory.bytes[vector + 1] | (memory.bytes[vector + 2] << 8) : vector;
    if (this.open.length === 0) {
      const task = this.record.tasks[this.record.tasks.length - 1];
      task.end = start;
      this.parked.set(this.spAtFetch, task.task);
    }
    const span = {
      start,
      source,
      restart,
      address,
      depth: this.open.length,
      latency: requestedAt === undefined ? undefined : start - requestedAt,
    };
    this.open.push({ span: add(this.record.handlers, span), sp, switchedStacks: false, enabledSinceSwitch: false });
  }

  private isAbandoned(handler: OpenHandler | undefined, sp: number): boolean {
    return (
      handler !== undefined && (handler.enabledSinceSwitch || !handler.switchedStacks) && stackRise(handler.sp, sp) >= 0
    );
  }

  private followHandler(handler: OpenHandler): void {
    const { cpu } = this.machine.state;
    if (cpu.pc === handler.span.address) handler.span.enteredAt ??= cpu.tStates;
    if (this.opcode === OPCODE.lxiSp || this.opcode === OPCODE.sphl)
      Object.assign(handler, { switchedStacks: true, enabledSinceSwitch: false });
    if (this.opcode === OPCODE.ei) handler.enabledSinceSwitch = handler.switchedStacks;
    const returned = isReturn(this.opcode) && cpu.sp !== this.spAtFetch;
    if (returned && (this.spAtFetch === handler.sp || handler.enabledSinceSwitch))
      this.leave(cpu.tStates, handler.switchedStacks ? cpu.sp : undefined);
  }

  private leave(end: number, resumedSp?: number): void {
    const { tasks } = this.record;
    (this.open.pop() as OpenHandler).span.end = end;
    if (this.open.length > 0) return;
    const task =
      resumedSp === undefined ? tasks[tasks.length - 1].task : (this.parked.get(resumedSp) ?? this.taskCount++);
    add(tasks, { start: end, task });
  }
}
