import { CONDITIONAL_WORDS } from './conditionals.ts';
import type { Context } from './context.ts';
import type { Fault } from './diagnostics.ts';
import { DIRECTIVES, type Directive, MANUAL_DIRECTIVES } from './directives.ts';
import { nearest, unknownOperationMessage } from './hints.ts';
import { HOBBY_DIRECTIVES } from './hobby-directives.ts';
import { INSTRUCTIONS } from './instruction-set.ts';
import type { Macro } from './macros.ts';
import type { Label, WordKind } from './statement.ts';
import { faultAt, strayFault, type Token } from './tokens.ts';

const CONDITIONALS = new Map(CONDITIONAL_WORDS.flatMap((word) => [[word, word] as const, [`.${word}`, word] as const]));

/** The words that can be a statement's operation at this point in the source. */
export class Vocabulary {
  constructor(
    private readonly context: Context,
    private readonly macros: ReadonlyMap<string, Macro>,
  ) {}

  readonly kindOf = (word: string | undefined): WordKind => {
    if (word === undefined) return undefined;
    if (INSTRUCTIONS.has(word) || this.macro(word)) return 'operation';
    if (CONDITIONALS.has(word)) return word === 'COND' ? 'soft' : 'operation';
    return this.directive(word)?.kind;
  };

  macro(text: string): Macro | undefined {
    return this.macros.size > 0 ? this.macros.get(this.context.keyOf({ kind: 'name', text, offset: 0 })) : undefined;
  }

  /** Without any dot in front. */
  conditional(word: string): string | undefined {
    return CONDITIONALS.get(word);
  }

  directive(word: string): Directive | undefined {
    const hobby = HOBBY_DIRECTIVES.get(word);
    return hobby && this.context.takes('directives') ? hobby : DIRECTIVES.get(word);
  }

  /** Those worth suggesting. */
  names(): string[] {
    return [...INSTRUCTIONS.keys(), ...this.macros.keys(), ...MANUAL_DIRECTIVES];
  }

  unknownOperation(operation: Token, label: Label | undefined): Fault {
    if (operation.kind === 'stray') return strayFault(operation);
    if (operation.kind !== 'name') return faultAt(operation, `a statement cannot start with ${operation.text}`);
    const known = this.names();
    // In "JMPP START" at the margin, the slip is in what was taken for a label.
    const blamed =
      label?.colons === 0 && !nearest(operation.text, known) && nearest(label.token.text, known)
        ? label.token
        : operation;
    return faultAt(blamed, () => unknownOperationMessage(blamed.text, known));
  }
}
