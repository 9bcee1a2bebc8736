import * as v from 'valibot';
import type { SourceFile } from '../assembler/includes.ts';
import type { Jumper } from '../machine/boards/board.ts';
import {
  BACKSPACE_CHOICES,
  CAPITALS_CHOICES,
  CONSOLE_CHOICES,
  INTERRUPT_SOURCES,
  MEMORY_BYTES,
} from '../machine/constants.ts';
import { BOARD_JUMPERS, type Setup } from '../machine/setup.ts';
import { readJumper } from '../machine/setup-flags.ts';
import { wholeNumber } from '../support/schemas.ts';

/** A jumper that a stored set-up does not mention is of a board that came later, and is as that board comes. */
function schemaOf(jumper: Jumper<string | number>): v.GenericSchema<unknown> {
  const fits = (value: string | number): boolean => {
    try {
      return readJumper(jumper, String(value)) === value;
    } catch {
      return false;
    }
  };
  return v.optional(v.pipe(v.union([v.string(), v.number()]), v.check(fits, 'no board can be set so')), jumper.initial);
}

export const setupSchema = v.object({
  ...Object.fromEntries(BOARD_JUMPERS.map(([name, jumper]) => [name, schemaOf(jumper)])),
  ramBytes: v.pipe(wholeNumber(256, MEMORY_BYTES), v.multipleOf(256)),
  jumpers: v.record(v.picklist(INTERRUPT_SOURCES), v.union([wholeNumber(0, 7), v.literal('cpu')])),
  teletype: v.boolean(),
  console: v.picklist(CONSOLE_CHOICES),
  capitals: v.picklist(CAPITALS_CHOICES),
  backspace: v.picklist(BACKSPACE_CHOICES),
}) as unknown as v.GenericSchema<Setup>;

export const sourceFileSchema: v.GenericSchema<SourceFile> = v.object({
  name: v.pipe(v.string(), v.nonEmpty(), v.maxLength(255)),
  text: v.string(),
});
