import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { notify } from '../notices.ts';

/** Opened only when first used, since blocked storage can throw at the very opening. */
export function database(name: string): UseStore {
  let store: UseStore | undefined;
  return async (mode, use) => {
    store ??= createStore(`toggle80.${name}`, name);
    return store(mode, use);
  };
}

/** Left to commit by itself, a write waits for the page to hear back, which a closing page never does. */
export function storeAtOnce(store: UseStore, key: string, value: unknown): Promise<unknown> {
  return store('readwrite', (objects) => {
    objects.put(value, key);
    objects.transaction.commit();
    return promisifyRequest(objects.transaction);
  });
}

let warned = false;

/** Gives nothing, and tells the user once, if the browser will not store or fetch. The simulator goes on without. */
export async function tryStorage<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    const cause = (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
    if (!warned) {
      notify({
        topic: 'storage',
        tone: 'warning',
        text: `This browser's storage is ${cause}, so your work will not outlast this tab. To keep it, use Export everything, under Recent machines.`,
      });
    }
    warned = true;
    return undefined;
  }
}

let askedToPersist = false;

/** Asks the browser not to clear our storage by itself. Some ask the user, so it waits until there is work to keep. */
export function askToPersist(): void {
  if (!askedToPersist) void navigator.storage?.persist?.().catch(() => false);
  askedToPersist = true;
}
