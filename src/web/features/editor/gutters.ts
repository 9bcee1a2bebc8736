// Beside each line: a breakpoint, and the address and bytes that the line makes.
import { type Extension, RangeSet, StateEffect, StateField, type Text } from '@codemirror/state';
import { EditorView, GutterMarker, gutter } from '@codemirror/view';
import type { MappedLine } from '../../../assembler/line-map.ts';
import { addressText, byteText, type Radix } from '../../../support/numbers.ts';

const BYTES_SHOWN = 3;

class TextMarker extends GutterMarker {
  constructor(readonly text: string) {
    super();
  }

  override eq(other: TextMarker): boolean {
    return other.text === this.text;
  }

  override toDOM(): Node {
    return document.createTextNode(this.text);
  }
}

type Markers = RangeSet<GutterMarker>;

/** Markers that are set from outside, and move with their lines until they are set again. */
function markerField(): {
  field: StateField<Markers>;
  set(doc: Text, texts: Iterable<[number, string]>): StateEffect<Markers>;
} {
  const replace = StateEffect.define<Markers>();
  const field = StateField.define<Markers>({
    create: () => RangeSet.empty,
    update: (markers, { changes, effects }) =>
      effects.find((effect) => effect.is(replace))?.value ?? markers.map(changes),
  });
  const set = (doc: Text, texts: Iterable<[number, string]>): StateEffect<Markers> =>
    replace.of(
      RangeSet.of(
        [...texts].flatMap(([line, text]) =>
          line >= 1 && line <= doc.lines ? new TextMarker(text).range(doc.line(line).from) : [],
        ),
        true,
      ),
    );
  return { field, set };
}

const bytes = markerField();
const breaks = markerField();

export function showBytes(doc: Text, lines: MappedLine[], radix: Radix): StateEffect<Markers> {
  const texts = new Map<number, string>();
  for (const { line, address, bytes: made } of lines) {
    const shown = made.slice(0, BYTES_SHOWN).map((byte) => byteText(byte, radix));
    const more = texts.has(line) || made.length > BYTES_SHOWN;
    texts.set(
      line,
      (texts.get(line) ?? `${addressText(address, radix)}  ${shown.join(' ')}`).replace(/…?$/, more ? '…' : ''),
    );
  }
  return bytes.set(doc, texts);
}

export function showBreakpoints(doc: Text, lines: number[]): StateEffect<Markers> {
  return breaks.set(
    doc,
    lines.map((line) => [line, '●']),
  );
}

export function codeGutters(onToggle: (line: number) => void, onMove: (lines: number[]) => void): Extension {
  const domEventHandlers = {
    mousedown(view: EditorView, { from }: { from: number }): boolean {
      onToggle(view.state.doc.lineAt(from).number);
      return true;
    },
  };
  return [
    bytes.field,
    breaks.field,
    gutter({
      class: 'break-gutter',
      markers: ({ state }) => state.field(breaks.field),
      renderEmptyElements: true,
      domEventHandlers,
    }),
    gutter({ class: 'bytes-gutter', markers: ({ state }) => state.field(bytes.field), domEventHandlers }),
    EditorView.updateListener.of(({ docChanged, state, startState }) => {
      if (!docChanged || startState.field(breaks.field).size === 0) return;
      const lines: number[] = [];
      state.field(breaks.field).between(0, state.doc.length, (from) => void lines.push(state.doc.lineAt(from).number));
      onMove(lines);
    }),
  ];
}
