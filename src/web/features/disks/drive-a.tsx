// Drive A of the stand-in for CP/M: its files, and a line to run them from.

import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { hostNameOf } from '../../../support/cpm-files.ts';
import { driveA, machineView, settled } from '../../state/connection.ts';
import { editFile } from '../../state/disk-files.ts';
import { deleteFromDriveA, putOnDriveA, readFromDriveA, runCommand } from '../../state/drive-a.ts';
import { attempt } from '../../state/notices.ts';
import { download } from '../../ui/download.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { FileList } from './file-list.tsx';
import './drive-a.css';

export function DriveA(): JSX.Element | null {
  const [line, setLine] = useState('');
  const field = useRef<HTMLInputElement>(null);
  const [commands, setCommands] = useState(0);
  const hasEnded = machineView.value?.programEnded;
  // The terminal has the keyboard while a command runs, and gives it back.
  useEffect(() => {
    if (commands > 0 && hasEnded && document.activeElement?.closest('[aria-label=Terminal]')) field.current?.focus();
  }, [commands, hasEnded]);
  const files = driveA.value.map((file) => ({ ...file, note: file.changed ? 'written' : undefined }));
  if (files.length === 0) return null;
  const programs = files.flatMap(({ name }) => (name.endsWith('.COM') ? name.slice(0, -'.COM'.length) : []));
  const submit = (event: Event): void => {
    event.preventDefault();
    void attempt(async () => {
      await runCommand(line);
      setLine('');
      await settled();
      setCommands(commands + 1);
    });
  };
  return (
    <section class="drive-a" aria-label="Drive A">
      <form class="row" onSubmit={submit}>
        <label class="mono">
          A&gt;
          <input
            ref={field}
            type="text"
            aria-label="A command for CP/M"
            placeholder={programs.length > 0 ? `${programs.slice(0, 3).join(', ')}…` : 'Add a .com file to run'}
            autocapitalize="characters"
            autocomplete="off"
            spellcheck={false}
            value={line}
            onInput={({ currentTarget }) => setLine(currentTarget.value)}
          />
        </label>
        <button type="submit" class="primary" aria-label="Run the command">
          Run
        </button>
        <FileButton label="Add files to drive A" multiple onFiles={putOnDriveA}>
          Add files
        </FileButton>
      </form>
      <FileList
        label="Files on drive A"
        files={files}
        onView={async ({ name }) => (await readFromDriveA(name)).bytes}
        onDownload={async ({ name }) => download(hostNameOf(name), (await readFromDriveA(name)).bytes)}
        onEdit={async ({ name }) => {
          const { bytes } = await readFromDriveA(name);
          await editFile({ name, read: () => bytes });
        }}
        onDelete={({ name }) => deleteFromDriveA(name)}
      />
    </section>
  );
}
