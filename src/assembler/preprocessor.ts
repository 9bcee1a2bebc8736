import type { Context } from './context.ts';
import { isDefineLine } from './defines.ts';
import type { Place, SourceLine } from './diagnostics.ts';
import { nearest } from './hints.ts';
import { HASH_DIRECTIVES, SPACED_HASH_DIRECTIVE } from './hobby-forms.ts';
import { INSTRUCTIONS } from './instruction-set.ts';
import { BINARY_OPERATORS, UNARY_OPERATORS } from './operators.ts';
import { parseStatement, takesNoOperand, type WordKind } from './statement.ts';
import { lex, STRING_PATTERN } from './tokens.ts';

/** Whether the line is to be obeyed, passed over, or stored in a macro. */
export type Reading = 'live' | 'skipped' | 'gathered';

/** A path, base 64 or a title may hold any of our marks. */
const VERBATIM = String.raw`^(?:\w+:?)?\s*[.#]?\b(?:(?:b?include|incbin|maclib)\s+[\w.][^\s;]*|db64\s+[^\s;]+)|^\s+\.?(?:title|subttl)\s+\w[^;]*`;
const COMMENT_MARK = new RegExp(String.raw`${STRING_PATTERN}|${VERBATIM}|(;|\/\/|\/\*|#)`, 'gi');
const SEPARATOR = new RegExp(String.raw`${STRING_PATTERN}|${VERBATIM}|;.*|(\\)`, 'gi');
const ANY_MARK = /[\\#]|\/[/*]|\.(def|undef)/i;
const CONDITION = /^\s*[#.]?\s*(el|else)?if\b/i;

/** The hobby forms that work on a line's text: their comments, #define, and \ between statements. */
export class Preprocessor {
  private openComment?: Place;
  /** A #define so far, whose last line ended with \. */
  private unfinished = '';

  constructor(
    private readonly context: Context,
    private readonly kindOf: (word: string) => WordKind,
    private readonly spend: (lines: number, characters: number) => void,
  ) {}

  /** The next line goes on from the last, whatever it looks like. */
  get isMidway(): boolean {
    return this.openComment !== undefined || this.unfinished !== '';
  }

  /** The line in the older language, as a line for each statement. Unless a #define changed them, columns are kept. */
  piecesOf(line: SourceLine, reading: Reading): SourceLine[] {
    const { context } = this;
    if (context.dialect.forms.size === 0) return [line];
    if (!this.isMidway && context.defines.isEmpty && !ANY_MARK.test(line.text)) return [line];
    const text = this.withoutComments(line.text);
    const plain = text === line.text ? line : { ...line, text, written: line.text };
    if (!this.unfinished && !(isDefineLine(text) && context.takes('defines', { offset: 0, text })))
      return this.split(this.expanded(plain, reading));
    const code = this.unfinished + text.replace(SEPARATOR, (piece) => (piece[0] === ';' ? '' : piece)).trimEnd();
    this.unfinished = code.endsWith('\\') ? `${code.slice(0, -1)} ` : '';
    if (this.unfinished) this.spend(1, code.length);
    else if (reading === 'live') context.defines.obey(code);
    return reading === 'gathered' && !this.unfinished ? [{ ...line, text: code }] : [];
  }

  report(): void {
    if (this.openComment) this.context.complain(this.openComment, 'error', 'this /* has no */');
  }

  private expanded(line: SourceLine, reading: Reading): SourceLine {
    const { defines } = this.context;
    const condition = defines.isEmpty ? null : CONDITION.exec(line.text);
    if (defines.isEmpty || reading === 'gathered' || (reading === 'skipped' && !condition?.[1])) return line;
    const text = defines.expand(line.text, condition ? '1' : '', (characters) => this.spend(1, characters));
    if (text === line.text) return line;
    const offset = line.text.search(/\S/);
    const via = { line, offset, length: line.text.trimEnd().length - offset, expanding: 'a #define' };
    return { file: line.file, number: line.number, text, via };
  }

  private split(line: SourceLine): SourceLine[] {
    const { text } = line;
    const cuts = text.includes('\\')
      ? [...text.matchAll(SEPARATOR)].flatMap((mark) => (mark[1] ? mark.index : []))
      : [];
    if (cuts.length === 0 || !this.context.takes('backslashSeparator', { offset: cuts[0], text: '\\' })) return [line];
    this.spend(0, (cuts.length * text.length) >> 3);
    return [-1, ...cuts].map((cut, index) => ({
      ...line,
      text: ' '.repeat(cut + 1) + text.slice(cut + 1, cuts[index]),
      written: line.written ?? text,
    }));
  }

  private withoutComments(written: string): string {
    const { context } = this;
    let text = this.openComment ? this.blankBlock(written, 0, 0) : written;
    COMMENT_MARK.lastIndex = 0;
    for (let match = COMMENT_MARK.exec(text); match && match[1] !== ';'; match = COMMENT_MARK.exec(text)) {
      const at = { offset: match.index, text: match[1] };
      const [before, after] = [text.slice(0, at.offset), text.slice(at.offset)];
      const spaced = !/\S$/.test(before.slice(-1));
      if (at.text === '#' && !before && after[1] === '!' && context.takes('shebang', at)) return '';
      if (at.text === '#' && spaced && this.mayBeComment(before, after) && context.takes('hashComments', at))
        return before;
      // 8//2 is more like a division than a remark.
      if (at.text === '//' && (spaced || !/^..[\d(]/.test(after)) && context.takes('slashComments', at)) return before;
      if (at.text === '/*' && (spaced || after.includes('*/')) && context.takes('slashComments', at)) {
        this.openComment = context.placeOf(at);
        text = this.blankBlock(text, at.offset, at.offset + 2);
      }
    }
    return text;
  }

  private blankBlock(text: string, start: number, inside: number): string {
    const close = text.indexOf('*/', inside);
    if (close < 0) return text.slice(0, start);
    this.openComment = undefined;
    return text.slice(0, start).padEnd(close + 2) + text.slice(close + 2);
  }

  /** A # may also start a directive or a number. */
  private mayBeComment(before: string, after: string): boolean {
    if (!before.trim()) {
      const word = /^#(\w*)/.exec(after)?.[1].toUpperCase() ?? '';
      if (!word) return !SPACED_HASH_DIRECTIVE.test(after);
      return INSTRUCTIONS.has(word) || !(this.kindOf(word) || nearest(word, HASH_DIRECTIVES));
    }
    if (/^#(\s|#|$)/.test(after)) return true;
    if (before.trimEnd().endsWith(',') || isDefineLine(before) || this.unfinished) return false;
    const statement = before.slice(before.lastIndexOf('\\') + 1);
    // Read again for each #, so a line of nothing else must count against the limit.
    this.spend(0, statement.length);
    const { operation, operands } = parseStatement(lex(statement, 0).tokens, this.kindOf);
    const last = operands.at(-1)?.text;
    if (!last) return !operation || takesNoOperand(operation);
    return !(last === '(' || BINARY_OPERATORS.has(last) || UNARY_OPERATORS.has(last));
  }
}
