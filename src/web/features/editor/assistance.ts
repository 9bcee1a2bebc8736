// What the editor knows because it has assembled the text: errors, completions, hovers and definitions.

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Diagnostic as Mark } from '@codemirror/lint';
import type { EditorState, Extension, Text } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import type { AssembledSymbol, Assembly } from '../../../assembler/assemble.ts';
import { MANUAL_DIRECTIVES } from '../../../assembler/directives.ts';
import { findAmong } from '../../../assembler/includes.ts';
import { INSTRUCTIONS } from '../../../assembler/instruction-set.ts';
import { hexAddress } from '../../../support/numbers.ts';
import { helpFor } from './instruction-help.ts';
import { NAME } from './language.ts';

const INCLUDE_LINE = /^[^;]*?\b(?:include|maclib)[ \t"'<]+([^\s"'>;]+)/i;

export interface Assistant {
  file: string;
  assembly(): Assembly | undefined;
  goTo(file: string, line: number, column?: number): void;
}

/** A fault in another file or inside a macro is also marked on the line here that led to it. */
export function marksFor({ diagnostics }: Assembly, file: string, doc: Text): Mark[] {
  return diagnostics.flatMap(({ severity, message, calls, ...place }) => {
    const outermost = calls.findLast((call) => call.file === file);
    const here = outermost ?? (place.file === file ? place : undefined);
    if (!here || here.line > doc.lines) return [];
    const line = doc.line(here.line);
    const from = Math.min(line.from + here.column - 1, line.to);
    const to = outermost ? line.to : Math.min(from + place.length, line.to);
    return { from, to, severity, message: outermost ? `${message} (${place.file}, line ${place.line})` : message };
  });
}

function wordAt(state: EditorState, position: number): { word: string; from: number; to: number } | undefined {
  const range = state.wordAt(position);
  return range
    ? { word: state.sliceDoc(range.from, range.to).toUpperCase(), from: range.from, to: range.to }
    : undefined;
}

export function assistance({ file, assembly, goTo }: Assistant): Extension {
  const symbolNamed = (word: string | undefined): AssembledSymbol | undefined =>
    assembly()?.symbols.find(({ name }) => name === word);

  const complete = (context: CompletionContext): CompletionResult | null => {
    const typed = context.matchBefore(NAME);
    const from = typed?.from ?? context.pos;
    const before = context.state.sliceDoc(context.state.doc.lineAt(from).from, from);
    const tooEarly = (typed?.text.length ?? 0) < 2 && !context.explicit;
    if (tooEarly || before === '' || /;|\d$/.test(before) || before.split("'").length % 2 === 0) return null;
    const isOperation = /^(\S+:|\S*\s)\s*$/.test(before);
    const options: Completion[] = isOperation
      ? [...INSTRUCTIONS.keys(), ...MANUAL_DIRECTIVES, 'INCLUDE'].map((label) => ({
          label,
          detail: helpFor(label)?.split('\n')[0],
        }))
      : (assembly()?.symbols ?? []).map(({ name, value }) => ({ label: name, detail: hexAddress(value) }));
    // A finished word needs no list, which would only take the Enter that follows it.
    return options.some(({ label }) => label === typed?.text.toUpperCase()) ? null : { from, options };
  };

  const explain = ({ state }: EditorView, position: number): Tooltip | null => {
    const found = wordAt(state, position);
    if (!found) return null;
    const number = state.doc.lineAt(position).number;
    const row = assembly()?.rows.find(
      ({ line, kind }) => kind === 'code' && line.file === file && line.number === number,
    );
    const symbol = symbolNamed(found.word);
    const text = symbol
      ? `${symbol.name} is ${symbol.value}, ${hexAddress(symbol.value)}, ${symbol.value.toString(8)}q.\nDefined on line ${symbol.line} of ${symbol.file}; F12 goes there.`
      : helpFor(found.word, row?.bytes[0]);
    const create = (): { dom: HTMLElement } => ({
      dom: Object.assign(document.createElement('div'), { className: 'editor-hint', textContent: text }),
    });
    return text ? { pos: found.from, end: found.to, above: true, create } : null;
  };

  const goToDefinition = ({ state }: EditorView, position: number | null = state.selection.main.head): boolean => {
    const symbol = position === null ? undefined : symbolNamed(wordAt(state, position)?.word);
    const wanted = position === null ? undefined : INCLUDE_LINE.exec(state.doc.lineAt(position).text)?.[1];
    const included = wanted ? findAmong(assembly()?.sources ?? [])(wanted, file) : undefined;
    const place = included ? { file: included.name, line: 1 } : symbol;
    if (place) goTo(place.file, place.line);
    return place !== undefined;
  };

  return [
    autocompletion({ override: [complete], icons: false }),
    hoverTooltip(explain),
    keymap.of([{ key: 'F12', run: (view) => goToDefinition(view), preventDefault: true }]),
    EditorView.domEventHandlers({
      mousedown: (event, view) => (event.ctrlKey || event.metaKey) && goToDefinition(view, view.posAtCoords(event)),
    }),
  ];
}
