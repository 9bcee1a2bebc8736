import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const WEB = resolve('dist/web');
/** The window that a 1366x768 laptop leaves. */
export const LAPTOP = { width: 1366, height: 657 };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The shortest of several runs, in seconds. */
export function bestSeconds(work, runs = 3) {
  return Math.min(
    ...Array.from({ length: runs }, () => {
      const start = performance.now();
      work();
      return (performance.now() - start) / 1000;
    }),
  );
}

export const figure = (value, digits = 0) => value.toLocaleString('en-US', { maximumFractionDigits: digits });

export function report(what, result) {
  console.log(`  ${what.padEnd(62)} ${result}`);
}

/** The processor time that a process has used, on Linux, where it is counted in hundredths of a second. */
export function processorSeconds(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) / 100;
}
