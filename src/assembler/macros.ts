import { hex } from '../support/numbers.ts';
import { Fault, type Place, type SourceLine } from './diagnostics.ts';
import { INSTRUCTIONS, REGISTERS } from './instruction-set.ts';
import { unquote } from './literals.ts';
import { type Argument, readArguments, substitute } from './macro-text.ts';
import type { Pass } from './pass.ts';
import type { Statement } from './statement.ts';
import { faultAt, lex, splitOperands, type Token } from './tokens.ts';

export interface Macro {
  name: string;
  parameters: string[];
  body: SourceLine[];
}

/** The lines being gathered between a MACRO, REPT, IRP or IRPC and its ENDM. */
interface Gathering {
  opener: Place & { word: string };
  depth: number;
  body: SourceLine[];
  finish(body: SourceLine[]): void;
}

interface Expansion {
  bindings: Map<string, string>;
  exited: boolean;
}

const BLOCK_OPENER = /^\.?(MACRO|REPT|IRPC?)$/;
const BLOCK_CLOSER = /^\.?END[MR]$/;
const LONGEST_REPEAT = 0xffff;

/** Defines and expands macros and repeats. */
export class Macros {
  readonly defined = new Map<string, Macro>();
  gathering?: Gathering;
  private readonly expansions: Expansion[] = [];
  private localNames = 0;

  constructor(private readonly pass: Pass) {}

  get exiting(): boolean {
    return this.expansions.at(-1)?.exited ?? false;
  }

  define(operation: Token, name: Token | undefined, operands: Token[]): void {
    const { context } = this.pass;
    // Gathering starts first, so that a fault in this line does not turn the body into code.
    const gathering = this.gather(operation);
    // Hobby assemblers put the name after the word MACRO.
    if (!name) context.need('laterDirectives', operation);
    const nameToken = name ?? operands[0];
    if (nameToken?.kind !== 'name') throw faultAt(operation, 'MACRO needs a name in front of it');
    const key = context.keyOf(nameToken);
    if (this.defined.has(key)) context.need('redefinition', nameToken);
    if (INSTRUCTIONS.has(key)) context.need('reservedNames', nameToken);
    const parameters = this.namesIn(name ? operands : operands.slice(1));
    gathering.finish = (body) => this.defined.set(key, { name: nameToken.text, parameters, body });
  }

  /** Returns where the statement ends, since an argument may hold a ; or a !. */
  call(macro: Macro, operation: Token): number {
    const { context } = this.pass;
    const { list, end } = readArguments(context.line.text, operation.offset + operation.text.length);
    const bindings = new Map(
      macro.parameters.map((parameter, index) => [parameter, list[index] ? this.passed(list[index]) : '']),
    );
    const place = context.placeOf(operation);
    const expand = (): boolean => this.expand(macro.body, bindings, place, `macro ${macro.name}`);
    if (context.dialect.readings.globalMacroNames) expand();
    else context.symbols.within(expand);
    return end;
  }

  repeat(operation: Token, operands: Token[]): void {
    const gathering = this.gather(operation);
    const count = (this.pass.encoder.value(operands, operation) ?? 0) % (LONGEST_REPEAT + 1);
    if (count < 0) throw faultAt(operands, `cannot repeat ${count} times`);
    gathering.finish = (body) => {
      for (let done = 0; done < count && this.expand(body, new Map(), gathering.opener, 'REPT'); done++);
    };
  }

  /** IRP takes each item of a list, and IRPC each character of a word. */
  repeatOver(operation: Token, operands: Token[], byCharacter: boolean): void {
    const gathering = this.gather(operation);
    const [name, comma] = operands;
    if (name?.kind !== 'name' || comma?.text !== ',')
      throw faultAt(operation, `${operation.text} takes a name, a comma and a list`);
    const { list } = readArguments(this.pass.context.line.text, comma.offset + 1);
    const items = list.length === 1 && !byCharacter ? readArguments(list[0].text, 0).list : list;
    const values = byCharacter ? [...(list[0]?.text ?? '')] : items.map(({ text }) => text);
    const key = this.pass.context.keyOf(name);
    gathering.finish = (body) =>
      values.every((value) => this.expand(body, new Map([[key, value]]), gathering.opener, operation.text));
  }

  declareLocal(operation: Token, operands: Token[]): void {
    const { bindings } = this.current(operation);
    for (const name of this.namesIn(operands)) bindings.set(name, `??${String(++this.localNames).padStart(4, '0')}`);
  }

  exit(operation: Token): void {
    this.current(operation).exited = true;
  }

  /** Takes a statement into the body that is being gathered. */
  take(gathering: Gathering, { operation, labels }: Statement, from: number): void {
    const { context } = this.pass;
    const { line } = context;
    const word = operation?.text ?? '';
    if (operation && BLOCK_OPENER.test(word)) {
      gathering.depth++;
      context.guarded(() => context.need('nestedMacros', operation));
    }
    const closes = operation && BLOCK_CLOSER.test(word) && --gathering.depth === 0;
    // A line is stored once, with its first statement in the body, and cut back if a later one is the ENDM.
    const stored =
      from > 0 && gathering.body.at(-1)?.number === line.number && gathering.body.at(-1)?.file === line.file;
    if (!stored) gathering.body.push(from === 0 ? line : { ...line, text: ' '.repeat(from) + line.text.slice(from) });
    if (!closes) return;
    const last = gathering.body.pop() as SourceLine;
    if (stored || labels.length > 0)
      gathering.body.push({ ...last, text: last.text.slice(0, labels.length > 0 ? operation.offset : from - 1) });
    this.gathering = undefined;
    gathering.finish(gathering.body);
  }

  private current(operation: Token): Expansion {
    const expansion = this.expansions.at(-1);
    if (!expansion) throw faultAt(operation, `${operation.text} belongs inside a macro`);
    return expansion;
  }

  private gather(operation: Token): Gathering {
    const opener = { ...this.pass.context.placeOf(operation), word: operation.text };
    this.gathering = { opener, depth: 1, body: [], finish: () => {} };
    return this.gathering;
  }

  private namesIn(operands: Token[]): string[] {
    return splitOperands(operands.filter(({ text }) => text !== '&')).flatMap(([name, extra]) => {
      if (name && (name.kind !== 'name' || extra))
        throw faultAt(extra ?? name, 'expected a list of names with commas between');
      return name ? [this.pass.context.keyOf(name)] : [];
    });
  }

  /** The text that stands for an argument in the body. */
  private passed({ text, offset, bracketed }: Argument): string {
    const { context, encoder } = this.pass;
    if (bracketed || text === '') return text;
    const tokens = lex(text, 0).tokens.map((token) => ({ ...token, offset: token.offset + offset }));
    const [first] = tokens;
    if (!first) return text;
    if (first.text === '%' && tokens.length > 1) return String((encoder.value(tokens.slice(1), first) ?? 0) & 0xffff);
    const lone = tokens.length === 1;
    if (lone && (first.kind === 'number' || REGISTERS.has(first.text))) return text;
    if (context.reads('textArguments', { text, offset })) return text;
    if (lone && first.kind === 'string') return unquote(text);
    try {
      const value = encoder.value(tokens, first);
      if (value === undefined) return text;
      return value < 0 ? `(${value})` : `0${hex(value, 1)}H`;
    } catch (fault) {
      // What is no expression, such as a whole instruction, can only be meant as text.
      if (fault instanceof Fault) return text;
      throw fault;
    }
  }

  /** False if EXITM cut it short. */
  private expand(body: SourceLine[], bindings: Map<string, string>, place: Place, expanding: string): boolean {
    const { context } = this.pass;
    const expansion = { bindings, exited: false };
    const via = { ...place, expanding };
    const argumentFor = (word: string): string | undefined =>
      bindings.get(context.keyOf({ kind: 'name', text: word, offset: 0 }));
    this.expansions.push(expansion);
    this.pass.descend(via, body, ({ file, number, text }) => ({
      file,
      number,
      text: bindings.size ? substitute(text, argumentFor) : text,
      via,
    }));
    this.expansions.pop();
    return !expansion.exited;
  }
}
