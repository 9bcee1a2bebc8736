import type { JSX } from 'preact';
import type { ShelfEntry } from '../../../shelf/entry.ts';
import { SHELF } from '../../../shelf/shelf.ts';
import { loadedEntry } from '../../state/launch.ts';
import { attempt } from '../../state/notices.ts';
import { runBundled } from '../../state/programs.ts';
import { Icon } from '../../ui/icon.tsx';
import { otherWays } from './ways.ts';
import './gallery.css';

const PICTURES = import.meta.glob<string>('../../../generated/pictures/*.svg', {
  eager: true,
  query: '?url&no-inline',
  import: 'default',
});

function Card({ entry }: { entry: ShelfEntry }): JSX.Element {
  const { name, title, summary } = entry;
  return (
    <li class={loadedEntry.value === entry ? 'loaded' : undefined}>
      <button
        type="button"
        class="run"
        aria-label={`Run: ${title}`}
        title={summary}
        onClick={() => attempt(() => runBundled(name))}
      >
        <img src={PICTURES[`../../../generated/pictures/${name}.svg`]} alt="" />
        <b>{title}</b>
      </button>
      <p>{summary}</p>
      <div class="ways">
        {otherWays(entry).map(({ text, icon, run }) => (
          <button
            key={text}
            type="button"
            class="icon"
            aria-label={`${text}: ${title}`}
            title={text}
            onClick={() => attempt(run)}
          >
            <Icon name={icon} />
          </button>
        ))}
      </div>
    </li>
  );
}

export function Gallery(): JSX.Element {
  return (
    <ul class="gallery">
      {SHELF.map((entry) => (
        <Card key={entry.name} entry={entry} />
      ))}
    </ul>
  );
}
