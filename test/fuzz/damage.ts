import fc from 'fast-check';
import { expect } from 'vitest';
import { InputError } from '../../src/support/input-error.ts';

export const LONG = { timeout: 3_600_000 };
export const spot = fc.noBias(fc.integer({ min: 0, max: 99_999 }));

/** Bytes changed, put in, taken out or cut off, within the first `reach`. */
export function damaged(original, reach = original.length) {
  const edit = fc.tuple(spot, fc.constantFrom(0, 1, 1, 1, 7, 1e9), fc.uint8Array({ maxLength: 2 }));
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (bytes, [at, removed, added]) =>
          Buffer.concat([bytes.subarray(0, at % reach), added, bytes.subarray((at % reach) + removed)]),
        Buffer.from(original),
      ),
    );
}

export function expectResultOrRefusal(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
  }
}
