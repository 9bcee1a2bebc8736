export interface SourceLine {
  file: string;
  number: number;
  /** In an expansion, the text with its arguments put in. */
  text: string;
  /** The whole line, if `text` has had comments or other statements blanked out of it. */
  written?: string;
  /** The macro call, repeat or INCLUDE that brought this line in. */
  via?: Via;
}

export interface Place {
  line: SourceLine;
  /** Counted from 0. */
  offset: number;
  length: number;
}

export interface Via extends Place {
  /** Such as `macro PRINT`; nothing for an included file. */
  expanding?: string;
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  file: string;
  /** Lines and columns count from 1. */
  line: number;
  column: number;
  length: number;
  message: string;
  /** The line itself. */
  text: string;
  /** The calls that led here, innermost first. */
  calls: { file: string; line: number; column: number; description: string }[];
}

/** Ends the present statement. Not an Error, since a stack trace for each of thousands would be slow and useless. */
export class Fault {
  constructor(
    readonly message: string | (() => string),
    readonly offset: number,
    readonly length: number,
    /** Ends the whole assembly. */
    readonly fatal = false,
  ) {}
}

export function diagnosticAt(
  { line, offset, length }: Place,
  severity: Diagnostic['severity'],
  message: string,
): Diagnostic {
  const calls: Diagnostic['calls'] = [];
  for (let via = line.via; via; via = via.line.via) {
    const description = via.expanding ? `in ${via.expanding}, used here` : 'included here';
    calls.push({ file: via.line.file, line: via.line.number, column: via.offset + 1, description });
  }
  const text = line.written ?? line.text;
  return { severity, file: line.file, line: line.number, column: offset + 1, length, message, text, calls };
}

const CALLS_SHOWN = 8;
const EXCERPT_CHARACTERS = 160;

export function formatDiagnostic({ severity, file, line, column, length, message, text, calls }: Diagnostic): string {
  const from = Math.max(0, column - EXCERPT_CHARACTERS + 20);
  // A source's own control characters must not reach the user's terminal.
  const excerpt = text.slice(from, from + EXCERPT_CHARACTERS).replace(/[\0-\x08\x0a-\x1f\x7f-\x9f]/g, ' ');
  const indent = excerpt.slice(0, column - 1 - from).replace(/[^\t]/g, ' ');
  const notes = calls.map((call) => `${call.file}:${call.line}:${call.column}: note: ${call.description}`);
  if (notes.length > CALLS_SHOWN)
    notes.splice(CALLS_SHOWN - 2, notes.length - CALLS_SHOWN + 1, `(and ${notes.length - CALLS_SHOWN + 1} more calls)`);
  const underline = '~'.repeat(Math.max(0, Math.min(length, excerpt.length - indent.length) - 1));
  return [
    `${file}:${line}:${column}: ${severity}: ${message}`,
    `    ${excerpt}`,
    `    ${indent}^${underline}`,
    ...notes,
  ].join('\n');
}
