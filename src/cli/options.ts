import { InvalidArgumentError } from 'commander';
import { readNumber } from '../formats/setup-flags.ts';
import { InputError } from '../support/input-error.ts';

/** Makes a reader of option values report a bad one as bad usage. */
export function usage<Value>(read: (text: string) => Value): (text: string) => Value {
  return (text) => {
    try {
      return read(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(`${error.message}.`) : error;
    }
  };
}

export const addressOption = usage((text) => readNumber(text, 0xffff));

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
