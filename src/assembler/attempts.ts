// Passes over a source until its names settle, and again in other readings where those may suit it better.
import { Context } from './context.ts';
import { Fault, type SourceLine } from './diagnostics.ts';
import { DIALECT_NAMES, DIALECTS, DISPUTES, type Dialect, type Dispute, guessDialect } from './dialects.ts';
import type { IncludeFinder } from './includes.ts';
import { LIMITS } from './limits.ts';
import { Pass } from './pass.ts';
import { SymbolTable } from './symbols.ts';

/** Lines that may be read over all passes and readings, beyond a fair share for a long source. */
const SPARE_LINES = 700_000;
const FAIR_PASSES = 8;

/** The last pass over the source in one dialect. */
export interface Attempt {
  pass: Pass;
  /** A limit was met, so trying other readings would only be slow. */
  abandoned: boolean;
}

export class Assembler {
  private linesLeft: number;

  constructor(
    private readonly lines: SourceLine[],
    private readonly findInclude: IncludeFinder,
  ) {
    this.linesLeft = SPARE_LINES + FAIR_PASSES * lines.length;
  }

  /** Passes over the source until no name's value changes. */
  attempt(dialect: Dialect): Attempt {
    const symbols = new SymbolTable();
    for (let count = 1; ; count++) {
      symbols.beginPass();
      const context = new Context(dialect, symbols, this.lines[0].file);
      const pass = new Pass(context, this.findInclude);
      try {
        pass.run(this.lines);
      } catch (fault) {
        if (!(fault instanceof Fault)) throw fault;
        // Until the first pass is over, names further down look undefined.
        if (count === 1) context.complaints.length = context.errorCount = 0;
        context.complain({ line: context.line, offset: fault.offset, length: fault.length }, 'error', fault.message);
        return { pass, abandoned: true };
      }
      this.linesLeft -= this.lines.length + pass.expandedLines;
      const changed = symbols.endPass();
      if (!changed) return { pass, abandoned: false };
      if (count > 2 && (count >= LIMITS.passes || this.linesLeft < 0)) {
        context.complain(
          changed.place,
          'error',
          `the value of ${changed.name} has not settled after ${count} passes; it may depend on itself`,
        );
        return { pass, abandoned: true };
      }
    }
  }

  /** Reads the source by its evidence. That it assembles one way and not the other is evidence too. */
  attemptByEvidence(source: string): Attempt {
    const { dialect, settled } = guessDialect(source);
    let best = this.attempt(dialect);
    const errorsOf = ({ pass, abandoned }: Attempt): number =>
      abandoned ? Number.POSITIVE_INFINITY : pass.context.errorCount;
    const otherReading = (...disputes: Dispute[]): Attempt => {
      const present = best.pass.context.dialect;
      const flipped = Object.fromEntries(disputes.map((dispute) => [dispute, !present.readings[dispute]]));
      return this.attempt({ ...present, readings: { ...present.readings, ...flipped } });
    };
    const open = (): Dispute[] => (best.abandoned ? [] : [...best.pass.context.disputes.keys()]);

    for (const disputes of [...open().map((dispute) => [dispute]), MACRO_DISPUTES]) {
      if (errorsOf(best) === 0 || this.linesLeft < 0 || !disputes.some((dispute) => open().includes(dispute))) continue;
      const other = otherReading(...disputes);
      if (errorsOf(other) < errorsOf(best)) best = other;
    }
    const { context } = best.pass;
    for (const dispute of errorsOf(best) === 0 ? open() : []) {
      if (settled.has(dispute) || this.linesLeft < 0) continue;
      const other = otherReading(dispute);
      const place = context.disputes.get(dispute);
      if (place && errorsOf(other) === 0 && !sameBytes(best.pass, other.pass))
        context.complain(place, 'warning', disputeMessage(dispute, context.dialect));
    }
    return best;
  }
}

const MACRO_DISPUTES: Dispute[] = ['textArguments', 'globalMacroNames'];

function sameBytes(one: Pass, other: Pass): boolean {
  const flat = ({ emitter }: Pass): string =>
    emitter.segments.map(({ address, bytes }) => `${address}:${bytes.join()}`).join();
  return flat(one) === flat(other);
}

function disputeMessage(dispute: Dispute, { readings }: Dialect): string {
  const agreeing = DIALECT_NAMES.filter((name) => DIALECTS[name].readings[dispute] === readings[dispute]);
  const others = DIALECT_NAMES.filter((name) => !agreeing.includes(name));
  const taken = agreeing.length > 0 ? `${agreeing.join(' and ')} would` : 'modern assemblers would';
  const advice = others.length > 0 ? `for the other reading, use --dialect ${others.at(-1)}` : 'choose with --dialect';
  return `assemblers differ on ${DISPUTES[dispute]}, and here it changes the bytes. This is read as ${taken} read it; ${advice}`;
}
