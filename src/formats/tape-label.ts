// The name record of our own tapes, which also carries the program's set-up: `SNA TOGGLE80 V1 --IRQ RTC=1`.
// It is all in capitals because other loaders take a small x anywhere between records for the end of the tape.

import { parseSetupFlags, type Wishes } from '../machine/setup-flags.ts';
import { InputError, naming } from '../support/input-error.ts';

const LABEL_VERSION = 1;

export function writeLabel(fileName: string, setupFlags: string): string {
  const name = fileName.replace(/^.*[/\\]|\.[^.]*$|[^a-z\d/\\]/gi, '').slice(0, 3);
  return `${name.padEnd(3)} TOGGLE80 V${LABEL_VERSION} ${setupFlags.replace(/\s+/g, ' ')}`.trimEnd().toUpperCase();
}

/** Nothing, if the tape is not one of ours. */
export function readLabel(comment = ''): Wishes | undefined {
  const [, version, flags] = /^TOGGLE80 V(\d+)(.*)/.exec(comment) ?? [];
  if (!version) return undefined;
  if (Number(version) > LABEL_VERSION)
    throw new InputError(`its label is version ${version}, from a newer toggle80 than this`);
  return naming('its label', () => parseSetupFlags(flags));
}
