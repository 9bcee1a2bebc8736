// The set-up options, in the one spelling that the command line, a source's comment and a tape's label share.

import { InputError, naming } from '../support/input-error.ts';
import { parseNumber } from '../support/numbers.ts';
import type { Jumper } from './boards/board.ts';
import { BACKSPACE_CHOICES, CAPITALS_CHOICES, CONSOLE_CHOICES, INTERRUPT_SOURCES, MEMORY_BYTES } from './constants.ts';
import { BOARD_JUMPERS, type Setup } from './setup.ts';

/** What a program or a user asks for. Whatever is left out keeps its default. */
export interface Wishes extends Partial<Setup> {
  sense?: number;
}

export function readChoice<Choice extends string | number>(text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => String(candidate) === text.toLowerCase());
  if (choice === undefined) throw new InputError(`"${text}" is not one of ${choices.join(', ')}`);
  return choice;
}

export function readNumber(text: string, most: number): number {
  const value = parseNumber(text);
  if (value === undefined) throw new InputError(`"${text}" is not a number; write it as 255, 0xFF, 0FFh or 377q`);
  if (value > most) throw new InputError(`${text} is more than ${most}, the most it can be`);
  return value;
}

function readRamSize(text: string): number {
  const kilobytes = /^(\d+)kb?$/i.exec(text)?.[1];
  const number = kilobytes ? Number(kilobytes) : readNumber(text, MEMORY_BYTES);
  // Nobody means 16 bytes by 16.
  const bytes = kilobytes || number <= 64 ? number * 1024 : number;
  if (bytes === 0 || bytes > MEMORY_BYTES || bytes % 256)
    throw new InputError(`${text} is not a multiple of 256 bytes from 256 to 64K`);
  return bytes;
}

function readWire(text: string, { jumpers }: Wishes): Wishes {
  if (text.toLowerCase() === 'none') return { jumpers: {} };
  const [source, level, extra] = text.split('=');
  if (level === undefined || extra !== undefined)
    throw new InputError(`"${text}" is not SOURCE=LEVEL, such as rtc=1 or 2sio=cpu`);
  return {
    jumpers: {
      ...jumpers,
      [readChoice(source, INTERRUPT_SOURCES)]: readChoice(level, [0, 1, 2, 3, 4, 5, 6, 7, 'cpu']),
    },
  };
}

interface SetupFlag {
  argument: string;
  help: string;
  read(text: string, soFar: Wishes): Wishes;
}

export function readJumper<Value extends string | number>({ choices = [], read }: Jumper<Value>, text: string): Value {
  return read ? read(text) : readChoice(text, choices);
}

function flagOfBoards({ name, argument, help }: Jumper<unknown>['flag']): SetupFlag {
  const jumpers = BOARD_JUMPERS.filter(([, { flag }]) => flag.name === name);
  const read = (text: string): Wishes =>
    Object.fromEntries(jumpers.map(([setting, jumper]) => [setting, readJumper(jumper, text)]));
  return { argument, help, read };
}

export const SETUP_FLAGS: Record<string, SetupFlag> = {
  sense: { argument: 'N', help: 'the sense switches, A15 to A8', read: (text) => ({ sense: readNumber(text, 0xff) }) },
  console: {
    argument: 'BOARD',
    help: 'plug the terminal into sio or 2sio (default: follow the program)',
    read: (text) => ({ console: readChoice(text, CONSOLE_CHOICES) }),
  },
  ram: { argument: 'SIZE', help: 'RAM, such as 256, 4K or 64K', read: (text) => ({ ramBytes: readRamSize(text) }) },
  irq: {
    argument: 'SOURCE=LEVEL',
    help: 'jumper sio, 2sio, acr, rtc or disk to 0..7 or cpu (repeatable), or none',
    read: readWire,
  },
  ...Object.fromEntries(BOARD_JUMPERS.map(([, { flag }]) => [flag.name, flagOfBoards(flag)])),
  capitals: {
    argument: 'WHEN',
    help: 'send small letters as capitals: auto, on or off',
    read: (text) => ({ capitals: readChoice(text, CAPITALS_CHOICES) }),
  },
  backspace: {
    argument: 'KEY',
    help: 'what Backspace sends: auto, underscore, rubout or backspace',
    read: (text) => ({ backspace: readChoice(text, BACKSPACE_CHOICES) }),
  },
};

/** Reads a line such as `--irq rtc=1 --irq 2sio=2`. */
export function parseSetupFlags(line: string): Wishes {
  const wishes: Wishes = {};
  const words = line
    .replace(/(--\w+)=/g, '$1 ')
    .split(/\s+/)
    .filter(Boolean);
  for (let index = 0; index < words.length; index += 2) {
    const [flag, value] = [words[index], words[index + 1]];
    const name = flag.slice(2).toLowerCase();
    if (!flag.startsWith('--') || !Object.hasOwn(SETUP_FLAGS, name)) {
      throw new InputError(`"${flag}" is not a set-up option; they are --${Object.keys(SETUP_FLAGS).join(', --')}`);
    }
    if (value === undefined) throw new InputError(`${flag} needs a value after it`);
    Object.assign(
      wishes,
      naming(flag, () => SETUP_FLAGS[name].read(value, wishes)),
    );
  }
  return wishes;
}

/** The line that `parseSetupFlags` reads back as the same wishes. */
export function writeSetupFlags(wishes: Wishes): string {
  const { jumpers, ramBytes, sense, console, capitals, backspace } = wishes;
  const wires = Object.entries(jumpers ?? {}).map(([source, level]) => `${source}=${level}`);
  const irqs = jumpers && wires.length === 0 ? ['none'] : wires;
  const others = Object.entries({
    ram: ramBytes,
    ...Object.fromEntries(BOARD_JUMPERS.map(([setting, { flag }]) => [flag.name, wishes[setting]])),
    sense,
    console,
    capitals,
    backspace,
  });
  return [
    ...irqs.map((wire) => `--irq ${wire}`),
    ...others.flatMap(([flag, value]) => (value === undefined ? [] : `--${flag} ${value}`)),
  ].join(' ');
}
