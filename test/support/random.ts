import fc from 'fast-check';

/** Seeded, so that a failure comes again. TOGGLE80_FUZZ multiplies the runs, and varies the seed, for a long soak. */
export function checkProperty(property, runs) {
  const scale = Number(process.env.TOGGLE80_FUZZ ?? 1);
  return fc.assert(property, { seed: 8080 * scale, numRuns: runs * scale });
}

export const byte = fc.integer({ min: 0, max: 255 });
export const word = fc.integer({ min: 0, max: 0xffff });
