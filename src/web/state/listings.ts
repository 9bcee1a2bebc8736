// BASIC listings, into the machine and out of it.
import { keysToRun, listingIn } from '../../diagnosis/basic-trials.ts';
import type { BasicListing } from '../../formats/basic-listing.ts';
import type { InputFile } from '../../formats/recognise.ts';
import type { SavedMachine } from '../../formats/saved-machine.ts';
import { onBigBasic } from '../../shelf/shelf.ts';
import { asciiBytes, asciiText, NO_BYTES } from '../../support/bytes.ts';
import { baseName } from '../../support/cpm-files.ts';
import { InputError } from '../../support/input-error.ts';
import { holdMachine, saveMachine, send } from './connection.ts';
import { focusTerminal } from './keyboard.ts';
import { launch, loadedProgram, planLaunch, reopen } from './launch.ts';
import { dismiss, notify } from './notices.ts';
import { startInView } from './views.ts';

const LAST_PRINTED_BYTES = 80;

function keysFor({ text }: BasicListing, { snapshot, transcripts }: SavedMachine): Uint8Array | undefined {
  const lastPrinted = asciiText((transcripts[0] ?? NO_BYTES).subarray(-LAST_PRINTED_BYTES)).replaceAll('\0', '');
  return keysToRun(snapshot, text, lastPrinted);
}

function sayWarnings({ warnings }: BasicListing): void {
  if (warnings.length > 0) notify({ topic: 'opened', tone: 'warning', text: warnings.join('\n') });
}

function runOnBigBasic(listing: BasicListing): void {
  const program = onBigBasic(listing);
  launch(planLaunch(program), program, 'play');
  sayWarnings(listing);
}

/** The machine may have changed since the offer, so it is tried again. */
async function typeIn(listing: BasicListing): Promise<void> {
  const { saved, worked } = await holdMachine('shown');
  const bytes = keysFor(listing, saved);
  if (!bytes) throw new InputError(`No BASIC is running now, so ${listing.name} has not been typed in.`);
  // NEW is about to wipe its program. Opening the machine afresh leaves a copy in Recent machines.
  if (worked) reopen(saved, true);
  dismiss('opened');
  send({ type: 'cancelPaste' });
  send({ type: 'paste', bytes });
  startInView('play');
  focusTerminal();
  sayWarnings(listing);
}

/** `cameWithProgram` says that the machine has just been given something else that was opened with it. */
export async function openListing(listing: BasicListing, cameWithProgram: boolean): Promise<void> {
  const isBasic = keysFor(listing, await saveMachine()) !== undefined;
  if (isBasic && cameWithProgram) return typeIn(listing);
  if (!isBasic && !cameWithProgram) return runOnBigBasic(listing);
  const afresh = { text: 'Run it on Big BASIC', run: () => runOnBigBasic(listing) };
  notify({
    topic: 'opened',
    tone: isBasic ? 'news' : 'warning',
    text: isBasic
      ? `A BASIC is running. Should ${listing.name} take the place of its program?`
      : `${loadedProgram.peek()?.name ?? 'The machine'} does not answer as a BASIC would, so ${listing.name} has not been typed in.`,
    actions: isBasic ? [{ text: 'Type it in', run: () => typeIn(listing) }, afresh] : [afresh],
  });
}

/** The program that BASIC holds, even while it runs. */
export async function listingInMemory(): Promise<InputFile> {
  const { snapshot } = await saveMachine();
  // A machine that has been stopped at the panel still holds its program.
  const text = listingIn({
    ...snapshot,
    state: { ...snapshot.state, panel: { ...snapshot.state.panel, running: true } },
  });
  if (text === undefined) throw new InputError('No BASIC answers, so there is no listing to save.');
  if (text === '') throw new InputError('BASIC has no program in it yet. Type some numbered lines first.');
  const name = baseName(loadedProgram.peek()?.name ?? '');
  return { name: /\.bas$/i.test(name) ? name : 'program.bas', bytes: asciiBytes(text) };
}
