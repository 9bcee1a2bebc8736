// What the page shows first: a link's program, a named one, the visitor's last machine, or the welcome.

import { isShareFragment } from '../../formats/share-link.ts';
import { entryNamed } from '../../shelf/shelf.ts';
import { send, settled } from '../state/connection.ts';
import { keepDesk, markHistoryEntry, restoreDesk, saveDesk } from '../state/desk.ts';
import { sayDiagnoses } from '../state/diagnoses.ts';
import { sayNewFiles } from '../state/drive-a-news.ts';
import { attempt } from '../state/notices.ts';
import { preferences } from '../state/preferences.ts';
import { showPrinted } from '../state/printed.ts';
import { runBundled } from '../state/programs.ts';
import { followHistory, recentMachines } from '../state/recent.ts';
import { coursePlace } from '../state/surroundings.ts';
import { offerUndo } from '../state/undo.ts';
import { chooseView, startInView, viewNamed } from '../state/views.ts';

const TIDY_AFTER_MS = 5000;

/** Takes the link out of the address, so that a reload brings back the visitor's work and not the link again. */
async function openLink(): Promise<void> {
  const { hash } = location;
  if (!isShareFragment(hash)) return;
  markHistoryEntry(location.pathname);
  await attempt(async () => (await import('../state/share.ts')).openShareFragment(hash));
}

export async function start(): Promise<void> {
  const parameters = new URLSearchParams(location.search);
  const named = parameters.get('program');
  const view = viewNamed(parameters.get('view'));
  // Set before anything is awaited, so that no other view shows first.
  startInView(view ?? (named === 'none' ? 'panel' : (entryNamed(named?.toLowerCase())?.view ?? 'desk')));
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const returning = navigation !== undefined && navigation.type !== 'navigate';
  const hasLink = isShareFragment(location.hash);
  sayDiagnoses();
  send({ type: 'setup', setup: preferences.value.setup });
  const restored = !hasLink && (named === null || returning) && (await restoreDesk(named === null));
  if (!restored && !hasLink && named !== 'none') await attempt(() => runBundled(named ?? 'welcome'));
  await openLink();
  // After a reload, a view that the user has chosen since beats the address's.
  if (view && !(restored && returning)) chooseView(view);
  keepDesk();
  // The link has left the address, so only the desk can bring its machine back.
  if (hasLink) void saveDesk();
  addEventListener('hashchange', openLink);
  addEventListener('popstate', () => attempt(followHistory));
  offerUndo();
  void settled().then(sayNewFiles);
  const bytes = parameters.get('bytes');
  if (bytes !== null && !(restored && returning)) await attempt(() => showPrinted('Linked program', bytes));
  coursePlace.subscribe(async (place) => place && (await import('../state/course/course.ts')).resumeCourse());
  // Listing them lets go of those past the limit.
  setTimeout(recentMachines, TIDY_AFTER_MS);
}
