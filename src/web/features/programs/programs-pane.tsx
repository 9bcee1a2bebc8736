import { Fragment, type JSX } from 'preact';
import { baseName } from '../../../assembler/includes.ts';
import { LISTING_NAMES } from '../../../generated/shelf.ts';
import type { ShelfEntry } from '../../../shelf/entry.ts';
import { SHELF, shelfProgram } from '../../../shelf/shelf.ts';
import { keystrokesFor } from '../../../support/text.ts';
import { act } from '../../state/connection.ts';
import { isShort, toggleIn } from '../../state/course/start.ts';
import { loadedProgram } from '../../state/launch.ts';
import { attempt } from '../../state/notices.ts';
import { runBundled } from '../../state/programs.ts';
import { bootTape, onTape } from '../../state/tapes.ts';
import './programs.css';

async function runListing(file: string): Promise<void> {
  const { SHELF_SOURCES } = await import('../../../generated/shelf-sources.ts');
  runBundled('basic');
  const bytes = keystrokesFor(`${SHELF_SOURCES.find(({ name }) => name === file)?.text}RUN\n`);
  act({ type: 'input', input: { type: 'paste', bytes }, scripted: true });
}

function Card({ entry }: { entry: ShelfEntry }): JSX.Element {
  const { name, title, summary, howToPlay } = entry;
  const program = shelfProgram(name);
  const action = (text: string, work: () => unknown, style = 'quiet'): JSX.Element => (
    <button type="button" class={style} aria-label={`${text}: ${title}`} onClick={() => attempt(work)}>
      {text}
    </button>
  );
  return (
    <li class={loadedProgram.value?.name.replace(/\.tap$/, '') === name ? 'program loaded' : 'program'}>
      <p>
        <b>{title}</b> {summary}
      </p>
      <p class="dim">{howToPlay}</p>
      <div class="row">
        {action('Run', () => runBundled(name), 'run')}
        {action('Load from tape', () => bootTape(onTape(program), 'As in 1975'))}
        {isShort(program) && action('Toggle it in', () => toggleIn(program))}
        {action('Source', async () => (await import('../../state/open-sources.ts')).copyBundledSource(name))}
        {name === 'basic' && LISTING_NAMES.map((file) => action(baseName(file), () => runListing(file), 'quiet mono'))}
      </div>
    </li>
  );
}

export function ProgramsPane(): JSX.Element {
  return (
    <div class="pane-text">
      {[...new Set(SHELF.map(({ group }) => group))].map((group) => (
        <Fragment key={group}>
          <h2 class="small-heading">{group}</h2>
          <ul class="shelf">
            {SHELF.filter((entry) => entry.group === group).map((entry) => (
              <Card key={entry.name} entry={entry} />
            ))}
          </ul>
        </Fragment>
      ))}
    </div>
  );
}
