import * as v from 'valibot';
import type { SourceFile } from '../assembler/includes.ts';
import {
  BACKSPACE_CHOICES,
  BAUD_RATES,
  CAPITALS_CHOICES,
  CONSOLE_CHOICES,
  INTERRUPT_SOURCES,
  MEMORY_BYTES,
  type Setup,
  TICK_RATES,
} from '../machine/setup.ts';

export function wholeNumber(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
}

export const setupSchema: v.GenericSchema<Setup> = v.object({
  ramBytes: v.pipe(wholeNumber(256, MEMORY_BYTES), v.multipleOf(256)),
  jumpers: v.record(v.picklist(INTERRUPT_SOURCES), v.union([wholeNumber(0, 7), v.literal('cpu')])),
  ticksPerSecond: v.picklist(TICK_RATES),
  sioBaud: v.picklist(BAUD_RATES),
  twoSioBaud: v.picklist(BAUD_RATES),
  teletype: v.boolean(),
  console: v.picklist(CONSOLE_CHOICES),
  capitals: v.picklist(CAPITALS_CHOICES),
  backspace: v.picklist(BACKSPACE_CHOICES),
});

export const sourceFileSchema: v.GenericSchema<SourceFile> = v.object({
  name: v.pipe(v.string(), v.nonEmpty(), v.maxLength(255)),
  text: v.string(),
});
