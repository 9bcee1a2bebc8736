import { assemble } from '../../src/assembler/assemble.ts';
import { NO_BREAKPOINTS } from '../../src/debugger/breakpoints.ts';
import { Debugger } from '../../src/debugger/debugger.ts';
import { loadoutFor } from '../../src/formats/loadout.ts';
import { programFromAssembly } from '../../src/formats/program.ts';
import { Altair } from '../support/altair.ts';
import { linesOf } from '../support/assembly.ts';

/** Counts, sums the 2SIO's bytes by interrupt, echoes them, and serves a fast clock. */
export const BUSY = linesOf(`; toggle80: --irq rtc=1 --irq 2sio=2 --ticks 10000 --baud 19200
 JMP GO /  ORG 8 /  JMP TICK /  ORG 16 / KEY: PUSH PSW /  IN 11H /  OUT 11H /  ADD C /  MOV C,A / KEEP: STA SUM /  POP PSW /  EI /  RET
TICK: PUSH PSW /  MVI A,0D0H /  OUT 0FEH /  POP PSW /  EI /  RET
GO: LXI SP,0 /  MVI A,95H /  OUT 10H /  MVI A,0F0H /  OUT 0FEH /  EI
LOOP: CALL COUNT / AFTER: IN 0FFH /  ADD B /  MOV B,A /  MOV A,L /  ANI 7 /  JNZ LOOP /  HLT /  JMP LOOP
COUNT: INX H /  XTHL /  XTHL /  RET / SUM: DB 0`);

/** A machine worked through its debugger, as the page works it. */
export class Bench extends Altair {
  debugger = new Debugger(this.machine);

  constructor(source, stopped = false) {
    super();
    this.program = typeof source === 'string' ? programFromAssembly('a.asm', assemble(source)) : source;
    this.load({ ...loadoutFor(this.program), stopped });
  }

  apply(input) {
    this.debugger.apply(input);
    return this;
  }

  addressOf(name) {
    return this.program.assembly.symbols.find((symbol) => symbol.name === name).value;
  }

  breakOn(breakpoints) {
    this.debugger.setBreakpoints({ ...NO_BREAKPOINTS, ...breakpoints });
    return this;
  }

  obey(command, times = 1) {
    for (let count = 0; count < times; count++) this.debugger.obey(command);
    return this;
  }

  run(tStates) {
    const { machine } = this;
    const until = machine.tStates + tStates;
    machine.probe = this.debugger.watching ? this.debugger.probe : machine.probe;
    while (machine.tStates < until && machine.timePasses) {
      machine[machine.probe ? 'run' : 'runFast'](Math.min(until, machine.tStates + 100_000));
      this.debugger.afterRun();
    }
    return this;
  }
}

/** A machine's whole state, in a form that compares quickly. */
export function stateOf({ machine }) {
  const { ram, ...rest } = machine.snapshot();
  return { ...rest, ram: Buffer.from(ram).toString('latin1') };
}
