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
  console.log(`  ${what.padEnd(58)} ${result}`);
}
