import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { chooseFrom } from '../../../formats/archives/choose.ts';
import { blankDisk, writeDisk } from '../../../formats/disk-image.ts';
import { CONTROLLERS } from '../../../machine/boards/floppy-controllers.ts';
import type { DiskKind } from '../../../machine/disk.ts';
import { PROM_ADDRESS } from '../../../machine/memory.ts';
import { addressText } from '../../../support/numbers.ts';
import { machineView, send } from '../../state/connection.ts';
import { noteDropOn } from '../../state/disk-offers.ts';
import { bootDriveZero, changeDisk, diskIn, insertDisk, kindInUse, looseDisks, shownDrive } from '../../state/disks.ts';
import { attempt } from '../../state/notices.ts';
import { preferences } from '../../state/preferences.ts';
import { showPane } from '../../state/views.ts';
import { download } from '../../ui/download.ts';
import { Check } from '../../ui/fields.tsx';
import { FileButton } from '../../ui/file-button.tsx';
import type { DriveView } from '../../worker/view.ts';
import { Contents, DriveContents } from './disk-contents.tsx';
import { DriveA } from './drive-a.tsx';
import './disks.css';

/** The disk still counts as changed, since a page is not told whether a download was saved or cancelled. */
async function downloadDisk(drive: number): Promise<void> {
  const disk = await diskIn(drive);
  if (disk) download(disk.name, writeDisk(disk));
}

const BLANK_LABELS: [DiskKind, string][] = [
  ['8-inch disk', 'Blank disk'],
  ['minidisk', 'Blank minidisk'],
];

function DriveFace({ number, drive: { disk, track, active } }: { number: number; drive: DriveView }): JSX.Element {
  return (
    <button
      type="button"
      class="drive-face"
      data-drive={number}
      aria-pressed={number === shownDrive.value}
      title={disk?.name}
      onClick={() => (shownDrive.value = number)}
    >
      <b>
        <span class="unseen">Drive </span>
        {number}
      </b>
      <span class={active ? 'drive-lamp lit' : 'drive-lamp'} />
      <span class="mono">track {String(track).padStart(2, '0')}</span>
      <span class="drive-slot">{disk ? <span>{disk.name}</span> : <i class="unseen">empty</i>}</span>
    </button>
  );
}

function BootButton({ disabled }: { disabled?: boolean }): JSX.Element {
  const byHand = `Or STOP, EXAMINE ${addressText(PROM_ADDRESS, preferences.value.radix)} and RUN`;
  return (
    <button type="button" class="primary" disabled={disabled} title={byHand} onClick={() => attempt(bootDriveZero)}>
      Boot drive 0
    </button>
  );
}

function EmptyDrive({ number }: { number: number }): JSX.Element {
  const fitted = kindInUse();
  return (
    <div class="row">
      {number === 0 && <BootButton disabled />}
      <FileButton
        label={`Insert a disk in drive ${number}`}
        onFiles={([file]) => insertDisk(number, chooseFrom(file).main)}
      >
        Insert a disk
      </FileButton>
      {BLANK_LABELS.filter(([kind]) => kind === (fitted ?? kind)).map(([kind, label]) => (
        <button
          key={kind}
          type="button"
          onClick={() => attempt(() => changeDisk(number, blankDisk(`blank-${number}.dsk`, kind)))}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

function LoadedDrive({ number, disk }: { number: number; disk: NonNullable<DriveView['disk']> }): JSX.Element {
  const fitted = kindInUse();
  const protect = (writeProtected: boolean): void =>
    send({ type: 'diskMarks', drive: number, marks: { writeProtected } });
  return (
    <>
      <div class="row">
        {number === 0 && <BootButton />}
        <button type="button" onClick={() => changeDisk(number, null)}>
          Eject
        </button>
        <button type="button" title="The whole disk, as an image" onClick={() => downloadDisk(number)}>
          Download
        </button>
        <Check checked={disk.writeProtected} onChange={protect}>
          Write-protect
        </Check>
        {disk.changed && <span class="drive-changed">changed</span>}
        {fitted && disk.kind !== fitted && (
          <span class="drive-changed">
            The {CONTROLLERS[fitted].name} cannot read this {disk.kind}.
          </span>
        )}
      </div>
      <DriveContents
        key={`${number} ${disk.name}`}
        drive={number}
        revision={disk.revision}
        writeProtected={disk.writeProtected}
      />
    </>
  );
}

function LooseDisks(): JSX.Element {
  const putAway = (disk: unknown): unknown => (looseDisks.value = looseDisks.value.filter((other) => other !== disk));
  return (
    <>
      {looseDisks.value.map((disk) => (
        <section key={disk.name} class="drive loose-disk" aria-label={disk.name}>
          <p>
            <b>{disk.name}</b>{' '}
            <span class="dim">is an IBM 3740 disk. It fits no drive here, but its files can be copied out.</span>
          </p>
          <Contents directory={disk.directory}>
            <button type="button" onClick={() => putAway(disk)}>
              Put away
            </button>
          </Contents>
        </section>
      ))}
    </>
  );
}

/** A drop on a drive, or on its files, is meant for it. */
function watchDrops(): () => void {
  const driveAt = ({ target }: DragEvent): HTMLElement | null =>
    target instanceof Element ? target.closest('[data-drive]') : null;
  const aim = (element: HTMLElement | null): void => {
    for (const each of document.querySelectorAll('[data-drive]')) each.toggleAttribute('data-aimed', each === element);
  };
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener('dragover', (event) => aim(driveAt(event)), options);
  addEventListener(
    'drop',
    (event) => {
      const drive = driveAt(event)?.dataset.drive;
      if (drive) noteDropOn(Number(drive), event.dataTransfer?.files ?? []);
      aim(null);
    },
    options,
  );
  return () => listening.abort();
}

export function DisksPane(): JSX.Element | null {
  useEffect(watchDrops, []);
  const machine = machineView.value;
  if (!machine) return null;
  const fitted = kindInUse();
  const shown = shownDrive.value;
  const { disk } = machine.drives[shown];
  return (
    <div class="pane-text">
      <DriveA />
      <LooseDisks />
      <div class="disks">
        <div class="drives">
          {machine.drives.map((drive, number) => (
            <DriveFace key={number} number={number} drive={drive} />
          ))}
        </div>
        <div>
          <section class="drive" aria-label={`Drive ${shown}`} data-drive={shown}>
            {disk ? <LoadedDrive number={shown} disk={disk} /> : <EmptyDrive number={shown} />}
          </section>
          <p class="dim disks-note">
            {fitted && `The ${CONTROLLERS[fitted].name} is fitted, for ${fitted}s. `}
            Bring your own Altair .dsk images, 8-inch or minidisk: CP/M, Disk BASIC, Altair DOS or Timesharing BASIC.
            Changes are kept in this browser, and a changed disk that is ejected stays in Recent machines.
          </p>
          <button type="button" onClick={() => showPane('Line 2')}>
            Open a second line
          </button>
        </div>
      </div>
    </div>
  );
}
