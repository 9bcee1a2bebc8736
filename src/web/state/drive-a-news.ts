import { effect } from '@preact/signals';
import { driveA, machineView } from './connection.ts';
import { dismiss, type NoticeAction, notify } from './notices.ts';
import { currentView, deskPane, showPane } from './views.ts';

const LINGER_MS = 12_000;
const MOST_NAMED = 4;

export const SHOW_DRIVE_A: NoticeAction = {
  text: 'Show drive A',
  run() {
    for (const topic of ['drive A', 'opened']) dismiss(topic);
    showPane('Disks');
  },
};

/** Waits until the program is at rest, by when it has deleted its scratch files. */
export function sayNewFiles(): void {
  const writtenNames = (): string[] => driveA.value.flatMap(({ name, changed }) => (changed ? name : []));
  let known = new Set(writtenNames());
  effect(() => {
    const activity = machineView.value?.activity;
    if (!activity || activity === 'working') return;
    const written = writtenNames();
    const fresh = written.filter((name) => !known.has(name));
    known = new Set(written);
    if (fresh.length === 0 || (currentView.peek() === 'desk' && deskPane.peek() === 'Disks')) return;
    const names = [...fresh.slice(0, MOST_NAMED), ...(fresh.length > MOST_NAMED ? ['more'] : [])];
    const text = `Written on drive A: ${new Intl.ListFormat('en-GB').format(names)}.`;
    notify({ topic: 'drive A', tone: 'news', text, actions: [SHOW_DRIVE_A], lingerMs: LINGER_MS });
  });
}
