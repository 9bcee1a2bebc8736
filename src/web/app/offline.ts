import { saveDesk } from '../state/desk.ts';
import { notify } from '../state/notices.ts';
import { allSourcesStored } from '../state/sources.ts';
import { allDesksStored } from '../state/storage/desk-store.ts';

let forced = false;

/** A reload would lose whatever is not stored, so then the user is told instead. */
async function onceWorkIsStored(proceed: () => void): Promise<void> {
  await saveDesk();
  const stored = await Promise.all([allDesksStored(), allSourcesStored()]);
  const force = (): void => {
    forced = true;
    proceed();
  };
  if (forced || stored.every(Boolean)) proceed();
  else {
    notify({
      topic: 'update',
      tone: 'warning',
      text: 'This tab has not been updated, because the browser would not store its work. Use Export everything, under Recent machines, before you reload it.',
      actions: [{ text: 'Update anyway', run: force }],
    });
  }
}

function offerUpdate(waiting: ServiceWorker): void {
  notify({
    topic: 'update',
    tone: 'news',
    text: 'A new version of toggle80 is ready. Your files and your machine will carry over.',
    actions: [{ text: 'Update now', run: () => onceWorkIsStored(() => waiting.postMessage({ type: 'SKIP_WAITING' })) }],
  });
}

/** Has the service worker keep the page's files. A new version waits until it is asked for, or every tab is closed. */
export async function workOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  try {
    const { serviceWorker } = navigator;
    let controlled = serviceWorker.controller !== null;
    // Every tab must follow, since the old version's files are gone.
    serviceWorker.addEventListener('controllerchange', () => {
      if (controlled) void onceWorkIsStored(() => location.reload());
      controlled = true;
    });
    const registration = await serviceWorker.register('./sw.js');
    const look = (): void => void (registration.waiting && registration.active && offerUpdate(registration.waiting));
    registration.addEventListener('updatefound', () => registration.installing?.addEventListener('statechange', look));
    registration.installing?.addEventListener('statechange', look);
    look();
  } catch {
    // Without HTTPS or storage there is no service worker, and the page simply needs its server.
  }
}
