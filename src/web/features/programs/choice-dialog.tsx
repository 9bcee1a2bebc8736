import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FileKind } from '../../../formats/recognise.ts';
import { attempt } from '../../state/notices.ts';
import { type OfferedProgram, programChoice } from '../../state/program-choice.ts';
import { Dialog } from '../../ui/dialog.tsx';
import './choice.css';

const KIND_NAMES: Partial<Record<FileKind, string>> = {
  machine: 'saved machine',
  disk: 'disk',
  source: 'source',
  hex: 'Intel HEX',
  binary: 'binary',
  com: 'CP/M program',
  tape: 'tape',
  text: 'BASIC listing',
};
/** A shorter list is taken in at a glance. */
const FEWEST_TO_SEARCH = 12;

export function ChoiceDialog({ title, programs }: { title: string; programs: OfferedProgram[] }): JSX.Element {
  const [sought, setSought] = useState('');
  const [commandTail, setCommandTail] = useState('');
  const close = (): void => {
    programChoice.value = undefined;
  };
  const choose = ({ open }: OfferedProgram): void => {
    close();
    void attempt(() => open(commandTail));
  };
  const shown = programs.filter(({ name }) => name.toLowerCase().includes(sought.trim().toLowerCase()));
  return (
    <Dialog title={title} class="choice" onClose={close}>
      <div class="row">
        <p>Which one? It brings along the files that it needs.</p>
        {programs.length >= FEWEST_TO_SEARCH && (
          <input
            type="search"
            aria-label="Find a program"
            placeholder="Find"
            value={sought}
            onInput={({ currentTarget }) => setSought(currentTarget.value)}
          />
        )}
      </div>
      <ul>
        {shown.map((program) => (
          <li key={program.name}>
            <button type="button" onClick={() => choose(program)}>
              <b class="mono">{program.name}</b>
              <span class="dim">{program.kind && KIND_NAMES[program.kind]}</span>
              <span class="dim mono">{Math.ceil(program.size / 1024)}K</span>
            </button>
          </li>
        ))}
      </ul>
      {shown.length === 0 && <p class="dim">No name has that in it.</p>}
      {programs.some(({ kind }) => kind === 'com') && (
        <label class="row choice-tail">
          <span class="dim">Arguments, if a CP/M program wants any</span>
          <input
            type="text"
            class="mono"
            autocapitalize="characters"
            spellcheck={false}
            value={commandTail}
            onInput={({ currentTarget }) => setCommandTail(currentTarget.value)}
          />
        </label>
      )}
    </Dialog>
  );
}
