import type { Image } from '../machine/image.ts';
import type { Wishes } from '../machine/setup-flags.ts';
import { tidyText } from '../support/text.ts';
import { bestAttempt } from './attempts.ts';
import type { Context } from './context.ts';
import { type Diagnostic, diagnosticAt } from './diagnostics.ts';
import type { DialectName } from './dialects.ts';
import type { Row } from './emitter.ts';
import type { IncludedFile, IncludeFinder, SourceFile } from './includes.ts';
import { LIMITS } from './limits.ts';

export interface AssembleOptions {
  /** For messages. */
  name?: string;
  /** Without it, the source's own evidence decides. */
  dialect?: DialectName;
  findInclude?: IncludeFinder;
}

export interface AssembledSymbol {
  name: string;
  value: number;
  isLabel: boolean;
  file: string;
  line: number;
}

export interface Assembly extends Image {
  ok: boolean;
  diagnostics: Diagnostic[];
  symbols: AssembledSymbol[];
  rows: Row[];
  /** The source itself, and then each file that it includes. */
  sources: SourceFile[];
  /** From `; toggle80:` comments. */
  wishes: Wishes;
}

/** Suggestions search every name, so past this many errors they are left off. */
const SUGGESTED_ERRORS = 50;

function diagnosticsOf({ complaints, errorCount, line }: Context): Diagnostic[] {
  const diagnostics = complaints.map(({ severity, message, ...place }, index) => {
    if (typeof message === 'string') return diagnosticAt(place, severity, message);
    const brief = `${place.line.text.slice(place.offset, place.offset + place.length).toUpperCase()} is not defined`;
    return diagnosticAt(place, severity, index < SUGGESTED_ERRORS ? message() : brief);
  });
  const unlisted = errorCount - LIMITS.diagnostics;
  if (unlisted > 0)
    diagnostics.push(diagnosticAt({ line, offset: 0, length: 1 }, 'error', `and ${unlisted} more errors`));
  // The same fault comes again on each turn of a repeat.
  return [
    ...new Map(
      diagnostics.map((each) => [
        `${each.file}:${each.line}:${each.column}:${each.message}:${each.calls[0]?.line}`,
        each,
      ]),
    ).values(),
  ];
}

export function assemble(source: string, { name = 'source', dialect, findInclude }: AssembleOptions = {}): Assembly {
  if (source.length > LIMITS.sourceCharacters) {
    const place = { line: { file: name, number: 1, text: '' }, offset: 0, length: 1 };
    const diagnostics = [
      diagnosticAt(place, 'error', `the source is over the limit of ${LIMITS.sourceCharacters / 2 ** 20} MB`),
    ];
    return { ok: false, diagnostics, segments: [], symbols: [], rows: [], sources: [], wishes: {} };
  }
  const text = tidyText(source);
  const found = new Map<string, IncludedFile | undefined>();
  // Only files that are read as text count as sources.
  const included = new Map<string, SourceFile>();
  const tidied = (file: IncludedFile): IncludedFile => ({
    name: file.name,
    bytes: file.bytes,
    get text(): string {
      const read = included.get(file.name) ?? { name: file.name, text: tidyText(file.text) };
      included.set(file.name, read);
      return read.text;
    },
  });
  const findOnce: IncludeFinder = (wanted, from) => {
    const key = `${from}\n${wanted}`;
    if (!found.has(key)) {
      const file = findInclude?.(wanted, from);
      found.set(key, file && tidied(file));
    }
    return found.get(key);
  };
  const { pass } = bestAttempt({ name, text }, findOnce, dialect);
  const { context, emitter, start, rows, remarks } = pass;
  const symbols = [...context.symbols.globals.values()].flatMap(({ name: symbol, value, kind, place: { line } }) =>
    value === undefined || symbol.startsWith('??')
      ? []
      : { name: symbol, value: value & 0xffff, isLabel: kind === 'label', file: line.file, line: line.number },
  );
  const sources = [{ name, text }, ...included.values()];
  const ok = context.errorCount === 0;
  return {
    ok,
    diagnostics: diagnosticsOf(context),
    segments: ok ? emitter.segments : [],
    start,
    symbols,
    rows,
    sources,
    wishes: remarks.wishes,
  };
}
