import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { writeSavedMachine } from '../../../formats/saved-machine.ts';
import { exportEverything, fileNameFor, importEverything } from '../../state/everything.ts';
import { attempt } from '../../state/notices.ts';
import { bringBack, readRecent, recentMachines } from '../../state/recent.ts';
import { deleteDesk } from '../../state/storage/desk-store.ts';
import { holdsOnlyCopy, MOST_RECENT_MACHINES } from '../../state/storage/desk-summary.ts';
import { LARGEST_EXPORT_BYTES } from '../../state/storage/export-file.ts';
import type { DeskSummary } from '../../state/storage/formats.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { download } from '../../ui/download.ts';
import { FileButton } from '../../ui/file-button.tsx';
import './recent.css';

const timeText = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface EntryProps {
  machine: DeskSummary;
  onBringBack(): void;
  onDelete(): void;
}

function Entry({ machine, onBringBack, onDelete }: EntryProps): JSX.Element {
  const { id, name, savedAt, lastLines, changedDisks } = machine;
  const which = `${name}, ${timeText(savedAt)}`;
  const save = async (): Promise<void> =>
    download(fileNameFor(name), writeSavedMachine((await readRecent(id)).machine));
  return (
    <li>
      <pre>{lastLines.join('\n') || 'Nothing printed'}</pre>
      <div>
        <p>
          <b>{name}</b> <time class="dim">{timeText(savedAt)}</time>
        </p>
        {changedDisks.length > 0 && (
          <p class="changes">Changes on {changedDisks.map((disk) => disk.name).join(', ')}</p>
        )}
        <div class="row">
          <button type="button" aria-label={`Bring back ${which}`} onClick={onBringBack}>
            Bring back
          </button>
          <button type="button" class="quiet" aria-label={`Download ${which}`} onClick={() => attempt(save)}>
            Download
          </button>
          <button type="button" class="quiet" aria-label={`Delete ${which}`} onClick={onDelete}>
            Delete
          </button>
        </div>
      </div>
    </li>
  );
}

export function RecentDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [machines, setMachines] = useState<DeskSummary[]>();
  const [persisted, setPersisted] = useState(false);
  const refresh = async (): Promise<void> => setMachines(await recentMachines());
  useEffect(() => {
    void refresh();
    void navigator.storage?.persisted?.().then(setPersisted, () => {});
  }, []);
  const remove = async (machine: DeskSummary): Promise<void> => {
    const warning = holdsOnlyCopy(machine, machines ?? []) ? ' No other kept machine has its disk changes.' : '';
    if (!confirm(`Delete ${machine.name} for good?${warning}`)) return;
    await deleteDesk(machine.id);
    await refresh();
  };
  // Messages would be hidden behind the dialog, so it makes way for them.
  const closingTo = (work: () => Promise<void>): Promise<void> => {
    onClose();
    return attempt(work);
  };
  const exportAll = async (): Promise<void> =>
    download(`toggle80-${new Date().toISOString().slice(0, 10)}.zip`, await exportEverything());
  return (
    <Dialog title="Recent machines" class="recent" onClose={onClose}>
      {machines?.length === 0 && (
        <p class="recent-none">
          Nothing yet. Once you have typed at a machine, deposited into it or changed its disk, it is kept here when
          anything takes its place.
        </p>
      )}
      <ol aria-busy={!machines}>
        {machines?.map((machine) => (
          <Entry
            key={machine.id}
            machine={machine}
            onBringBack={() => closingTo(() => bringBack(machine.id))}
            onDelete={() => remove(machine)}
          />
        ))}
      </ol>
      <div class="recent-foot">
        <p class="dim">
          The last {MOST_RECENT_MACHINES} are kept, and any with disk changes of its own.{' '}
          {persisted
            ? 'This browser has agreed to keep them until you clear its data.'
            : 'The browser may still clear them when it is short of room, and Safari does after a week away.'}
        </p>
        <div class="row">
          <button type="button" onClick={() => attempt(exportAll)}>
            Export everything
          </button>
          <FileButton
            label="Import an export"
            largestBytes={LARGEST_EXPORT_BYTES}
            onChosen={onClose}
            onFiles={([file]) => importEverything(file)}
          >
            Import
          </FileButton>
        </div>
      </div>
    </Dialog>
  );
}
