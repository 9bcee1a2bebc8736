// Gathers the bus's cycles into instructions, applies each one's rule, and says what is wrong.

import { EI } from '../cpu/cpu.ts';
import { familyOf, OPCODES } from '../cpu/opcodes.ts';
import { type CpuState, CYCLE, STATUS_BIT } from '../cpu/state.ts';
import { CPM_CALL_PORT, CPM_EXIT_PORT, isInSystem } from '../machine/boards/cpm/layout.ts';
import { DISK_PORT } from '../machine/boards/dcdd.ts';
import type { Machine } from '../machine/machine.ts';
import { followCpmCall } from './cpm-calls.ts';
import type { Fault, Use, WayAstray } from './findings.ts';
import * as faults from './findings.ts';
import { RULES, type Step } from './flow.ts';
import { Interruptions } from './interruptions.ts';
import { isFromRegister, isSpoilt, type Mark, originOf, SET, SLOT } from './marks.ts';
import type { MemoryMarks } from './memory-marks.ts';
import type { PortRules } from './ports.ts';
import { RegisterMarks } from './register-marks.ts';

const NOWHERE = -1;

export class Follower implements Step {
  readonly cpu: CpuState;
  readonly registers: RegisterMarks = new RegisterMarks((mark) => this.reportDamage(mark));
  readonly read: Int32Array = new Int32Array(4);
  opcode = 0;
  aBefore: number;
  readCount = 0;
  writeCount = 0;
  data = 0;

  private readonly interruptions: Interruptions;
  private readonly written = new Uint16Array(2);
  private readonly damageReported = new Set<number>();
  /** A sector is written whole, however little of it is in use, and may then be read back and compared. */
  private readonly savedToDisk = new Set<number>();
  /** Where the instruction in hand began. An interrupt's RST has no address, and takes that of the last EI. */
  private address = NOWHERE;
  private isInterrupt = false;
  private lastEi = 0;
  private port = 0;
  private readonly previous = { address: NOWHERE, opcode: 0, wasInterrupt: false, ledTo: NOWHERE };
  /** The program has left its code. That has been said once, and whatever junk does is not worth saying. */
  private astray = false;
  private cpmCaller = NOWHERE;

  constructor(
    private readonly machine: Machine,
    private readonly memory: MemoryMarks,
    private readonly ports: PortRules,
    private readonly onFault: (address: number, fault: Fault) => void,
  ) {
    this.cpu = machine.state.cpu;
    this.aBefore = this.cpu.a;
    this.interruptions = new Interruptions(this.cpu, this.registers.marks);
  }

  cycle(status: number, address: number, data: number): void {
    if (status === CYCLE.halt) return;
    // What the panel feeds the CPU is no part of the program.
    if (this.machine.jamming) this.address = NOWHERE;
    else if (status & STATUS_BIT.m1) this.begin(status !== CYCLE.fetch, address, data);
    else if (this.address !== NOWHERE) this.transfer(status, address);
    this.data = data;
    if (this.address !== NOWHERE && (this.cpu.step === 0 || this.cpu.status === CYCLE.halt)) this.finish();
  }

  isRepeated(): boolean {
    const { bytes } = this.machine.memory;
    return bytes[this.cpu.pc] === this.opcode || bytes[(this.address - 1) & 0xffff] === this.opcode;
  }

  store(write: number, mark: Mark): void {
    this.memory.store(this.written[write], mark);
  }

  push(write: number, mark: Mark): void {
    const address = this.written[write];
    if (this.memory.push(address, mark, this.address)) this.report(faults.stackOverCode(address, this.isInterrupt));
  }

  decide(use: Use, mark: Mark): void {
    if (mark !== SET && !this.savedToDisk.has(originOf(mark))) this.report(faults.neverSet(use, mark));
  }

  returnTo(mark: Mark): void {
    this.interruptions.noteReturn();
    if (mark === SET) return;
    if (isSpoilt(mark)) this.reportDamage(mark);
    else this.report(isFromRegister(mark) ? faults.neverSet('jump', mark) : faults.emptyStack(mark));
    this.astray = true;
  }

  accessPort(isInput: boolean): void {
    const { machine, port, registers } = this;
    if (!isInput && machine.state.cpm.fitted && (port === CPM_CALL_PORT || port === CPM_EXIT_PORT)) {
      if (port === CPM_CALL_PORT) this.callCpm();
      return;
    }
    const fault = this.ports.faultIn(port, isInput, this.memory.wasLoaded(this.address));
    if (fault) this.report(fault);
    if (isInput) return;
    const mark = registers.read(SLOT.a);
    if (port === DISK_PORT.data && mark !== SET) this.savedToDisk.add(originOf(mark));
    if (this.ports.hasBoard(port)) this.decide('output', mark);
  }

  private callCpm(): void {
    // The fault is the caller's, and not the entry point's.
    if (this.cpmCaller !== NOWHERE) this.address = this.cpmCaller;
    this.decide('CP/M call', followCpmCall(this.machine, this.registers, this.memory));
  }

  private begin(isInterrupt: boolean, address: number, opcode: number): void {
    this.address = isInterrupt ? this.lastEi : address;
    this.isInterrupt = isInterrupt;
    this.opcode = opcode;
    this.readCount = this.writeCount = 0;
    if (isInterrupt) return;
    if (opcode === EI) this.lastEi = address;
    const isSet = this.memory.holdsCode(address);
    if (isSet && this.memory.isKnownCode(address)) this.astray = false;
    this.runByte(address);
    if (!isSet && !this.astray) this.reportAstray(address);
  }

  private runByte(address: number): void {
    if (this.astray) return;
    const pusher = this.memory.pusherOver(address);
    if (pusher !== undefined) {
      this.report(faults.stackOverCode(address, false), pusher);
      this.astray = true;
    } else this.memory.noteRun(address);
  }

  private transfer(status: number, address: number): void {
    const onStack = (status & STATUS_BIT.stack) !== 0;
    if (onStack && this.registers.marks[SLOT.sp] !== SET) this.reportUnsetStack(status, address);
    if (status === CYCLE.input || status === CYCLE.output) this.port = address & 0xff;
    else if (status & STATUS_BIT.notWrite) {
      if (this.readCount < OPCODES[this.opcode].length - 1) this.runByte(address);
      const mark = this.memory.read(address);
      this.read[this.readCount++] = isSpoilt(mark) && !onStack ? SET : mark;
    } else {
      this.written[this.writeCount++] = address;
      this.interruptions.noteWrite(address);
    }
  }

  private finish(): void {
    const { previous } = this;
    RULES[this.opcode](this);
    if (this.isInterrupt) this.interruptions.begin();
    this.aBefore = this.cpu.a;
    if (!isInSystem(this.machine.state.cpm.base, this.address)) this.cpmCaller = this.address;
    previous.address = this.address;
    previous.opcode = this.opcode;
    previous.wasInterrupt = this.isInterrupt;
    previous.ledTo = this.cpu.pc;
    this.address = NOWHERE;
  }

  private report(fault: Fault, address: number = this.address): void {
    if (!this.astray) this.onFault(address, fault);
  }

  /** One LXI SP mends every use, so only the first is reported. */
  private reportUnsetStack(status: number, address: number): void {
    this.report(faults.stackNotSet(this.isInterrupt));
    this.registers.marks[SLOT.sp] = SET;
    if (status === CYCLE.stackRead) for (const at of [address, (address + 1) & 0xffff]) this.memory.trust(at, at + 1);
  }

  /** An interrupt can strike anywhere, so each handler and register is reported only where it is first noticed. */
  private reportDamage(mark: Mark): void {
    if (this.astray || this.damageReported.has(originOf(mark))) return;
    this.damageReported.add(originOf(mark));
    this.report(faults.handlerDamage(mark));
  }

  private reportAstray(target: number): void {
    const { address, opcode, wasInterrupt, ledTo } = this.previous;
    let way: WayAstray = 'jump';
    if (ledTo !== target) way = 'start';
    else if (wasInterrupt) way = 'interrupt';
    else if (target === ((address + OPCODES[opcode].length) & 0xffff)) way = 'onward';
    else if (['RET', 'Rcc'].includes(familyOf(opcode))) way = 'return';
    this.report(faults.neverLoaded(way, target), way === 'start' ? target : address);
    this.astray = true;
  }
}
