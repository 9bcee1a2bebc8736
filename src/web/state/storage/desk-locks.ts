// A tab locks its own desk, so that no other tab can write over it or let it go.
const PREFIX = 'toggle80.desk.';

/** Locks need HTTPS. Without them, no desk is ever taken over. */
export const canLock = (): boolean => navigator.locks !== undefined;

/** Gives what frees the lock again, or nothing if another tab has it. */
export function lockDesk(id: string, waitMs = 0): Promise<(() => void) | undefined> {
  const options = waitMs ? { signal: AbortSignal.timeout(waitMs) } : { ifAvailable: true };
  return new Promise((resolve) => {
    const hold = (granted: Lock | null): Promise<void> | undefined =>
      granted ? new Promise((release) => resolve(release)) : void resolve(undefined);
    if (canLock()) navigator.locks.request(PREFIX + id, options, hold).catch(() => resolve(undefined));
    else resolve(undefined);
  });
}

export async function lockedDesks(): Promise<string[]> {
  const { held = [] } = (await navigator.locks?.query().catch(() => undefined)) ?? {};
  return held.flatMap(({ name }) => (name?.startsWith(PREFIX) ? name.slice(PREFIX.length) : []));
}
