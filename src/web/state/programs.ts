import type { Program } from '../../formats/program.ts';
import type { ShelfEntry } from '../../shelf/entry.ts';
import { onBigBasic, shelfProgram } from '../../shelf/shelf.ts';
import { keystrokesFor } from '../../support/text.ts';
import { lineBreakpoints } from './breakpoints.ts';
import { act } from './connection.ts';
import { launch, planLaunch } from './launch.ts';
import { radioOn } from './radio.ts';
import { drawsOnScreen, type View } from './views.ts';

export function runBundled(name: string): void {
  const program = shelfProgram(name);
  launch(planLaunch(program), program);
  if (program.name === 'music') radioOn.value = true;
}

/** One of the shelf's programs in BASIC, entered and listed but not run. */
export function showBundledListing({ name, listing = '' }: ShelfEntry): void {
  const program = onBigBasic({ name, text: listing, warnings: [] }, 'LIST');
  launch(planLaunch(program), program);
}

/** One of the samples for the integer BASIC. */
export async function runListing(file: string): Promise<void> {
  const { SHELF_SOURCES } = await import('../../generated/shelf-sources.ts');
  runBundled('basic');
  const bytes = keystrokesFor(`${SHELF_SOURCES.find(({ name }) => name === file)?.text}RUN\n`);
  act({ type: 'input', input: { type: 'paste', bytes }, scripted: true });
}

/** A source is run beside its code, unless it is a game and there is no breakpoint to watch for. */
export function viewForSource(program: Program): View {
  return drawsOnScreen(program) && lineBreakpoints.peek().size === 0 ? 'play' : 'code';
}
