import { writeCassetteWav } from '../audio/write-wav.ts';
import { extensionOf, withExtension } from '../formats/recognise.ts';
import { writeSavedMachine } from '../formats/saved-machine.ts';
import { LONGEST_RECORDING_BYTES, recording } from '../machine/devices/recorder.ts';
import type { Machine } from '../machine/machine.ts';
import { reportFailure } from './exit-status.ts';
import { complaintOf } from './files.ts';
import { HeldFile } from './held-file.ts';
import { rescue } from './rescue.ts';
import { screenshotMaker } from './screenshot.ts';

export interface EndFileOptions {
  record?: string;
  save?: string;
  screenshot?: string;
}

function writeOrRescue(file: HeldFile, what: string, content: Uint8Array): void {
  const complaint = complaintOf(() => file.write(content));
  if (complaint) reportFailure(`${complaint.message}; ${what} ${rescue(file.path, content)}`);
}

/** What is too long to be sound is kept as bytes. */
function writeSound(file: HeldFile, bytes: Uint8Array): void {
  const complaint = complaintOf(() => writeOrRescue(file, 'the recording', writeCassetteWav(bytes)));
  if (complaint)
    reportFailure(
      `${file.path}: ${complaint.message}; the recording ${rescue(withExtension(file.path, 'tap'), bytes)}`,
    );
}

function writeRecording(file: HeldFile, machine: Machine): void {
  const bytes = recording(machine.state.cassette);
  if (bytes.length === 0) console.error(`${file.path}: warning: nothing was recorded, so the file was not written`);
  else if (extensionOf(file.path) === 'wav') writeSound(file, bytes);
  else writeOrRescue(file, 'the recording', bytes);
  if (bytes.length === LONGEST_RECORDING_BYTES)
    console.error(`${file.path}: warning: the cassette ran out after ${bytes.length.toLocaleString('en-US')} bytes`);
}

function writeMachine(file: HeldFile, machine: Machine): void {
  writeOrRescue(file, 'the machine', writeSavedMachine({ snapshot: machine.snapshot(), transcripts: [] }));
}

/** Claims the files now, since finding out at the end would be too late, and gives the step that writes each. */
export async function claimEndFiles(
  machine: Machine,
  { record, save, screenshot }: EndFileOptions,
  resumed?: string,
): Promise<(() => void)[]> {
  const contentOf = screenshot === undefined ? undefined : await screenshotMaker(screenshot);
  const writePicture = (file: HeldFile): void => {
    const complaint = complaintOf(() => contentOf && writeOrRescue(file, 'the picture', contentOf(machine.picture)));
    if (complaint) reportFailure(complaint.message);
  };
  const claim = (path: string | undefined, write: typeof writeMachine, updates?: string): (() => void)[] => {
    if (path === undefined) return [];
    const file = new HeldFile(path, { updates });
    return [() => write(file, machine)];
  };
  return [...claim(record, writeRecording), ...claim(save, writeMachine, resumed), ...claim(screenshot, writePicture)];
}
