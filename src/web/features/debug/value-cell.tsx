import type { JSX } from 'preact';
import { attempt } from '../../state/notices.ts';
import { preferences } from '../../state/preferences.ts';
import { readTypedNumber } from '../../ui/address-field.tsx';

interface ValueCellProps {
  label: string;
  text: string;
  most: number;
  changed: boolean;
  onValue(value: number): void;
  onKeyDown?(event: KeyboardEvent): void;
}

/** A number that can be typed over. While it has the focus, the machine does not overwrite the typing. */
export function ValueCell({ label, text, most, changed, onValue, onKeyDown }: ValueCellProps): JSX.Element {
  const show = (input: HTMLInputElement | null): void => {
    if (input && !input.dataset.typing) input.value = text;
  };
  const finish = (input: HTMLInputElement): void => {
    const typed = input.dataset.typing ? input.value : undefined;
    delete input.dataset.typing;
    show(input);
    if (typed !== undefined) void attempt(() => onValue(readTypedNumber(typed, preferences.value.radix, most)));
  };
  return (
    <input
      ref={show}
      class={changed ? 'cell changed' : 'cell'}
      style={{ width: `${text.length + 0.6}ch` }}
      aria-label={label}
      autocomplete="off"
      spellcheck={false}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => currentTarget.setAttribute('data-typing', 'yes')}
      onBlur={({ currentTarget }) => finish(currentTarget)}
      onKeyDown={(event) => {
        if (event.key === 'Escape') delete event.currentTarget.dataset.typing;
        if (['Enter', 'Escape', 'ArrowUp', 'ArrowDown'].includes(event.key)) finish(event.currentTarget);
        onKeyDown?.(event);
      }}
    />
  );
}
