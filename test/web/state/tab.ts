// The page's state with its real machine and no browser: the worker runs in this thread, and storage in memory.
import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, expect, vi } from 'vitest';
import { Session } from '../../../src/web/worker/session.ts';

const timers = new Set();

class SameThreadWorker extends EventTarget {
  timer;
  session = new Session({
    now: () => performance.now(),
    post: (message) => this.later(message, (data) => this.dispatchEvent(new MessageEvent('message', { data }))),
    bookTick: (afterMs) => {
      clearTimeout(this.timer);
      if (afterMs !== undefined) this.timer = setTimeout(() => this.session.tick(), afterMs);
    },
  });

  later(message, deliver) {
    setTimeout(deliver, 0, structuredClone(message));
  }

  postMessage(message) {
    this.later(message, (data) => this.session.receive(data));
  }
}

function memoryStorage() {
  const items = {};
  return Object.defineProperties(items, {
    getItem: { value: (key) => items[key] ?? null },
    setItem: { value: (key, value) => Object.assign(items, { [key]: value }) },
    removeItem: { value: (key) => delete items[key] },
  });
}

const realSetTimeout = setTimeout;

afterEach(() => {
  for (const timer of timers) clearTimeout(timer);
  vi.unstubAllGlobals();
});

/** What the tabs of one browser share. */
export const newBrowser = () => ({ indexedDB: new IDBFactory(), localStorage: memoryStorage() });

const MODULES = import.meta.glob('../../../src/web/state/{*,course/*,storage/desk-store}.ts');

/** Gives every export of the state, started afresh as a new page would start it. Tabs do not hear of each other. */
export async function openTab(browser = newBrowser()) {
  const globals = {
    ...browser,
    sessionStorage: memoryStorage(),
    navigator: {},
    location: new URL('https://example.test/'),
    history: { replaceState() {} },
    addEventListener() {},
    Worker: SameThreadWorker,
    BroadcastChannel: class extends EventTarget {
      postMessage() {}
    },
    setTimeout(...call) {
      const timer = realSetTimeout(...call);
      timers.add(timer);
      return timer;
    },
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  vi.resetModules();
  const tab = {};
  for (const load of Object.values(MODULES)) Object.assign(tab, await load());
  const soon = (read) => expect.poll(read, { interval: 10, timeout: 20_000 });
  return {
    ...tab,
    soon,
    screen: () => soon(() => Buffer.from(tab.transcripts[0].bytes).toString()),
    messages: () => soon(() => tab.notices.value.map(({ text }) => text).join('\n')),
    open: (files) =>
      tab.attempt(() =>
        tab.openInputFiles(
          Object.entries(files).map(([name, content]) => ({ name, bytes: new Uint8Array(Buffer.from(content)) })),
        ),
      ),
  };
}
