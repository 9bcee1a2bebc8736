import type { Context } from './context.ts';
import type { Place } from './diagnostics.ts';
import { foreignMnemonicMessage, slipMessage } from './hints.ts';
import { INSTRUCTIONS } from './instruction-set.ts';
import type { Statement, WordKind } from './statement.ts';

interface BareLabel {
  word: string;
  key: string;
  place: Place;
  /** The operation after it, which may really be its operand, as in JMPP END. */
  follower?: string;
  /** How many unlabelled instructions came before it. */
  position: number;
}

/**
 * A name needs no colon to be a label, and a number may be a line number, so either could swallow a slip. Whether it
 * has depends on how the rest of the source is written, so they are judged at the end.
 */
export class LoneWords {
  private readonly labels: BareLabel[] = [];
  private readonly numbers: (Place & { digits: string })[] = [];
  private readonly numberedFiles = new Set<string>();
  /** For each unlabelled instruction, whether it starts in the first column. */
  private readonly flushLeft: boolean[] = [];
  private omitsColons = false;

  constructor(
    private readonly context: Context,
    private readonly kindOf: (word: string) => WordKind,
  ) {}

  note({ lineNumber, labels, operation, operands }: Statement): void {
    const { context } = this;
    const first = labels.at(0);
    if (lineNumber && (first || operation)) this.numberedFiles.add(context.line.file);
    else if (lineNumber) this.numbers.push({ ...context.placeOf(lineNumber), digits: lineNumber.text });
    if (!first && operation && INSTRUCTIONS.has(operation.text)) this.flushLeft.push(operation.offset === 0);
    if (first?.colons !== 0 || (operation && this.kindOf(operation.text) === 'naming')) return;
    const { token } = first;
    // An unknown operation has been reported already.
    if (operation && !this.kindOf(operation.text)) return;
    if (operands.length > 0) this.omitsColons = true;
    else if (token.offset === 0 && !this.kindOf(token.text)) {
      const [place, position] = [context.placeOf(token), this.flushLeft.length];
      this.labels.push({ word: token.text, key: context.keyOf(token), place, follower: operation?.text, position });
    }
  }

  report(): void {
    const { context } = this;
    const { used, globals } = context.symbols;
    for (const { digits, ...place } of this.numbers) {
      if (!this.numberedFiles.has(place.line.file))
        context.complain(place, 'error', `${digits} is a number with no instruction; to store it, put DB in front`);
    }
    this.omitsColons ||= this.labels.some(({ key }) => used.has(key));
    // Without extensions, every bare label is an error already.
    for (const label of context.dialect.takesExtensions ? this.labels : []) {
      if (!used.has(label.key) && (!label.follower || globals.has(label.follower))) this.judge(label);
    }
  }

  private judge({ word, place, follower, position }: BareLabel): void {
    const { context, flushLeft } = this;
    const amongFlushLeft = flushLeft.length === 0 || flushLeft[position - 1] || flushLeft[position];
    const foreign = foreignMnemonicMessage(word);
    const advice = `If it is meant as a label, write ${word}:`;
    if (foreign && amongFlushLeft && !(follower && this.omitsColons)) {
      context.complain(place, 'error', `${foreign}. ${advice}`);
      return;
    }
    const slip = foreign ?? slipMessage(word);
    // Where labels go without colons and instructions are indented, an unused one is common, whatever it resembles.
    const doubtful = foreign || (flushLeft.length > 0 && amongFlushLeft) || (slip && !this.omitsColons);
    if (!doubtful || (follower && !slip)) return;
    const taken = `${word} is taken for a label, which nothing uses, and makes no code`;
    context.complain(place, 'warning', `${taken}${slip ? ` (${slip})` : ''}. ${advice}`);
  }
}
