import fc from 'fast-check';
import { mergeSegments } from '../../src/machine/image.ts';

/** Seeded, so that a failure comes again. TOGGLE80_FUZZ multiplies the runs, and varies the seed, for a long soak. */
export function checkProperty(property, runs) {
  const scale = Number(process.env.TOGGLE80_FUZZ ?? 1);
  return fc.assert(property, { seed: 8080 * scale, numRuns: runs * scale });
}

export const byte = fc.integer({ min: 0, max: 255 });
export const word = fc.integer({ min: 0, max: 0xffff });

/** A few runs of random bytes anywhere in memory, page 0 and the very top included. */
export const image = fc
  .record({
    runs: fc.array(
      fc.tuple(
        fc.oneof(word, fc.constantFrom(0, 0x10, 0xffff)),
        fc.uint8Array({ minLength: 1, maxLength: 600, size: 'max' }),
      ),
      { minLength: 1, maxLength: 4 },
    ),
    start: word,
  })
  .map(({ runs, start }) => ({
    segments: mergeSegments(
      runs.map(([address, bytes]) => ({ address: Math.min(address, 0x10000 - bytes.length), bytes })),
    ),
    start,
  }));
