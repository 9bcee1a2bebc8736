import type { ShelfEntry } from '../../../shelf/entry.ts';
import { shelfProgram } from '../../../shelf/shelf.ts';
import { toggleIn } from '../../state/course/start.ts';
import { showBundledListing } from '../../state/programs.ts';
import type { IconName } from '../../ui/icon.tsx';

/** What can be done with a bundled program, besides simply running it. */
export function otherWays(entry: ShelfEntry): { text: string; icon: IconName; run(): unknown }[] {
  if (entry.listing) return [{ text: 'List it', icon: 'code', run: () => showBundledListing(entry) }];
  const { name } = entry;
  const showSource = async (): Promise<void> => (await import('../../state/open-sources.ts')).copyBundledSource(name);
  const fromTape = async (): Promise<void> => {
    const { bootTape, onTape } = await import('../../state/tapes.ts');
    bootTape(onTape(shelfProgram(name)), 'As in 1975');
  };
  return [
    { text: 'Load from tape', icon: 'tape', run: fromTape },
    { text: 'Toggle it in', icon: 'toggle', run: () => toggleIn(shelfProgram(name)) },
    { text: 'Source', icon: 'code', run: showSource },
  ];
}
