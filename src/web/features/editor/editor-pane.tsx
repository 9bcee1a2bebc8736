import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { sizeOf } from '../../../machine/image.ts';
import { counted, inRadix } from '../../../support/numbers.ts';
import { machineView } from '../../state/connection.ts';
import { preferences } from '../../state/preferences.ts';
import { openSource, sources, sourcesRead } from '../../state/sources.ts';
import { isTouch } from '../../ui/device.ts';
import { Menu } from '../../ui/fields.tsx';
import { Icon } from '../../ui/icon.tsx';
import { type Download, downloadSource, punchSource, putSourceOnDisk, runSource, toggleSourceIn } from './actions.ts';
import { checked, editor, goTo, openFile } from './code-editor.ts';
import { deleteFile, newFile, renameFile } from './files.ts';
import './editor.css';

const DOWNLOADS: [string, Download][] = [
  ['Source', 'source'],
  ['Intel HEX', 'hex'],
  ['Binary', 'bin'],
  ['Paper tape', 'tap'],
  ['Cassette sound', 'wav'],
  ['Listing', 'lst'],
];

const hasDisk = computed(() => machineView.value?.drives.some(({ disk }) => disk));

function Status(): JSX.Element {
  const assembly = checked.value;
  const [chosen, choose] = useState(0);
  const [visited, setVisited] = useState(false);
  useEffect(() => setVisited(false), [assembly]);
  const faults = (assembly?.diagnostics ?? []).toSorted((one, other) => one.severity.localeCompare(other.severity));
  const index = Math.min(chosen, faults.length - 1);
  const fault = faults[index];
  const visit = (step: number): void => {
    const next = (index + step + faults.length) % faults.length;
    choose(next);
    setVisited(true);
    void goTo(faults[next].file, faults[next].line, faults[next].column);
  };
  if (!fault) {
    const hint = isTouch.value ? '' : ' Ctrl+Enter runs, F9 breaks, and Esc then Tab leaves.';
    return (
      <div class="editor-status" role="status">
        <span class="dim">{assembly && `${counted(sizeOf(assembly.segments), 'byte')}.${hint}`}</span>
      </div>
    );
  }
  return (
    <div class="editor-status" role="status">
      {/* The first click goes to the fault that is named, and each further one to the next. */}
      <button
        type="button"
        class={`quiet ${fault.severity}`}
        title={fault.message}
        onClick={() => visit(Number(visited))}
      >
        <span>
          {faults.length > 1 && `${index + 1} of ${faults.length}. `}Line {fault.line}:{' '}
          {inRadix(fault.message, preferences.value.radix)}
        </span>
      </button>
      {faults.length > 1 && (
        <>
          <button type="button" class="quiet icon" aria-label="Previous error" onClick={() => visit(-1)}>
            <Icon name="up" />
          </button>
          <button type="button" class="quiet icon" aria-label="Next error" onClick={() => visit(1)}>
            <Icon name="down" />
          </button>
        </>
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
  const toDisk: [string, () => unknown][] = [
    ['Assemble onto a disk', () => name && putSourceOnDisk(name, 'com')],
    ['Copy the source to a disk', () => name && putSourceOnDisk(name, 'source')],
  ];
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
            ...(hasDisk.value ? toDisk : []),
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
