import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { sizeOf } from '../../../machine/image.ts';
import { counted } from '../../../support/numbers.ts';
import { openSource, sources, sourcesRead } from '../../state/sources.ts';
import { Menu } from '../../ui/fields.tsx';
import { type Download, downloadSource, punchSource, runSource, toggleSourceIn } from './actions.ts';
import { checked, editor, goTo, openFile } from './code-editor.ts';
import { deleteFile, newFile, renameFile } from './files.ts';
import './editor.css';

const DOWNLOADS: [string, Download][] = [
  ['Source', 'source'],
  ['Intel HEX', 'hex'],
  ['Binary', 'bin'],
  ['Paper tape', 'tap'],
  ['Listing', 'lst'],
];

function Status(): JSX.Element {
  const assembly = checked.value;
  const diagnostics = assembly?.diagnostics ?? [];
  const first = diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
  return (
    <div class="editor-status" role="status">
      {first ? (
        <button
          type="button"
          class={`quiet ${first.severity}`}
          title={first.message}
          onClick={() => goTo(first.file, first.line, first.column)}
        >
          <span>
            {diagnostics.length > 1 && `1 of ${diagnostics.length}. `}Line {first.line}: {first.message}
          </span>
        </button>
      ) : (
        <span class="dim">
          {assembly &&
            `${counted(sizeOf(assembly.segments), 'byte')}. Ctrl+Enter runs, F9 breaks, and Esc then Tab leaves.`}
        </span>
      )}
    </div>
  );
}

async function openSomething(): Promise<void> {
  await sourcesRead;
  if (openFile.peek()) return;
  if (sources.peek().length === 0) newFile();
  else openSource.value = sources.peek()[0].name;
}

export function EditorPane(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const name = openFile.value?.name;
  useLayoutEffect(() => host.current?.append(editor.dom), []);
  useEffect(() => void openSomething(), [name]);
  const action = (text: string, work: (file: string) => void): JSX.Element => (
    <button type="button" onClick={() => name && work(name)}>
      {text}
    </button>
  );
  return (
    <>
      <div class="row toolbar">
        <select
          class="file-choice"
          aria-label="Source file"
          value={name}
          onChange={({ currentTarget }) => (openSource.value = currentTarget.value)}
        >
          {sources.value.map((file) => (
            <option key={file.name} value={file.name}>
              {file.name}
            </option>
          ))}
        </select>
        <Menu
          title="File"
          items={[
            ['New', newFile],
            ['Rename', () => name && renameFile(name)],
            ['Delete', () => name && deleteFile(name)],
          ]}
        />
        <span class="spacer" />
        <button type="button" class="primary" title="Ctrl+Enter" onClick={() => name && runSource(name)}>
          Assemble and run
        </button>
        {action('Punch tape', punchSource)}
        {action('Toggle it in', toggleSourceIn)}
        <Menu
          title="Download"
          items={DOWNLOADS.map(([text, kind]) => [text, () => name && downloadSource(name, kind)])}
        />
      </div>
      <div class="editor-host" ref={host} />
      <Status />
    </>
  );
}
