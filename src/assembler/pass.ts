import { Conditionals } from './conditionals.ts';
import type { Context } from './context.ts';
import { Fault, type SourceLine, type Via } from './diagnostics.ts';
import { MANUAL_DIRECTIVES } from './directives.ts';
import { Emitter, type Row } from './emitter.ts';
import { Encoder } from './encoder.ts';
import { unknownOperationMessage } from './hints.ts';
import { LOCATION_SIGNS } from './hobby-forms.ts';
import { doubtHashNumbers } from './hobby-values.ts';
import { candidateNames, type IncludeFinder, linesOf } from './includes.ts';
import { INSTRUCTIONS } from './instruction-set.ts';
import { KeywordLabels } from './keyword-labels.ts';
import { LIMITS } from './limits.ts';
import { LoneWords } from './lone-words.ts';
import { Macros } from './macros.ts';
import { Names } from './names.ts';
import { Preprocessor } from './preprocessor.ts';
import { Remarks } from './remarks.ts';
import { parseStatement, type Statement, takesNoOperand, withoutBareComment } from './statement.ts';
import { blaming, faultAt, lex, splitOperands, type Token } from './tokens.ts';
import { Vocabulary } from './vocabulary.ts';

const NO_BYTES: readonly number[] = [];

/** One reading of the source from top to bottom. */
export class Pass {
  readonly encoder: Encoder;
  readonly emitter: Emitter;
  readonly names: Names;
  readonly remarks: Remarks;
  readonly macros: Macros = new Macros(this);
  readonly rows: Row[] = [];
  start?: number;
  expandedLines = 0;
  private expandedCharacters = 0;
  private readonly conditionals = new Conditionals(this);
  private readonly loneWords: LoneWords;
  private readonly words: Vocabulary;
  private readonly keywordLabels: KeywordLabels;
  private readonly preprocessor: Preprocessor;
  private row: Row;
  private depth = 0;
  private ended = false;

  constructor(
    readonly context: Context,
    readonly findInclude: IncludeFinder,
  ) {
    this.words = new Vocabulary(context, this.macros.defined);
    this.encoder = new Encoder(context);
    this.emitter = new Emitter(context);
    this.remarks = new Remarks(context, this.words.kindOf);
    this.names = new Names(context);
    this.loneWords = new LoneWords(context, this.words.kindOf);
    this.keywordLabels = new KeywordLabels(context);
    this.preprocessor = new Preprocessor(context, this.words.kindOf, this.spend.bind(this));
    this.row = { line: context.line, bytes: NO_BYTES, kind: 'other' };
  }

  run(lines: SourceLine[]): void {
    const { context } = this;
    for (const line of lines) if (!this.ended || !context.dialect.takesExtensions) this.readLine(line);
    this.closeBlocks(0, false);
    this.names.reportCircles();
    this.loneWords.report();
    this.keywordLabels.report();
    this.preprocessor.report();
    doubtHashNumbers(context);
    context.line = lines.findLast(({ text }) => text.trim()) ?? context.line;
    context.guarded(() => this.ended || context.need('noEnd', { offset: 0, text: context.line.text }));
  }

  /** Reads the lines of a macro, a repeat or an included file, each passed through `prepare` when its turn comes. */
  descend(via: Via, lines: SourceLine[], prepare: (line: SourceLine) => SourceLine): void {
    const { context, conditionals } = this;
    const [caller, openBlocks] = [context.line, conditionals.depth];
    if (++this.depth > LIMITS.depth) {
      throw new Fault(
        `macros and includes nest more than ${LIMITS.depth} deep; does ${via.expanding ?? 'this file'} use itself?`,
        via.offset,
        via.length,
        true,
      );
    }
    this.spend(1, 0);
    for (const line of lines) {
      if (this.ended || this.macros.exiting) break;
      const prepared = prepare(line);
      this.spend(1, prepared.text.length);
      this.readLine(prepared);
    }
    this.closeBlocks(openBlocks, this.macros.exiting);
    this.depth--;
    context.line = caller;
  }

  spend(lines: number, characters: number): void {
    this.expandedLines += lines;
    this.expandedCharacters += characters;
    if (this.expandedLines <= LIMITS.expandedLines && this.expandedCharacters <= LIMITS.expandedCharacters) return;
    const limit = `${LIMITS.expandedLines.toLocaleString('en-US')} lines or ${LIMITS.expandedCharacters / 2 ** 20} MB`;
    throw new Fault(
      `macros, repeats and includes expand to more than the limit of ${limit}`,
      0,
      this.context.line.text.length,
      true,
    );
  }

  emit(bytes: readonly number[], operation: Token, kind: Row['kind']): void {
    const { row } = this;
    row.address = this.emitter.location;
    row.bytes = bytes;
    row.kind = kind;
    this.emitter.emit(bytes, operation);
  }

  assign(name: Token, kind: 'equ' | 'set', value: number | undefined, characters?: number[]): void {
    Object.assign(this.row, { address: value === undefined ? value : value & 0xffff, kind: 'value' });
    this.names.define(name, kind, value, false, characters);
  }

  include(name: string, extensions: string[], operation: Token): void {
    const { context } = this;
    const via = context.placeOf(operation);
    for (const candidate of candidateNames(name, extensions)) {
      const file = blaming(operation, () => this.findInclude(candidate, context.line.file));
      if (!file) continue;
      for (let line: SourceLine | undefined = context.line; line; line = line.via?.line) {
        if (line.file === file.name && !line.via?.expanding && this.conditionals.depth === 0)
          throw faultAt(operation, `${file.name} includes itself`, true);
      }
      this.descend(via, linesOf(file, via), (line) => line);
      return;
    }
    // Everything that the file would have defined would be an error too.
    throw faultAt(operation, `cannot find the included file ${name}`, true);
  }

  end(start: number | undefined): void {
    this.ended = true;
    this.start = start;
  }

  private closeBlocks(depth: number, quietly: boolean): void {
    const { context, macros } = this;
    if (macros.gathering)
      context.complain(macros.gathering.opener, 'error', `this ${macros.gathering.opener.word} has no ENDM`);
    macros.gathering = undefined;
    // If END was reached, the open blocks were all true. Digital Research's own libraries leave some for ENDM to close.
    const severity =
      (this.ended || context.line.via?.expanding) && context.dialect.takesExtensions ? 'warning' : 'error';
    for (const opener of this.conditionals.unwind(depth))
      if (!quietly) context.complain(opener, severity, 'this IF has no ENDIF');
  }

  private readLine(line: SourceLine): void {
    const { context, preprocessor } = this;
    const { text } = line;
    context.line = line;
    if (text.length > LIMITS.lineCharacters)
      throw new Fault(`this line is longer than ${LIMITS.lineCharacters} characters`, 0, 1, true);
    this.beginRow(line);
    context.guarded(() => {
      if (!preprocessor.isMidway && this.remarks.takesWholeLine(text)) return;
      const reading = this.macros.gathering ? 'gathered' : this.conditionals.active ? 'live' : 'skipped';
      let listed = line;
      for (const [index, piece] of preprocessor.piecesOf(line, reading).entries()) {
        if (index > 0 && this.ended) return;
        // What a #define made of the line is listed under it.
        if (piece.via !== listed.via) listed = { ...piece, text: piece.written ?? piece.text };
        if (index > 0 || listed !== line) this.beginRow(listed);
        context.line = piece;
        for (let from = 0; from >= 0 && !this.macros.exiting; ) {
          if (from > 0) this.beginRow(listed);
          if (from > 0 && line.via) this.spend(1, 0);
          from = this.nextStatement(piece.text, this.readStatement(piece, from));
        }
      }
    });
  }

  private beginRow(line: SourceLine): void {
    this.row = { line, address: undefined, bytes: NO_BYTES, kind: 'other' };
    this.rows.push(this.row);
  }

  /** Where the line's next statement starts, given where one ended; -1 if there is none. */
  private nextStatement(text: string, end: number): number {
    const { context } = this;
    if (end >= text.length || this.ended) return -1;
    const live = this.conditionals.active && !this.macros.gathering;
    if (text[end] === '!') {
      if (live) context.need('bangSeparator', { offset: end, text: '!' });
      return end + 1;
    }
    return live ? this.remarks.readComment(text, end) : -1;
  }

  /** Returns where the statement ends. */
  private readStatement(line: SourceLine, from: number): number {
    const { context, conditionals, macros } = this;
    const { tokens, end } = lex(line.text, from);
    if (tokens.length === 0 && !macros.gathering) return end;
    // The # of #include and #if.
    if (tokens[0]?.text === '#' && tokens[1]?.kind === 'name' && context.dialect.takesExtensions) tokens.shift();
    if (tokens[1]?.text === '=' && LOCATION_SIGNS.includes(tokens[0].text) && context.takes('locationSigns', tokens[0]))
      tokens.splice(0, 2, { kind: 'name', text: 'ORG', offset: tokens[0].offset });
    let statement = parseStatement(tokens, this.words.kindOf);
    if (macros.gathering) {
      macros.take(macros.gathering, statement, from);
      return end;
    }
    if (statement.operation && !macros.defined.has(statement.operation.text))
      statement = this.keywordLabels.reread(statement, conditionals.depth > 0, conditionals.active);
    if (this.ended) context.need('textAfterEnd', tokens[0]);
    const { operation, operands } = statement;
    const conditional = operation && this.words.conditional(operation.text);
    if (conditionals.active) {
      context.here = this.emitter.location & 0xffff;
      if (statement.lineNumber) context.need('lineNumbers', statement.lineNumber);
      this.loneWords.note(statement);
      if (!conditional) return this.obey(statement) ?? end;
      this.defineLabels(statement);
      if (!MANUAL_DIRECTIVES.includes(operation.text))
        context.guarded(() => context.need('laterDirectives', operation));
    }
    if (conditional) conditionals.obey(conditional, operation, operands);
    return end;
  }

  private defineLabels({ labels, operation }: Statement): void {
    const { context, row } = this;
    for (const { token, colons } of labels) {
      row.address = context.here;
      context.guarded(() => {
        if (colons === 0) context.need('bareLabels', token);
        if (colons === 0 && !operation && token.offset > 0) this.checkLoneWord(token);
        this.names.define(token, 'label', context.here, colons === 2);
      });
    }
  }

  /** Digital Research's assemblers take an indented word for a label, but unless it is used it is surely a slip. */
  private checkLoneWord(word: Token): void {
    const { context } = this;
    const key = context.keyOf(word);
    if (context.symbols.used.has(key)) return;
    context.symbols.find(key);
    context.complain(context.placeOf(word), 'error', () => unknownOperationMessage(word.text, this.words.names()));
  }

  /** Returns where the statement ends, if the operation knows better than the tokens do. */
  private obey(statement: Statement): number | undefined {
    const { context } = this;
    const { operation, labels, lineNumber } = statement;
    const macro = operation && this.words.macro(operation.text);
    const directive = operation && !macro ? this.words.directive(operation.text) : undefined;
    const name = directive?.kind === 'naming' ? labels.pop() : undefined;
    this.defineLabels(statement);
    if (!operation) return undefined;
    if (macro) {
      this.row.address = context.here;
      return this.macros.call(macro, operation);
    }
    const operands = lineNumber ? withoutBareComment(statement.operands) : statement.operands;
    if (directive) {
      if (name?.colons) context.guarded(() => context.need('colonOnName', name.token));
      if (!MANUAL_DIRECTIVES.includes(operation.text)) context.need('laterDirectives', operation);
      const { text } = context.line;
      directive.obey({
        pass: this,
        operation,
        operands,
        name: name?.token,
        text: () => text.slice(operation.offset + operation.text.length),
      });
      return directive.prose && text.length;
    }
    const instruction = INSTRUCTIONS.get(operation.text);
    if (!instruction) throw this.words.unknownOperation(operation, labels.at(-1));
    // A faulty instruction still takes its room, so that the addresses after it hold.
    let bytes = new Array<number>(instruction.length).fill(0);
    const bare = lineNumber && takesNoOperand(operation);
    context.guarded(() => {
      bytes = this.encoder.instruction(instruction, operation, bare ? [] : splitOperands(operands));
    });
    this.emit(bytes, operation, 'code');
    return undefined;
  }
}
