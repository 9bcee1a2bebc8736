// Tries a learner's program on a challenge's inputs, each on a fresh machine of its own.

import { assemble } from '../assembler/assemble.ts';
import { CYCLE, type Registers, STATUS_BIT } from '../cpu/state.ts';
import { CLOCK_HZ } from '../machine/constants.ts';
import { Machine } from '../machine/machine.ts';
import type { Segment } from '../machine/memory.ts';
import { DEFAULT_SETUP } from '../machine/setup.ts';
import { asciiBytes } from '../support/bytes.ts';
import { addressText, byteText, type Radix } from '../support/numbers.ts';
import { type Challenge, DATA, type Outcome, type Trial, type Words } from './challenge.ts';

/** A given main program is in its loop well within this. */
const SET_UP_T_STATES = 200;
const KEPT_REGISTERS = ['a', 'b', 'c', 'd', 'e', 'h', 'l', 'f'] as const;
/** Far more than any trial has keys and ticks. */
const MOST_INTERRUPTS = 200;
const SERIAL_DATA_ADDRESS = 0x1111;

export interface Verdict {
  trials: number;
  /** The first trial that failed, counted from 1, and what went wrong in it. */
  failure?: { trial: number; text: string };
}

/** Watches each interrupt of the main loop for what its handler does to that loop. */
class HandlerWatch {
  fault?: string;
  private interrupted?: Registers;
  private count = 0;

  constructor(
    private readonly machine: Machine,
    private readonly words: Words,
  ) {}

  get insideHandler(): boolean {
    return this.interrupted !== undefined;
  }

  look(): void {
    const { cpu } = this.machine.state;
    if (cpu.step !== 0) return;
    const before = this.interrupted;
    if (before && cpu.pc === before.pc && cpu.sp === before.sp) {
      this.interrupted = undefined;
      const spoilt = KEPT_REGISTERS.find((name) => cpu[name] !== before[name]);
      if (spoilt === 'f') this.fault ??= "the handler changed the main program's flags";
      else if (spoilt) {
        const [from, to] = [before, cpu].map((registers) => this.words.byte(registers[spoilt]));
        this.fault ??= `the handler changed the main program's register ${spoilt.toUpperCase()}, from ${from} to ${to}`;
      }
    }
    if (!(cpu.status & STATUS_BIT.inta)) return;
    this.interrupted ??= { ...cpu };
    if (++this.count > MOST_INTERRUPTS)
      this.fault ??= 'the handler was entered again and again, because the request was never cleared';
  }
}

function faultIn({ given }: Challenge, program: readonly Segment[], trial: Trial, words: Words): string | undefined {
  const machine = new Machine();
  const { cpu, twoSio } = machine.state;
  const { segments, wishes, symbols } = assemble(given ?? '');
  const data = { address: DATA, bytes: Uint8Array.from(trial.data ?? []) };
  const setup = { ...DEFAULT_SETUP, jumpers: wishes.jumpers ?? DEFAULT_SETUP.jumpers };
  machine.apply({
    type: 'load',
    loadout: { setup, segments: [...program, ...segments, data], start: 0, sense: trial.sense },
  });

  const outcome: Outcome = {
    ram: machine.memory.bytes,
    cpu,
    halted: false,
    printed: '',
    overfilled: false,
    ticksLost: 0,
  };
  const handlers = new HandlerWatch(machine, words);
  const hasMainLoop = symbols.some(({ name }) => name === 'LOOP');
  let wasFull = false;
  machine.terminal.onPrint = (byte) => {
    outcome.printed += String.fromCharCode(byte);
  };
  machine.interrupts.listener = {
    requestChanged() {},
    lost: (source) => void (source === 'rtc' && outcome.ticksLost++),
  };
  machine.probe = () => {
    if (hasMainLoop) handlers.look();
    outcome.overfilled ||= wasFull && cpu.status === CYCLE.output && cpu.address === SERIAL_DATA_ADDRESS;
    wasFull = twoSio.transmitterFull;
  };

  const runTo = (ms: number): void => machine.run(Math.round((ms * CLOCK_HZ) / 1000));
  if (hasMainLoop) machine.run(SET_UP_T_STATES);
  Object.assign(cpu, trial.registers);
  for (const [key, ms] of trial.keys ?? []) {
    runTo(ms);
    machine.apply({ type: 'keys', bytes: asciiBytes(key) });
  }
  runTo(trial.ms);
  outcome.halted = machine.halted;
  const stuck = handlers.insideHandler ? 'the handler never returned to the main program' : undefined;
  const shutOut =
    hasMainLoop && !cpu.inte ? 'interrupts were left off, so the handler was never called again' : undefined;
  return handlers.fault ?? stuck ?? shutOut ?? trial.fault(outcome, words);
}

export function judge(challenge: Challenge, program: readonly Segment[], radix: Radix): Verdict {
  const words: Words = { byte: (value) => byteText(value, radix), address: (value) => addressText(value, radix) };
  const { trials } = challenge;
  for (const [index, trial] of trials.entries()) {
    const fault = faultIn(challenge, program, trial, words);
    if (fault) return { trials: trials.length, failure: { trial: index + 1, text: `With ${trial.name}, ${fault}.` } };
  }
  return { trials: trials.length };
}
