import { parseSetupFlags, type Wishes } from '../machine/setup-flags.ts';
import type { Context } from './context.ts';
import { parseStatement, type WordKind } from './statement.ts';
import { blaming, lex, type Token } from './tokens.ts';

const CONTROL_LINE =
  /^\$\s*([-+*]|(NO)?(TITLE|EJECT|MOD8[05]|MACRO|PAG|PRINT|LIST|GEN|COND|SYMBOLS|XREF|DEBUG|OBJECT|SAVE|RESTORE|TTY)(?![^(;]*(:|\sEQU\s)))/i;
/** A comment that merely starts with our name, and has no option after it, is left alone. */
const SETUP_COMMENT = /^;+\s*toggle80:\s*(-.*)/i;

/** The parts of a source that are not statements, and what little they can still mean. */
export class Remarks {
  /** What the set-up comments come to. */
  wishes: Wishes = {};
  private setupFlags = '';
  private blockCloser = '';

  constructor(
    private readonly context: Context,
    private readonly kindOf: (word: string) => WordKind,
  ) {}

  /** M80's .COMMENT runs to the next appearance of its first character. */
  beginBlock(text: string): void {
    this.blockCloser = text.indexOf(text[0], 1) < 0 ? text.slice(0, 1) : '';
  }

  takesWholeLine(text: string): boolean {
    const whole = { offset: 0, text };
    if (this.blockCloser) {
      if (text.includes(this.blockCloser)) this.blockCloser = '';
    } else if (/^\s*\*\s*=\s*[\w$#&(*]/.test(text) && this.context.takes('locationSigns', whole)) return false;
    else if (/^\s*\*/.test(text)) this.context.need('starComments', whole);
    else if (text[0] === '$' && CONTROL_LINE.test(text)) this.context.need('controlLines', whole);
    else return false;
    return true;
  }

  /** Reads the comment that starts at `offset`. Returns where a statement follows it on the line, or -1. */
  readComment(text: string, offset: number): number {
    const comment: Token = { kind: 'stray', text: text.slice(offset), offset };
    const flags = SETUP_COMMENT.exec(comment.text)?.[1];
    if (flags) {
      this.wishes = blaming(comment, () => parseSetupFlags(`${this.setupFlags} ${flags}`));
      this.setupFlags += ` ${flags}`;
    }
    // Only what reads as an instruction is worth a dispute; "Careful! Keep this" is a comment in anyone's mind.
    for (let bang = text.indexOf('!', offset); bang >= 0; bang = text.indexOf('!', bang + 1)) {
      const { labels, operation } = parseStatement(lex(text, bang + 1).tokens, this.kindOf);
      const isCode =
        operation &&
        operation.text !== 'IF' &&
        this.kindOf(operation.text) === 'operation' &&
        labels.every(({ colons }) => colons > 0);
      if (isCode && this.context.reads('bangEndsComment', { offset: bang, text: '!' })) return bang + 1;
    }
    return -1;
  }
}
