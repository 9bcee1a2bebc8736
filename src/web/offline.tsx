import { notify } from './notices/notices.ts';
import { saveDesk } from './storage/desk.ts';

async function reloadKeepingWork(): Promise<void> {
  await saveDesk();
  location.reload();
}

function offerUpdate(waiting: ServiceWorker): void {
  notify({
    topic: 'update',
    tone: 'news',
    text: 'A new version of toggle80 is ready. Your files and your machine will carry over.',
    extra: (
      <button type="button" onClick={() => waiting.postMessage({ type: 'SKIP_WAITING' })}>
        Update now
      </button>
    ),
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
      if (controlled) void reloadKeepingWork();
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
