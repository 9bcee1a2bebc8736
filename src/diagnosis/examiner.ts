import type { Board } from '../machine/boards/board.ts';
import { NAMELESS_FILE } from '../machine/boards/cpm/state.ts';
import type { Machine } from '../machine/machine.ts';
import type { Segment } from '../machine/memory.ts';
import { peekInto } from './code.ts';
import { describeCuterCall, foreseeCuterCall, foreseeFirstCuterCall, mayWantCuter } from './cuter.ts';
import { findDeadPort, talksToNobody } from './dead-port.ts';
import type { Diagnosis } from './diagnosis.ts';
import { findMisplaced } from './misplaced.ts';
import { rehearse } from './rehearsal.ts';
import { trace } from './trace.ts';
import { findZ80 } from './z80.ts';

const OPENING_CYCLES = 30_000;
const SAMPLE_CYCLES = 1000;
const LONG_SAMPLE_CYCLES = 100_000;
const MOST_LONG_SAMPLES = 2;
const MOST_TRIALS = 2;
const SLICES_TO_A_SAMPLE = 8;

export type Guess = NonNullable<Board['guess']>;

/** What has come to light since it was last asked for. */
export interface News {
  guesses: Guess[];
  /** What the program has asked of the stand-in for CP/M in vain, as a sentence without its full stop. */
  lack?: string;
  diagnosis?: Diagnosis;
}

export interface Subject {
  /** The bytes that were loaded, unless the machine is a saved one. */
  loaded?: readonly Segment[];
  /** They were assembled here, so they are where they were meant to be. */
  fromSource?: boolean;
}

/**
 * Watches one load for what the user should be told. It only reads the machine. It gives one diagnosis at most,
 * since a program that has gone wrong goes on to do all sorts of things.
 */
export class Examiner {
  private readonly start: number;
  private readonly startedAt: number;
  private readonly said: Set<string>;
  private diagnosis?: Diagnosis;
  private diagnosed = false;
  private slices = 0;
  private trials = 0;
  private longSamples = 0;

  /** To be made before the machine runs. What a saved machine had worked out has been said already. */
  constructor(
    private readonly machine: Machine,
    { loaded, fromSource }: Subject,
  ) {
    this.start = machine.state.cpu.pc;
    this.startedAt = machine.tStates;
    this.said = new Set([...this.guesses.map(({ text }) => text), ...machine.state.cpm.lacks]);
    if (loaded) this.diagnosis = this.examineLoad(loaded, fromSource);
  }

  /** To be called between slices. `isLast` says that no other may follow. */
  look(isLast: boolean): News {
    const guesses = this.guesses.filter(({ text }) => !this.said.has(text));
    for (const { text } of guesses) this.said.add(text);
    const lack = this.describeNewLacks();
    if (this.diagnosed) return { guesses, lack };
    const isDue = isLast || ++this.slices % SLICES_TO_A_SAMPLE === 0;
    if (isDue && this.machine.timePasses) this.diagnosis ??= this.sample();
    this.diagnosed = this.diagnosis !== undefined;
    return { guesses, lack, diagnosis: this.diagnosis };
  }

  private describeNewLacks(): string | undefined {
    const lacks = this.machine.state.cpm.lacks.filter((lack) => !this.said.has(lack));
    for (const lack of lacks) this.said.add(lack);
    if (lacks.length === 0) return undefined;
    if (lacks.includes(NAMELESS_FILE))
      return `it made ${NAMELESS_FILE}, so it probably wants a name on its command line`;
    return `it asked for ${lacks.join(' and ')}, which the stand-in for CP/M 2.2 lacks. If it goes wrong, try it on a CP/M disk`;
  }

  private get guesses(): Guess[] {
    return this.machine.boards.flatMap(({ guess }) => guess ?? []);
  }

  private examineLoad(loaded: readonly Segment[], fromSource?: boolean): Diagnosis | undefined {
    const { machine, start } = this;
    const rehearsal = rehearse(machine, OPENING_CYCLES);
    const { steps, strayed, written } = rehearsal;
    const misplaced = loaded.length === 1 && !fromSource ? findMisplaced(loaded[0], rehearsal) : undefined;
    if (misplaced) return misplaced;
    const asLoaded = steps.filter(({ address }) => !written.has(address));
    return (
      // CP/M ran on the 8085 and the Z80 too, so its programs could not use the 8080's unlisted jumps and calls.
      findZ80(rehearsal.peek, asLoaded, machine.state.cpm.fitted && !fromSource) ??
      describeCuterCall(strayed, start) ??
      findZ80(rehearsal.peek, trace(peekInto(machine.memory.bytes), start)) ??
      (mayWantCuter(machine) ? describeCuterCall(foreseeFirstCuterCall(machine), start) : undefined)
    );
  }

  private sample(): Diagnosis | undefined {
    const { machine, start } = this;
    // A game may look at its ports only once in each frame.
    const looksFar = this.longSamples < MOST_LONG_SAMPLES && talksToNobody(machine, this.startedAt);
    if (looksFar) this.longSamples++;
    const rehearsal = rehearse(machine, looksFar ? LONG_SAMPLE_CYCLES : SAMPLE_CYCLES);
    if (!rehearsal.strayed) return findDeadPort(machine, rehearsal, this.startedAt);
    // A program that is sliding through blank memory will come round, and make the same mistake again.
    const isWorthATrial = this.trials++ < MOST_TRIALS && mayWantCuter(machine);
    return describeCuterCall(isWorthATrial ? foreseeCuterCall(machine) : rehearsal.strayed, start);
  }
}
