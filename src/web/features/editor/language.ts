import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { CONDITIONAL_WORDS } from '../../../assembler/conditionals.ts';
import { DIRECTIVES } from '../../../assembler/directives.ts';
import { HOBBY_DIRECTIVES } from '../../../assembler/hobby-directives.ts';
import { INSTRUCTIONS, REGISTERS } from '../../../assembler/instruction-set.ts';
import { BINARY_OPERATORS, UNARY_OPERATORS } from '../../../assembler/operators.ts';

export const NAME = /[A-Za-z_?@.][\w?@.$]*/;

function styleOf(word: string, atMargin: boolean): string | null {
  if (INSTRUCTIONS.has(word)) return 'keyword';
  if (REGISTERS.has(word)) return 'atom';
  if (
    DIRECTIVES.has(word) ||
    HOBBY_DIRECTIVES.has(word) ||
    CONDITIONAL_WORDS.includes(word) ||
    BINARY_OPERATORS.has(word) ||
    UNARY_OPERATORS.has(word)
  )
    return 'meta';
  return atMargin ? 'labelName' : null;
}

const language = StreamLanguage.define({
  languageData: { commentTokens: { line: ';' }, wordChars: '?@.$' },
  token(stream) {
    const atMargin = stream.sol();
    if (stream.match(atMargin ? /^[;*].*/ : /^;.*/)) return 'comment';
    // A # after an operand may be MOD, and stays plain.
    const startsLine = !stream.string.slice(0, stream.pos).trim();
    if (stream.match(/^\/\/.*|^\/\*.*?\*\//) || (startsLine && stream.match(/^#(?![a-z]).*/i))) return 'comment';
    if (startsLine && stream.match(/^#\w+/)) return 'meta';
    if (stream.match(/^[#&][\da-f][\da-f_]*\b/i)) return 'number';
    if (stream.match(/^('[^']*'?|"[^"]*"?)/)) return 'string';
    if (stream.match(/^\d[\w$]*/)) return 'number';
    if (stream.match(new RegExp(`^${NAME.source}`)))
      return stream.peek() === ':' ? 'labelName' : styleOf(stream.current().toUpperCase(), atMargin);
    stream.next();
    return null;
  },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: '#a39c8f' },
  { tag: tags.keyword, color: '#8ec3ee' },
  { tag: tags.meta, color: '#d3a6e8' },
  { tag: tags.labelName, color: '#f2b65c' },
  { tag: tags.atom, color: '#ffa394' },
  { tag: [tags.number, tags.string], color: '#9fdba8' },
]);

export const assemblyLanguage: Extension = [language, syntaxHighlighting(colours)];
