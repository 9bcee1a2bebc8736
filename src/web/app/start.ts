// What the page shows first: a link's program, a named one, the visitor's last machine, or the welcome.
import { isShareFragment } from '../../formats/share-link.ts';
import { send } from '../state/connection.ts';
import { keepDesk, markHistoryEntry, restoreDesk, saveDesk } from '../state/desk.ts';
import { attempt } from '../state/notices.ts';
import { preferences } from '../state/preferences.ts';
import { runBundled } from '../state/programs.ts';
import { followHistory, recentMachines } from '../state/recent.ts';
import { coursePlace } from '../state/surroundings.ts';
import { offerUndo } from '../state/undo.ts';

const TIDY_AFTER_MS = 5000;

/** Takes the link out of the address, so that a reload brings back the visitor's work and not the link again. */
async function openLink(): Promise<void> {
  const { hash } = location;
  if (!isShareFragment(hash)) return;
  markHistoryEntry(location.pathname);
  await attempt(async () => (await import('../state/share.ts')).openShareFragment(hash));
}

export async function start(): Promise<void> {
  const named = new URLSearchParams(location.search).get('program');
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const returning = navigation !== undefined && navigation.type !== 'navigate';
  const hasLink = isShareFragment(location.hash);
  send({ type: 'setup', setup: preferences.value.setup });
  const restored = !hasLink && (named === null || returning) && (await restoreDesk(named === null));
  if (!restored && !hasLink && named !== 'none') await attempt(() => runBundled(named ?? 'welcome'));
  await openLink();
  keepDesk();
  // The link has left the address, so only the desk can bring its machine back.
  if (hasLink) void saveDesk();
  addEventListener('hashchange', openLink);
  addEventListener('popstate', () => attempt(followHistory));
  offerUndo();
  coursePlace.subscribe(async (place) => place && (await import('../state/course/course.ts')).resumeCourse());
  // Listing them lets go of those past the limit.
  setTimeout(recentMachines, TIDY_AFTER_MS);
}
