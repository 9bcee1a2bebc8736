// The one CodeMirror view. It outlives its pane, so that undo and the cursor survive a look at another tab.

import { acceptCompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Annotation, EditorState } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers, tooltips } from '@codemirror/view';
import { computed, effect, signal } from '@preact/signals';
import type { Assembly } from '../../../assembler/assemble.ts';
import type { SourceFile } from '../../../assembler/includes.ts';
import { mapLines } from '../../../assembler/line-map.ts';
import { findBundled } from '../../../shelf/sources.ts';
import { assembleAmong } from '../../state/assembling.ts';
import { lineBreakpoints, moveLineBreakpoints, toggleLineBreakpoint } from '../../state/breakpoints.ts';
import { findings, withFindings } from '../../state/findings.ts';
import { preferences } from '../../state/preferences.ts';
import { adoptSources, openSource, sourceNamed, sources, writeSource } from '../../state/sources.ts';
import { runSource } from './actions.ts';
import { assistance, marksFor } from './assistance.ts';
import { codeGutters, showBreakpoints, showBytes } from './gutters.ts';
import { assemblyLanguage } from './language.ts';
import { followPresentLine, presentLineField } from './present-line.ts';

const CHECK_AFTER_MS = 250;
const TAB_COLUMNS = 8;

/** What the open file came to when it was last checked. */
export const checked = signal<Assembly | undefined>(undefined);
export const openFile = computed<SourceFile | undefined>(() =>
  sources.value.find(({ name }) => name === openSource.value),
);
export const editor = new EditorView();

const fromOutside = Annotation.define<true>();
const states = new Map<string, EditorState>();
let shownName: string | undefined;
let checkTimer: ReturnType<typeof setTimeout> | undefined;

export async function goTo(file: string, line: number, column = 1): Promise<void> {
  const bundled = sourceNamed(file) ? undefined : findBundled(file, '');
  openSource.value = bundled ? (await adoptSources([bundled]))[0].name : file;
  const { doc } = editor.state;
  const { from, to } = doc.line(Math.min(line, doc.lines));
  const anchor = Math.min(from + column - 1, to);
  editor.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  editor.focus();
}

/** Assembly language is laid out in columns, so Tab goes to the next one. */
function tabToColumn(view: EditorView): boolean {
  const { main } = view.state.selection;
  if (!main.empty) return indentMore(view);
  const column = main.head - view.state.doc.lineAt(main.head).from;
  const usesTabs = view.state.sliceDoc(main.head - column, main.head).includes('\t');
  view.dispatch(view.state.replaceSelection(usesTabs ? '\t' : ' '.repeat(TAB_COLUMNS - (column % TAB_COLUMNS))), {
    userEvent: 'input',
  });
  return true;
}

function createState({ name, text }: SourceFile): EditorState {
  const toggleHere = ({ state }: EditorView): boolean => {
    toggleLineBreakpoint(name, state.doc.lineAt(state.selection.main.head).number);
    return true;
  };
  const run = (): boolean => {
    runSource(name);
    return true;
  };
  return EditorState.create({
    doc: text,
    extensions: [
      EditorState.tabSize.of(TAB_COLUMNS),
      indentUnit.of(' '.repeat(TAB_COLUMNS)),
      EditorView.theme({}, { dark: true }),
      EditorView.contentAttributes.of({ 'aria-label': 'Source code', tabindex: '0' }),
      codeGutters(
        (line) => toggleLineBreakpoint(name, line),
        (lines) => queueMicrotask(() => moveLineBreakpoints(name, lines)),
      ),
      lineNumbers(),
      presentLineField,
      history(),
      drawSelection(),
      highlightActiveLine(),
      tooltips({ position: 'absolute' }),
      assemblyLanguage,
      assistance({ file: name, assembly: () => checked.peek(), goTo }),
      keymap.of([
        { key: 'Mod-Enter', run },
        { key: 'F9', run: toggleHere },
        { key: 'Tab', run: (view) => acceptCompletion(view) || tabToColumn(view), shift: indentLess },
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
          writeSource(name, state.doc.toString());
      }),
    ],
  });
}

function check(): void {
  const file = openFile.peek();
  checked.value = file && withFindings(assembleAmong(file, sources.peek()));
  if (file && checked.value)
    editor.dispatch(setDiagnostics(editor.state, marksFor(checked.value, file.name, editor.state.doc)));
}

effect(() => {
  const file = openFile.value;
  if (!file) return;
  const switched = file.name !== shownName;
  if (switched) {
    if (shownName !== undefined) states.set(shownName, editor.state);
    shownName = file.name;
    editor.setState(states.get(file.name) ?? createState(file));
  }
  // Another tab has changed it.
  if (editor.state.doc.toString() !== file.text) {
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: file.text },
      annotations: fromOutside.of(true),
    });
  }
  clearTimeout(checkTimer);
  checkTimer = setTimeout(check, switched ? 0 : CHECK_AFTER_MS);
});

findings.subscribe(() => queueMicrotask(check));

const radix = computed(() => preferences.value.radix);
effect(() => {
  const lines = checked.value ? mapLines(checked.value).filter(({ file }) => file === shownName) : [];
  editor.dispatch({ effects: showBytes(editor.state.doc, lines, radix.value) });
});
effect(() => {
  const lines = lineBreakpoints.value.get(openSource.value ?? '') ?? [];
  void checked.value;
  editor.dispatch({ effects: showBreakpoints(editor.state.doc, lines) });
});
followPresentLine(editor);
