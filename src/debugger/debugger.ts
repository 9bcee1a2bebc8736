import { familyOf, OPCODES } from '../cpu/opcodes.ts';
import { type CpuState, CYCLE } from '../cpu/state.ts';
import { CLOCK_HZ } from '../machine/constants.ts';
import type { Control } from '../machine/controls.ts';
import type { Input } from '../machine/inputs.ts';
import type { Machine, Probe } from '../machine/machine.ts';
import { type Breakpoints, type Hit, hitTest, isWriting } from './breakpoints.ts';
import { History } from './history.ts';

export type Command =
  | { do: 'step' | 'back'; by: 'cycle' | 'instruction' }
  | { do: 'stepOver' | 'stepOut' | 'runBack' | 'present' }
  | { do: 'backToWrite'; address: number }
  /** To the cycle that began at this T-state. */
  | { do: 'visit'; tStates: number };

/** Why the machine is where it is: something was hit, or a search of the past found nothing. */
export type Outcome = Hit | { on: 'nothing' };

const LONGEST_INSTRUCTION_CYCLES = 5;
/** How long a step waits for a halt to end. */
const LONGEST_NAP_T_STATES = 2 * CLOCK_HZ;

/** Where the instruction in hand began. */
export function instructionAddress({ pc, step, opcode, supplied }: CpuState): number {
  return step === 0 || supplied ? pc : (pc - Math.min(step + 1, OPCODES[opcode].length)) & 0xffff;
}

/** How far up the stack has moved from one place to another, allowing for a stack that starts at 0. */
export const stackRise = (from: number, to: number): number => ((to - from) << 16) >> 16;

export const isReturn = (opcode: number): boolean => OPCODES[opcode].mnemonic === 'RET' || (opcode & 0xc7) === 0xc0;

/** Works the machine as the panel would, through its history, so that the two can never disagree. */
export class Debugger {
  readonly history: History;
  outcome?: Outcome;
  private test: ReturnType<typeof hitTest>;
  /** Where a step over or out is bound for. */
  private goal?: (opcode: number) => boolean;
  private lastOpcode = 0;
  private arrived = false;

  constructor(private readonly machine: Machine) {
    this.history = new History(machine);
  }

  /** Whether `probe` must see every cycle. */
  get watching(): boolean {
    return this.test !== undefined || this.goal !== undefined;
  }

  readonly probe: Probe = (status, _address, data) => {
    const { machine } = this;
    if (status === CYCLE.fetch) this.lastOpcode = data;
    if (!machine.state.panel.running) return;
    const hit = this.test?.(machine.state.cpu);
    if (!hit && !(machine.state.cpu.status === CYCLE.fetch && this.goal?.(this.lastOpcode))) return;
    this.outcome = hit;
    this.arrived = machine.interrupted = true;
  };

  setBreakpoints(breakpoints: Breakpoints): void {
    this.test = hitTest(breakpoints);
  }

  /** To be called whenever the machine has run. */
  afterRun(): void {
    if (this.arrived) this.history.apply({ type: 'pause' });
    this.arrived = false;
    if (!this.machine.state.panel.running) this.goal = undefined;
    this.history.keepUp();
  }

  apply(input: Input): void {
    if (['control', 'power', 'register'].includes(input.type)) this.outcome = undefined;
    this.history.apply(input);
    if (input.type !== 'load') return;
    this.restart();
    // A breakpoint on the first instruction has no cycle before it to be noticed in.
    this.probe(CYCLE.halt, 0, 0, 0);
    this.afterRun();
  }

  /** The machine has been replaced, so its past no longer leads here. */
  restart(): void {
    this.goal = this.outcome = undefined;
    this.history.forget();
  }

  obey(command: Command): void {
    const { machine, history } = this;
    const { cpu } = machine.state;
    const { tStates } = machine;
    const found = (any: boolean): void => {
      this.outcome = any ? this.test?.(cpu) : { on: 'nothing' };
    };
    const isStop = (by: 'cycle' | 'instruction'): boolean => by === 'cycle' || cpu.step === 0;
    this.goal = this.outcome = undefined;
    switch (command.do) {
      case 'step':
        if (history.inThePast && history.goForwardFrom(tStates + 1, () => isStop(command.by))) break;
        this.step(command.by);
        break;
      case 'back':
        found(history.goBack(() => machine.tStates < tStates && isStop(command.by)));
        break;
      case 'runBack':
        found(
          this.test !== undefined && history.goBack(() => machine.tStates < tStates && this.test?.(cpu) !== undefined),
        );
        break;
      case 'backToWrite': {
        const deposits = (input?: Input): boolean =>
          input?.type === 'control' &&
          input.down &&
          input.control.startsWith('deposit') &&
          !machine.state.panel.running;
        const any = history.goBack(
          (input) =>
            cpu.address === command.address && ((isWriting(cpu) && machine.tStates < tStates) || deposits(input)),
        );
        this.outcome = any ? { on: 'write', at: command.address } : { on: 'nothing' };
        break;
      }
      case 'visit':
        found(command.tStates >= history.earliestTStates && history.goForwardFrom(command.tStates, () => true));
        break;
      case 'present':
        history.returnToPresent();
        break;
      case 'stepOver':
        this.stepOver();
        break;
      case 'stepOut': {
        const { sp } = cpu;
        this.runUntil((opcode) => isReturn(opcode) && stackRise(sp, cpu.sp) > 0);
        break;
      }
    }
  }

  private press(control: Control): void {
    for (const down of [true, false]) this.history.apply({ type: 'control', control, down });
  }

  private step(by: 'cycle' | 'instruction'): void {
    const { machine, history } = this;
    const { cpu, panel } = machine.state;
    if (panel.running) history.apply({ type: 'pause' });
    for (let cycles = 0; cycles < LONGEST_INSTRUCTION_CYCLES && !machine.halted; cycles++) {
      this.press('singleStep');
      if (by === 'cycle' || cpu.step === 0) break;
    }
    machine.sleep(machine.tStates + (cpu.inte ? LONGEST_NAP_T_STATES : 1));
    history.keepUp();
  }

  private stepOver(): void {
    const { cpu } = this.machine.state;
    const opcode = this.machine.bus.peek(cpu.status, cpu.address);
    const { pc, sp } = cpu;
    const next = cpu.supplied ? pc : (pc + OPCODES[opcode].length) & 0xffff;
    if (cpu.step !== 0 || !['CALL', 'Ccc', 'RST'].includes(familyOf(opcode)))
      this.obey({ do: 'step', by: 'instruction' });
    // A routine may return past text that follows its call, so the stack counts as well as the address.
    else this.runUntil((last) => stackRise(sp, cpu.sp) >= 0 && (cpu.pc === next || isReturn(last)));
  }

  private runUntil(goal: (opcode: number) => boolean): void {
    this.press('run');
    this.lastOpcode = this.machine.state.cpu.opcode;
    this.goal = goal;
  }
}
