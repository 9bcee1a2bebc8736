import type { Context } from './context.ts';
import type { Place } from './diagnostics.ts';
import { MANUAL_DIRECTIVES } from './directives.ts';
import { ANONYMOUS_LABEL } from './hobby-forms.ts';
import { anonymousKey } from './hobby-values.ts';
import { INSTRUCTIONS, REGISTERS } from './instruction-set.ts';
import type { SymbolEntry } from './symbols.ts';
import { faultAt, type Token } from './tokens.ts';

/** The rules for giving a name a value. */
export class Names {
  private readonly valueless: (Place & { name: string })[] = [];

  constructor(private readonly context: Context) {}

  define(
    token: Token,
    kind: SymbolEntry['kind'],
    value: number | undefined,
    global: boolean,
    characters?: number[],
  ): void {
    const { context } = this;
    const { text } = token;
    const place = context.placeOf(token);
    if (!context.dialect.takesExtensions) {
      if (/[_.$]/.test(text)) context.need('laterNames', token);
      const reserved =
        INSTRUCTIONS.has(text) || MANUAL_DIRECTIVES.includes(text) || (REGISTERS.has(text) && kind !== 'set');
      if (reserved) context.need('reservedNames', token);
    }
    if (text === ANONYMOUS_LABEL && kind === 'label' && context.takes('anonymousLabels', token)) {
      const name = anonymousKey(++context.anonymousLabels);
      context.symbols.define(name, { name, kind, value, place }, true);
      return;
    }
    if (context.line.via?.expanding && !global) context.reads('globalMacroNames', token);
    if (kind === 'label' && !/^[.@?]/.test(text)) context.lastLabel = text;
    if (value === undefined) this.valueless.push({ ...place, name: text });
    const old = context.symbols.define(context.keyOf(token), { name: text, kind, value, characters, place }, global);
    if (!old) return;
    if (old.kind === 'equ' && kind === 'equ' && old.value === value && context.dialect.takesExtensions) return;
    if (/^[.@]/.test(text)) context.reads('dottedLocals', token);
    const { file, number } = old.place.line;
    const alike = old.name === text ? '' : ` as ${old.name}, which counts as the same name,`;
    const hint = old.kind === 'equ' && kind !== 'label' ? '; use SET for a value that changes' : '';
    throw faultAt(
      token,
      `${text} is already defined${alike} on line ${number}${file === context.line.file ? '' : ` of ${file}`}${hint}`,
    );
  }

  /** A name with no value, in a source with nothing else wrong, can only rest on itself. */
  reportCircles(): void {
    if (this.context.errorCount > 0) return;
    for (const { name, ...place } of this.valueless)
      this.context.complain(place, 'error', `the value of ${name} depends on itself`);
  }
}
