// What the page shows first: a link's program, a named one, the visitor's last machine, or the welcome.
import { isShareFragment } from '../formats/share-link.ts';
import { send } from './link.ts';
import { attempt } from './notices/notices.ts';
import { runBundled } from './programs/run-program.ts';
import { keepDesk, restoreDesk } from './storage/desk.ts';
import { preferences } from './storage/preferences.ts';

/** Takes the link out of the address, so that a reload brings back the visitor's work and not the link again. */
async function openLink(): Promise<void> {
  const { hash } = location;
  if (!isShareFragment(hash)) return;
  history.replaceState(null, '', location.pathname);
  await attempt(async () => (await import('./share/share.tsx')).openShareFragment(hash));
}

export async function start(): Promise<void> {
  const named = new URLSearchParams(location.search).get('program');
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const returning = navigation !== undefined && navigation.type !== 'navigate';
  const hasLink = isShareFragment(location.hash);
  send({ type: 'setup', setup: preferences.value.setup });
  const restored = !hasLink && (named === null || returning) && (await restoreDesk(named === null));
  if (!restored && !hasLink && named !== 'none') await attempt(() => runBundled(named ?? 'welcome'));
  keepDesk();
  addEventListener('hashchange', openLink);
  await openLink();
}
