// Files into and out of the disks in the drives.
import { type Change, type NewFile, nameOnDisk, shortenedName } from '../../filesystems/cpm-changes.ts';
import type { CpmFile } from '../../filesystems/cpm-directory.ts';
import { UnknownCpm } from '../../filesystems/cpm-probe.ts';
import type { FileOnDisk } from '../../filesystems/directory.ts';
import { BusyCpm, type PlannedChange, placeInCpm, planChange, planPlainChange } from '../../filesystems/running-cpm.ts';
import { forCpm, textFromCpm } from '../../formats/cpm-text.ts';
import { isBootable } from '../../formats/disk-image.ts';
import type { InputFile } from '../../formats/recognise.ts';
import type { Snapshot } from '../../machine/state.ts';
import { cpmNameOf } from '../../support/cpm-files.ts';
import { InputError, naming } from '../../support/input-error.ts';
import { counted } from '../../support/numbers.ts';
import { actionsSent, adjust, machineView, saveMachine, send } from './connection.ts';
import { bootDriveZero, shownDrive } from './disks.ts';
import { dismiss, notices, notify } from './notices.ts';
import { adoptSources, openSource } from './sources.ts';
import { showPane } from './views.ts';

export const DISK_FILES_TOPIC = 'disk files';
const UNDO_TOPIC = 'lost files';
const BUSY_TRIES = 20;
const BUSY_PAUSE_MS = 150;

let holds = 0;
let lastLoss: { job: Job; files: CpmFile[] } | undefined;

/** A change to the disk of that name, and what to say once it is made. */
interface Job {
  drive: number;
  diskName: string;
  change: Change;
  done: string;
}

export const namesOf = (files: readonly { name: string }[]): string =>
  files.length > 3 ? counted(files.length, 'file') : new Intl.ListFormat('en-GB').format(files.map(({ name }) => name));

/** The machine stands still from the snapshot until `work` has sent what it will. */
async function withMachineHeld<Result>(work: (snapshot: Snapshot) => Result): Promise<Result> {
  adjust({ held: ++holds > 0 });
  try {
    for (;;) {
      const actions = actionsSent.peek();
      const { snapshot } = await saveMachine();
      if (actions === actionsSent.peek()) return work(snapshot);
    }
  } finally {
    adjust({ held: --holds > 0 });
  }
}

/** New files go to the user that CP/M is on, and copies back to their own. */
function forPresentUser(change: Change, snapshot: Snapshot): Change {
  const user = (change.add && placeInCpm(snapshot)?.user) ?? 0;
  return { ...change, add: change.add?.map((file) => (file.like ? file : { ...file, user })) };
}

function make({ drive, diskName, change }: Job, plan: typeof planChange): Promise<PlannedChange> {
  return withMachineHeld((snapshot) =>
    naming(diskName, () => {
      const { disk } = snapshot.state.floppy.drives[drive];
      if (disk?.name !== diskName) throw new InputError(`it is no longer in drive ${drive}`);
      if (disk.writeProtected) throw new InputError('it is write-protected');
      const planned = plan(snapshot, drive, forPresentUser(change, snapshot));
      send({ type: 'diskEdit', ...planned.edit });
      return planned;
    }),
  );
}

const copyOf = (file: CpmFile): NewFile => ({ name: file.name, user: file.user, bytes: file.read(), like: file });

/** Deletions in a row share one Undo, since a double click makes two of them. */
function withEarlierDeletions({ drive, diskName, change }: Job, lost: CpmFile[]): CpmFile[] {
  const { job, files = [] } = lastLoss ?? {};
  const isOnShow = notices.peek().some(({ topic }) => topic === UNDO_TOPIC);
  const isOneRun = isOnShow && job?.drive === drive && job.diskName === diskName && !job.change.add && !change.add;
  return [...(isOneRun ? files.filter(({ name }) => !lost.some((file) => file.name === name)) : []), ...lost];
}

function report(job: Job, planned: PlannedChange): void {
  const { diskName, change, done } = job;
  dismiss(DISK_FILES_TOPIC);
  // Only an Undo adds copies of files, and its offer is now used up.
  if (change.add?.some(({ like }) => like)) dismiss(UNDO_TOPIC);
  const lost = withEarlierDeletions(job, planned.lost);
  if (lost.length === 0) {
    notify({ topic: DISK_FILES_TOPIC, tone: 'news', text: done });
    return;
  }
  lastLoss = { job, files: lost };
  const undo = (): Promise<void> =>
    carryOut({
      ...job,
      change: { add: lost.map(copyOf), force: true },
      done: `${diskName} has ${namesOf(lost)} back.`,
    });
  notify({
    topic: UNDO_TOPIC,
    tone: 'news',
    text: change.add
      ? `${done} That replaced the earlier ${namesOf(lost)}.`
      : `Deleted ${namesOf(lost)} from ${diskName}.`,
    actions: [{ text: 'Undo', run: undo }],
  });
}

async function restartWith(job: Job): Promise<void> {
  report(job, await make(job, planPlainChange));
  await bootDriveZero();
}

async function offerRestart(job: Job, why: string): Promise<void> {
  const { disk } = (await saveMachine()).snapshot.state.floppy.drives[0];
  const restart = {
    text: 'Do it, and boot again',
    hint: 'The machine as it is will be kept in Recent machines.',
    run: () => restartWith(job),
  };
  notify({
    topic: DISK_FILES_TOPIC,
    tone: 'warning',
    text: `${job.diskName} has not been changed: ${why}.`,
    actions: [{ text: 'Try again', run: () => carryOut(job) }, ...(disk && isBootable(disk) ? [restart] : [])],
  });
}

async function carryOut(job: Job): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return report(job, await make(job, planChange));
    } catch (error) {
      if (error instanceof UnknownCpm)
        return offerRestart(job, 'only CP/M 1.4 and 2.2 can be told of a change as they run');
      if (!(error instanceof BusyCpm)) throw error;
      if (!machineView.peek()?.panel.running)
        return offerRestart(job, 'CP/M has been stopped in the middle of something');
      if (tries === BUSY_TRIES) return offerRestart(job, 'CP/M is busy');
      await new Promise((resolve) => setTimeout(resolve, BUSY_PAUSE_MS));
    }
  }
}

const diskNameIn = (drive: number): string => machineView.peek()?.drives[drive].disk?.name ?? 'The disk';

function offerShorterNames(drive: number, files: InputFile[], misnamed: InputFile[]): void {
  const renamed = files.map(({ name, bytes }) => ({ name: shortenedName(name), bytes }));
  notify({
    topic: DISK_FILES_TOPIC,
    tone: 'warning',
    text: `CP/M's names have up to eight plain characters, and three after a dot, so it cannot take ${namesOf(misnamed)}.`,
    actions: [
      {
        text: misnamed.length > 1 ? 'Shorten the names' : `Call it ${shortenedName(misnamed[0].name)}`,
        run: () => putFiles(drive, renamed),
      },
    ],
  });
}

export async function putFiles(drive: number, files: InputFile[]): Promise<void> {
  const misnamed = files.filter(({ name }) => !cpmNameOf(name));
  if (misnamed.length > 0) return offerShorterNames(drive, files, misnamed);
  const diskName = diskNameIn(drive);
  const add = files.map(({ name, bytes }) => ({ name: nameOnDisk(name), user: 0, bytes: forCpm(name, bytes) }));
  shownDrive.value = drive;
  await carryOut({ drive, diskName, change: { add }, done: `Put ${namesOf(add)} on ${diskName}.` });
}

export function deleteFile(drive: number, file: FileOnDisk): Promise<void> {
  const diskName = diskNameIn(drive);
  return carryOut({
    drive,
    diskName,
    change: { remove: [file], force: true },
    done: `Deleted ${file.name} from ${diskName}.`,
  });
}

/** A copy, among the user's own sources. */
export async function editFile({ name, read }: Pick<FileOnDisk, 'name' | 'read'>): Promise<void> {
  const text = textFromCpm(name, read());
  if (text === undefined) throw new InputError(`${name} is not text.`);
  const [adopted] = await adoptSources([{ name, text }]);
  openSource.value = adopted.name;
  showPane('Editor');
}
