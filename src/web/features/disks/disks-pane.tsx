import type { JSX } from 'preact';
import { blankDisk, readDisk, writeDisk } from '../../../formats/disk-image.ts';
import { CONTROLLERS } from '../../../machine/boards/floppy-controllers.ts';
import type { DiskKind } from '../../../machine/disk.ts';
import { PROM_ADDRESS } from '../../../machine/memory.ts';
import { addressText } from '../../../support/numbers.ts';
import { machineView, send } from '../../state/connection.ts';
import { bootDriveZero, changeDisk, diskIn, kindInUse } from '../../state/disks.ts';
import { attempt } from '../../state/notices.ts';
import { preferences } from '../../state/preferences.ts';
import { showPane } from '../../state/views.ts';
import { download } from '../../ui/download.ts';
import { Check } from '../../ui/fields.tsx';
import { FileButton } from '../../ui/file-button.tsx';
import type { DriveView } from '../../worker/view.ts';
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

function Drive({ number, drive: { disk, track, active } }: { number: number; drive: DriveView }): JSX.Element {
  const fitted = kindInUse();
  const protect = (writeProtected: boolean): void =>
    send({ type: 'diskMarks', drive: number, marks: { writeProtected } });
  return (
    <section class="drive" aria-label={`Drive ${number}`}>
      <div class="drive-face">
        <b>{number}</b>
        <span class={active ? 'drive-lamp lit' : 'drive-lamp'} role="img" aria-label={active ? 'Busy' : 'Idle'} />
        <span class="drive-slot">{disk && <span>{disk.name}</span>}</span>
        <span class="mono">track {String(track).padStart(2, '0')}</span>
      </div>
      {disk ? (
        <div class="row">
          <button type="button" onClick={() => changeDisk(number, null)}>
            Eject
          </button>
          <button type="button" onClick={() => downloadDisk(number)}>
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
      ) : (
        <div class="row">
          <FileButton
            label={`Insert a disk in drive ${number}`}
            onFiles={([file]) => changeDisk(number, readDisk(file))}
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
      )}
    </section>
  );
}

export function DisksPane(): JSX.Element | null {
  const machine = machineView.value;
  if (!machine) return null;
  const fitted = kindInUse();
  return (
    <div class="pane-text">
      <DriveA />
      <div class="drives">
        {machine.drives.map((drive, number) => (
          <Drive key={number} number={number} drive={drive} />
        ))}
      </div>
      <div class="row">
        <button type="button" class="primary" disabled={!machine.drives[0].disk} onClick={() => attempt(bootDriveZero)}>
          Boot drive 0
        </button>
        <span class="dim">or STOP, EXAMINE {addressText(PROM_ADDRESS, preferences.value.radix)} and RUN</span>
        <span class="spacer" />
        <button type="button" onClick={() => showPane('Line 2')}>
          Open a second line
        </button>
      </div>
      <p class="dim disks-note">
        {fitted && `The ${CONTROLLERS[fitted].name} is fitted, for ${fitted}s. `}
        Bring your own Altair .dsk images, 8-inch or minidisk: CP/M, Disk BASIC, Altair DOS or Timesharing BASIC.
        Changes are kept in this browser, and a changed disk that is ejected stays in Recent machines.
      </p>
    </div>
  );
}
