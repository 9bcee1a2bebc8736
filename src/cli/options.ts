import { InvalidArgumentError, Option } from 'commander';
import { DIALECT_NAMES } from '../assembler/dialects.ts';
import { OUTPUT_FORMATS, type OutputFormat } from '../formats/output.ts';
import { extensionOf } from '../formats/recognise.ts';
import { readChoice, readNumber } from '../machine/setup-flags.ts';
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

export function loadOption(): Option {
  return new Option(
    '--load <ADDR>',
    "where a .bin or a table with no addresses goes (default: 0), or where a HEX file's lowest address moves to",
  ).argParser(addressOption);
}

export function readingOption(): Option {
  return new Option('--reading <ID>', 'for printed numbers that can be read in two ways, the reading to take');
}

export function dialectOption(): Option {
  const help = `${DIALECT_NAMES.join(', ')} (default: go by the source)`;
  return new Option('--dialect <NAME>', help).argParser(usage((text) => readChoice(text, DIALECT_NAMES)));
}

export interface Output {
  path: string;
  format: OutputFormat;
}

export function outputOption(): Option {
  const formats = Object.keys(OUTPUT_FORMATS) as OutputFormat[];
  const endings = formats.map((format) => `.${format}`).join(', ');
  return new Option('-o, --output <FILE>', `the file to write: ${endings}`).argParser((path): Output => {
    const format = formats.find((candidate) => candidate === extensionOf(path));
    if (!format) throw new InvalidArgumentError(`Its name must end in one of ${endings}.`);
    return { path, format };
  });
}
