import type { ShelfEntry } from '../../../shelf/entry.ts';
import { shelfProgram } from '../../../shelf/shelf.ts';
import { isShort, toggleIn } from '../../state/course/start.ts';
import { bootTape, onTape } from '../../state/tapes.ts';
import type { IconName } from '../../ui/icon.tsx';

/** What can be done with a bundled program, besides simply running it. */
export function otherWays({ name }: ShelfEntry): { text: string; icon: IconName; run(): unknown }[] {
  const program = shelfProgram(name);
  const showSource = async (): Promise<void> => (await import('../../state/open-sources.ts')).copyBundledSource(name);
  return [
    { text: 'Load from tape', icon: 'tape', run: () => bootTape(onTape(program), 'As in 1975') },
    ...(isShort(program) ? [{ text: 'Toggle it in', icon: 'toggle' as const, run: () => toggleIn(program) }] : []),
    { text: 'Source', icon: 'code', run: showSource },
  ];
}
