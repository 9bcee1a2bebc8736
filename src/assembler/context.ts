import { Defines } from './defines.ts';
import { Fault, type Place, type SourceLine } from './diagnostics.ts';
import { type Dialect, type Dispute, EXTENSIONS, type Extension } from './dialects.ts';
import type { Encoding } from './encodings.ts';
import type { HobbyForm } from './hobby-forms.ts';
import { LIMITS } from './limits.ts';
import { type Rival, ZASM } from './rival-operators.ts';
import type { SymbolTable } from './symbols.ts';
import type { Token } from './tokens.ts';

export interface Complaint extends Place {
  severity: 'error' | 'warning';
  /** A function, if wording it is costly: only the last pass's complaints are ever read. */
  message: Fault['message'];
}

/** What every part of the assembler can see during one pass. */
export class Context {
  line: SourceLine;
  /** The value of `$`. */
  here = 0;
  radix = 10;
  /** The assembler whose reading of operators ours is checked against. */
  rival: Rival = ZASM;
  /** It has a directive that only the Pretty 8080 Assembler knows, so its CPU line is no sign of AS. */
  isPretty = false;
  /** The label that a dotted local label belongs to. */
  lastLabel = '';
  /** How many have been defined so far. */
  anonymousLabels = 0;
  /** For characters beyond ASCII, which are otherwise refused. */
  encoding?: Encoding;
  readonly defines = new Defines();
  readonly hashNumbers: (Place & { digits: string })[] = [];
  readonly complaints: Complaint[] = [];
  errorCount = 0;
  /** Where each dispute first bore on the source. */
  readonly disputes = new Map<Dispute, Place>();
  /** Each hobby form that was asked about, and where it first stood. */
  readonly formsMet = new Map<HobbyForm, Place | undefined>();

  constructor(
    readonly dialect: Dialect,
    readonly symbols: SymbolTable,
    file: string,
  ) {
    this.line = { file, number: 1, text: '' };
  }

  placeOf({ offset, text }: Pick<Token, 'offset' | 'text'>): Place {
    return { line: this.line, offset, length: text.length };
  }

  /** The reading in force on a disputed point. Ask only where the answer could matter. */
  reads(dispute: Dispute, at: Pick<Token, 'offset' | 'text'>): boolean {
    if (!this.disputes.has(dispute)) this.disputes.set(dispute, this.placeOf(at));
    return this.dialect.readings[dispute];
  }

  /** Whether a hobby form is in force. Ask only where the source seems to use it. */
  takes(form: HobbyForm, at?: Pick<Token, 'offset' | 'text'>): boolean {
    if (!this.formsMet.get(form)) this.formsMet.set(form, at && this.placeOf(at));
    return this.dialect.forms.has(form);
  }

  /** Whether a name has been given a value or a text above here. */
  isDefined(name: Token): boolean {
    return this.symbols.isDefinedAbove(this.keyOf(name)) || this.defines.textOf(name.text) !== undefined;
  }

  /** Refuses something that Intel's manual lacks, if the dialect is the manual's. */
  need(extension: Extension, { offset, text }: Pick<Token, 'offset' | 'text'>): void {
    if (!this.dialect.takesExtensions)
      throw new Fault(`Intel's manual does not allow ${EXTENSIONS[extension]}`, offset, text.length);
  }

  /** The part of a name that tells it from others. */
  keyOf(token: Token): string {
    const { text } = token;
    if (this.dialect.readings.dottedLocals && /^[.@]/.test(text)) return this.lastLabel + text;
    if (text.lastIndexOf('$') > 0 && this.reads('dollarIgnored', token))
      return text[0] + text.slice(1).replaceAll('$', '');
    return text.length > this.dialect.significantCharacters ? text.slice(0, this.dialect.significantCharacters) : text;
  }

  complain(place: Place, severity: Complaint['severity'], message: Complaint['message']): void {
    if (severity === 'error') this.errorCount++;
    const room =
      severity === 'error' ? this.errorCount <= LIMITS.diagnostics : this.complaints.length < LIMITS.diagnostics;
    if (room) this.complaints.push({ ...place, severity, message });
  }

  /** Runs `work`, and goes on if it finds a fault. */
  guarded(work: () => unknown): void {
    try {
      work();
    } catch (fault) {
      this.report(fault);
    }
  }

  /** Records a fault in the present line. Anything else that was thrown goes on its way. */
  report(thrown: unknown): void {
    if (!(thrown instanceof Fault) || thrown.fatal) throw thrown;
    this.complain({ line: this.line, offset: thrown.offset, length: thrown.length }, 'error', thrown.message);
  }
}
