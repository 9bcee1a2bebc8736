import { readFileSync } from 'node:fs';

/** Fixtures were written by the version that they name, and are never written again. */
export const fixture = (name) => new Uint8Array(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));
