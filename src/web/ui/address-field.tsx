import type { JSX } from 'preact';
import { InputError } from '../../support/input-error.ts';
import { addressText, parseNumber, type Radix } from '../../support/numbers.ts';
import { preferences } from '../state/preferences.ts';

/** Bare digits are in the page's radix, and octal may be split into bytes (`377 000`). `0x`, `h` and `q` override. */
export function readTypedNumber(typed: string, radix: Radix, most: number): number {
  const text = typed.trim();
  const split = radix === 'octal' ? /^([0-3]?[0-7]{1,2})[ .:]+([0-3]?[0-7]{1,2})$/.exec(text) : null;
  const marked = /^0x|[hqo]$/i.test(text) ? text : `${text}${radix === 'hex' ? 'h' : 'q'}`;
  const value = split ? Number.parseInt(split[1], 8) * 256 + Number.parseInt(split[2], 8) : parseNumber(marked);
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
