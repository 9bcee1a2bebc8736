import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Jumper } from '../../../machine/boards/board.ts';
import { InputError } from '../../../support/input-error.ts';
import { Choice } from '../../ui/fields.tsx';

type Value = string | number;

interface JumperProps {
  jumper: Jumper<Value>;
  value: Value;
  onChange(value: Value): void;
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Text that is refused stays in the field, to be put right. */
function TypedJumper({ jumper, value, onChange }: JumperProps): JSX.Element {
  const [complaint, setComplaint] = useState('');
  const noteId = useId();
  const take = (text: string): void => {
    try {
      onChange(jumper.read?.(text) ?? text);
      setComplaint('');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setComplaint(error.message);
    }
  };
  return (
    <div>
      <label class="field">
        <span>{jumper.label}</span>
        <input
          class="mono"
          defaultValue={String(value)}
          autocomplete="off"
          spellcheck={false}
          aria-invalid={complaint !== ''}
          aria-describedby={noteId}
          onChange={({ currentTarget }) => take(currentTarget.value.trim() || String(jumper.initial))}
          ref={(field) => {
            if (field && !complaint && field !== document.activeElement) field.value = String(value);
          }}
        />
      </label>
      <p id={noteId} class={complaint ? 'bad' : 'dim'} aria-live="polite">
        {complaint || `${capitalised(jumper.flag.help)}.`}
      </p>
    </div>
  );
}

export function JumperField(props: JumperProps): JSX.Element {
  const { label, choices, names } = props.jumper;
  if (!choices) return <TypedJumper {...props} />;
  const options = choices.map((choice) => [choice, names?.[choice] ?? capitalised(String(choice))] as const);
  return <Choice label={label} value={props.value} options={options} onChange={props.onChange} />;
}
