// The pieces that stored state is checked with.
import * as v from 'valibot';

export function wholeNumber(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
}

export const byte: v.GenericSchema<number> = wholeNumber(0, 0xff);
export const word: v.GenericSchema<number> = wholeNumber(0, 0xffff);
export const count: v.GenericSchema<number> = wholeNumber(0, 2 ** 52);
export const moment: v.GenericSchema<number> = wholeNumber(-(2 ** 52), 2 ** 52);
export const flag: v.GenericSchema<boolean> = v.boolean();
export const label: v.GenericSchema<string> = v.pipe(v.string(), v.maxLength(4096));

export const bytesSchema: v.GenericSchema<Uint8Array> = v.instance(Uint8Array);
export const bytesOfLength = (length: number): v.GenericSchema<Uint8Array> =>
  v.pipe(
    bytesSchema,
    v.check((bytes) => bytes.length === length, `it should hold ${length} bytes`),
  );
