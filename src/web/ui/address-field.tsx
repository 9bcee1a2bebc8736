import type { JSX } from 'preact';
import { InputError } from '../../support/input-error.ts';
import { addressText, parseShownNumber, type Radix } from '../../support/numbers.ts';
import { preferences } from '../state/preferences.ts';

export function readTypedNumber(typed: string, radix: Radix, most: number): number {
  const text = typed.trim();
  const value = parseShownNumber(text, radix);
  if (value === undefined)
    throw new InputError(`"${text}" is not a number in ${radix}. You can also write 0xFF or 377q.`);
  if (value > most)
    throw new InputError(
      `${text} is too big: the most is ${most.toString(8)} in octal, or ${most.toString(16).toUpperCase()}h.`,
    );
  return value;
}

export function addressFrom(form: HTMLFormElement, name: string): number {
  return readTypedNumber(String(new FormData(form).get(name)), preferences.value.radix, 0xffff);
}

export function AddressField({ label, name, value }: { label: string; name: string; value: number }): JSX.Element {
  const { radix } = preferences.value;
  return (
    <label class="field">
      <span>{label}</span>
      <input
        key={`${radix} ${value}`}
        class="mono"
        name={name}
        size={8}
        defaultValue={addressText(value, radix)}
        autocomplete="off"
        spellcheck={false}
      />
    </label>
  );
}
