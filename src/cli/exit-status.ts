export const EXIT = { failure: 1, badUsage: 2 } as const;

/** Reports something that went wrong, and lets the command go on to do what it still can. */
export function reportFailure(message: string): void {
  console.error(message);
  process.exitCode = EXIT.failure;
}
