// Passes over a source until its names settle, and again in other readings where those may suit it better.
import { Context } from './context.ts';
import { Fault, type SourceLine } from './diagnostics.ts';
import {
  codeOf,
  DIALECT_NAMES,
  DIALECTS,
  DISPUTES,
  type Dialect,
  type DialectName,
  type Dispute,
  guessDialect,
} from './dialects.ts';
import {
  ALL_FORMS,
  FORMS_BUT_HASH_COMMENTS,
  type Forms,
  HASH_COMMENT_CLUE,
  HOBBY_FORMS,
  type HobbyForm,
  NO_FORMS,
} from './hobby-forms.ts';
import { type IncludeFinder, linesOf, type SourceFile } from './includes.ts';
import { LIMITS } from './limits.ts';
import { Pass } from './pass.ts';
import { MACROASSEMBLER_AS } from './rival-operators.ts';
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

const errorsOf = ({ pass, abandoned }: Attempt): number =>
  abandoned ? Number.POSITIVE_INFINITY : pass.context.errorCount;

/** Reads a source with one set of hobby forms. */
class Assembler {
  /** Over all its passes and readings. */
  readonly formsMet = new Set<HobbyForm>();
  private linesLeft: number;

  constructor(
    private readonly lines: SourceLine[],
    private readonly findInclude: IncludeFinder,
    private readonly forms: Forms,
  ) {
    this.linesLeft = SPARE_LINES + FAIR_PASSES * lines.length;
  }

  /** Passes over the source until no name's value changes. */
  attempt(dialect: Dialect): Attempt {
    const symbols = new SymbolTable();
    for (let count = 1; ; count++) {
      symbols.beginPass();
      const context = new Context({ ...dialect, forms: this.forms }, symbols, this.lines[0].file);
      const pass = new Pass(context, this.findInclude);
      try {
        pass.run(this.lines);
      } catch (fault) {
        if (!(fault instanceof Fault)) throw fault;
        // Until the first pass is over, names further down look undefined.
        if (count === 1) context.complaints.length = context.errorCount = 0;
        context.complain({ line: context.line, offset: fault.offset, length: fault.length }, 'error', fault.message);
        return { pass, abandoned: true };
      } finally {
        for (const form of context.formsMet.keys()) this.formsMet.add(form);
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
  attemptByEvidence(code: string): Attempt {
    const { dialect, settled } = guessDialect(code);
    let best = this.attempt(dialect);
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

/** Warns if forms that the chosen attempt did without would have given other bytes. */
function doubtForms({ pass }: Attempt, other: Attempt): void {
  const { context } = pass;
  if (errorsOf(other) > 0 || sameBytes(pass, other.pass)) return;
  const [form, place] =
    [...other.pass.context.formsMet].find(([met, at]) => at && !context.dialect.forms.has(met)) ?? [];
  // A source for AS surely means MOD.
  if (!form || !place || (form === 'hashComments' && context.rival === MACROASSEMBLER_AS)) return;
  const message = `some assemblers read this as ${HOBBY_FORMS[form]}, which changes the bytes`;
  context.complain(place, 'warning', `${message}. It is not read so here, as the source assembles without that`);
}

/**
 * Takes the fewest hobby forms with which the source assembles, so that they never change what an older source means.
 * They are tried first all the same, because most sources meet none and then need no second attempt.
 */
export function bestAttempt(source: SourceFile, findInclude: IncludeFinder, dialect?: DialectName): Attempt {
  const lines = linesOf(source);
  const read = (forms: Forms): Attempt & { met: ReadonlySet<HobbyForm> } => {
    const assembler = new Assembler(lines, findInclude, forms);
    const attempt = dialect
      ? assembler.attempt(DIALECTS[dialect])
      : assembler.attemptByEvidence(codeOf(source.text, forms));
    return { ...attempt, met: assembler.formsMet };
  };
  if (dialect && !DIALECTS[dialect].takesExtensions) return read(NO_FORMS);

  const code = codeOf(source.text, NO_FORMS);
  const surelyHashComments = HASH_COMMENT_CLUE.test(code);
  const forms = surelyHashComments ? ALL_FORMS : FORMS_BUT_HASH_COMMENTS;
  const hobby = read(forms);
  if (hobby.met.size === 0 && code === codeOf(source.text, forms)) return hobby;
  const hashed = !surelyHashComments && hobby.met.has('hashComments') ? [read(ALL_FORMS)] : [];
  const attempts = [read(NO_FORMS), hobby, ...hashed];
  const [best, other] = attempts.filter((attempt) => errorsOf(attempt) === 0);
  if (!best) {
    // What ends an attempt with the forms is the real fault; the errors without them would only hide it.
    if (hobby.abandoned && hashed.every(({ abandoned }) => abandoned)) return hobby;
    return [...hashed, attempts[0]].reduce((least, next) => (errorsOf(next) < errorsOf(least) ? next : least), hobby);
  }
  if (other) doubtForms(best, attempts.findLast((attempt) => errorsOf(attempt) === 0) ?? other);
  const { context } = best.pass;
  const hash = best === hashed[0] && context.formsMet.get('hashComments');
  if (hash)
    context.complain(
      hash,
      'warning',
      '# is read here as the start of a comment, not as MOD or a directive; to be sure of that, use ;',
    );
  return best;
}
