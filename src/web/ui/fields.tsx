import type { ComponentChildren, JSX } from 'preact';
import { attempt } from '../state/notices.ts';

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  options: readonly (readonly [Value, string])[];
  onChange(value: Value): void;
}

/** A labelled drop-down list over values of any type. */
export function Choice<const Value>({ label, value, options, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <select aria-label={label} onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex][0])}>
        {options.map(([option, text]) => (
          <option key={text} selected={option === value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The same, as a row of buttons, for two or three short options. */
export function Segmented<const Value>({ label, value, options, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <fieldset class="segmented" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={text} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

interface CheckProps {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}

export function Check({ checked, onChange, children }: CheckProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

/** A list of things to do. It is a plain select, so it works alike by touch, keyboard and screen reader. */
export function Menu({
  title,
  label = title,
  items,
}: {
  title: string;
  label?: string;
  items: [string, () => unknown][];
}): JSX.Element {
  const choose = (menu: HTMLSelectElement): void => {
    const [, work] = items[menu.selectedIndex - 1];
    menu.selectedIndex = 0;
    void attempt(work);
  };
  return (
    <select
      aria-label={label}
      style={{ width: `calc(${title.length}ch + 3rem)` }}
      onChange={({ currentTarget }) => choose(currentTarget)}
    >
      <option hidden>{title}</option>
      {items.map(([text]) => (
        <option key={text}>{text}</option>
      ))}
    </select>
  );
}
