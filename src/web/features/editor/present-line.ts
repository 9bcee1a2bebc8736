// Marks the line that a stopped machine has come to.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { computed } from '@preact/signals';
import { instructionAddress } from '../../../debugger/debugger.ts';
import { machineView } from '../../state/connection.ts';
import { programMap } from '../../state/program-map.ts';
import { openSource, sources } from '../../state/sources.ts';

const MARK = Decoration.line({ class: 'present-line' });
const markAt = StateEffect.define<number | null>();

export const presentLineField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const effect = effects.find((each) => each.is(markAt));
    if (!effect) return marks.map(changes);
    return effect.value === null ? Decoration.none : Decoration.set(MARK.range(effect.value));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Nothing, once the open file is no longer the text that was loaded. */
const presentLine = computed<number | undefined>(() => {
  const [machine, map, name] = [machineView.value, programMap.value, openSource.value];
  const textIn = (files: readonly { name: string; text: string }[]): string | undefined =>
    files.find((file) => file.name === name)?.text;
  if (!machine || machine.panel.running || !map || textIn(map.assembly.sources) !== textIn(sources.value))
    return undefined;
  const address = instructionAddress(machine.cpu);
  return map.lines.find((line) => line.address === address && line.isCode && line.file === name)?.line;
});

export function followPresentLine(editor: EditorView): void {
  presentLine.subscribe((line) =>
    // It can change in the middle of one of the editor's own updates.
    queueMicrotask(() => {
      const { doc } = editor.state;
      const at = line !== undefined && line <= doc.lines ? doc.line(line).from : null;
      editor.dispatch({
        effects: [markAt.of(at), ...(at === null ? [] : [EditorView.scrollIntoView(at, { yMargin: 60 })])],
      });
    }),
  );
}
