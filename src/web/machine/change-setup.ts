import { DEFAULT_SETUP, type Setup } from '../../machine/setup.ts';
import { send, view } from '../link.ts';
import { prefer, preferences } from '../storage/preferences.ts';

/** Changes the machine now, and the way that it is kept for later programs. */
export function changeSetup(changes: Partial<Setup>): void {
  send({ type: 'setup', setup: { ...(view.value?.setup ?? DEFAULT_SETUP), ...changes } });
  prefer({ setup: { ...preferences.value.setup, ...changes } });
}
