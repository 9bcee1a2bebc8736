import type { Context } from './context.ts';
import type { Place } from './diagnostics.ts';
import { NEEDING_AN_IF, NEEDING_OPERANDS } from './hobby-forms.ts';
import { INSTRUCTIONS } from './instruction-set.ts';
import { type Statement, takesNoOperand } from './statement.ts';
import type { Token } from './tokens.ts';

/** Words such as Sub and If in the first column, with no colon. They pass for labels only if something uses them. */
export class KeywordLabels {
  private readonly taken: (Place & { word: string })[] = [];
  private indentsInstructions = false;

  constructor(private readonly context: Context) {}

  /** The statement with its operation as a label, if it can be nothing else; otherwise the statement as it was. */
  reread(statement: Statement, ifIsOpen: boolean, live: boolean): Statement {
    const { context } = this;
    const { labels, operation, operands } = statement;
    if (!operation || labels.length > 0) return statement;
    if (operation.offset > 0) this.indentsInstructions = true;
    // In an expansion, the operand may be an argument that was left empty.
    if (operation.offset > 0 || operands.length > 1 || context.line.via?.expanding) return statement;
    if (!this.isLabel(operation, operands[0], ifIsOpen) || !context.takes('keywordLabels', operation)) return statement;
    if (live) this.taken.push({ ...context.placeOf(operation), word: operation.text });
    return { labels: [{ token: operation, colons: 0 }], operation: operands[0], operands: [] };
  }

  report(): void {
    const { context } = this;
    for (const { word, ...place } of this.taken) {
      if (context.symbols.used.has(word)) continue;
      const lack = NEEDING_AN_IF.includes(word) ? 'has no IF before it' : 'is missing its operand';
      context.complain(place, 'error', `${word} ${lack}. If it is meant as a label, write ${word}:`);
    }
  }

  private isLabel(word: Token, next: Token | undefined, ifIsOpen: boolean): boolean {
    const { symbols } = this.context;
    const { text } = word;
    const instruction = INSTRUCTIONS.get(text);
    if (NEEDING_AN_IF.includes(text)) return !ifIsOpen && (!next || takesNoOperand(next));
    const needsOperand = instruction ? !takesNoOperand(word) : NEEDING_OPERANDS.includes(text);
    if (needsOperand && !next) return true;
    if (!(needsOperand || text === 'END') || (next && !takesNoOperand(next))) return false;
    if (instruction?.fields.length) return true;
    // END, and OUT RET, are sound statements as they stand.
    return this.indentsInstructions && !symbols.isDefinedAbove(text) && symbols.used.has(text);
  }
}
