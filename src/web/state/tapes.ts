// Putting tapes on the reader, and the three ways to boot one.

import { signal } from '@preact/signals';
import { damageWarnings } from '../../formats/cassette.ts';
import { type Program, readTape } from '../../formats/program.ts';
import { punchTape } from '../../formats/punch-tape.ts';
import { tapeOf } from '../../formats/reader-tape.ts';
import { type InputFile, withExtension } from '../../formats/recognise.ts';
import type { SerialBoard } from '../../machine/constants.ts';
import type { ReaderSettings } from '../../machine/devices/reader.ts';
import { entryNamed } from '../../shelf/shelf.ts';
import { machineView, onFrame, send } from './connection.ts';
import { handLoad } from './hand-load.ts';
import { focusTerminal } from './keyboard.ts';
import { launch, loadedProgram, planLaunch } from './launch.ts';
import { dismiss, type NoticeAction, notify } from './notices.ts';
import { drawsOnScreen, moveOnToView, showPane, type View } from './views.ts';

export type Way = 'At once' | 'As in 1975' | 'By hand';
const WAYS: Record<Way, string> = {
  'At once': 'The real bootstrap, at full speed',
  'As in 1975': 'Ten characters a second, or thirty from cassette',
  'By hand': 'You toggle the bootstrap in',
};

export const deck = signal<'reader' | 'punch' | 'cassette'>('reader');

/** The program whose tape is being watched as it loads. */
let watched: Program | undefined;

const ownView = (program: Program): View | undefined =>
  entryNamed(program.name)?.view ?? (drawsOnScreen(program) ? 'play' : undefined);

onFrame(({ view: { reader } }, current) => {
  if (!watched?.tape || !current || reader.position < watched.tape.endOffset) return;
  if (loadedProgram.peek() === watched && moveOnToView(ownView(watched) ?? 'desk')) focusTerminal();
  watched = undefined;
});

/** Takes up a load by hand that has come back with its machine. */
export function resumeHandLoad({ name, tape: bytes, board }: ReaderSettings, woundTo: number): void {
  const program = readTape({ name, bytes });
  handLoad.value = { program, plan: planLaunch(program, { reader: board }), woundTo };
}

function sayWarnings(warnings: string[]): void {
  if (warnings.length > 0) notify({ topic: 'tape', tone: 'warning', text: warnings.join('\n') });
  else dismiss('tape');
}

function showReader(): void {
  deck.value = 'reader';
  showPane('Tape');
}

export function thread(
  name: string,
  tape: Uint8Array,
  board: SerialBoard = machineView.value?.terminal.board ?? '2sio',
  running = false,
): void {
  handLoad.value = undefined;
  dismiss('opened');
  dismiss('refusal');
  send({ type: 'reader', settings: { name, tape, board, running, position: 0, realTime: false, stopAt: null } });
  showReader();
}

/** A recording goes to the cassette board, unless another is named. */
export function threadFile(file: InputFile, board?: SerialBoard, running?: boolean): void {
  thread(file.name, tapeOf(file), board ?? (file.recording && 'acr'), running);
  sayWarnings(damageWarnings(file));
}

/** A program as it comes back off a tape of our own punching. */
export function onTape(program: Program): Program {
  return {
    ...readTape({ name: withExtension(program.name, 'tap'), bytes: punchTape(program) }),
    assembly: program.assembly,
  };
}

export function bootTape(program: Program, way: Way, reader?: SerialBoard): void {
  const plan = planLaunch(program, { reader });
  const realTime = way !== 'At once';
  const byHand = way === 'By hand';
  const settings = { ...plan.reader, realTime, running: !byHand };
  launch(
    byHand ? { ...plan, segments: [], sense: 0, stopped: true, reader: settings } : { ...plan, reader: settings },
    program,
    // A game's view would only hide a tape that is there to be watched.
    realTime ? 'desk' : (ownView(program) ?? 'desk'),
  );
  watched = realTime ? program : undefined;
  handLoad.value = byHand ? { program, plan, woundTo: plan.reader?.position ?? 0 } : undefined;
  sayWarnings(program.warnings);
  if (realTime) showReader();
  else {
    const protection =
      plan.protect === undefined ? '' : ' The top 4K is protected, so that it can find the end of memory.';
    notify({
      topic: 'opened',
      tone: 'news',
      text: `${program.name} boots at once, through its real bootstrap.${protection} Or load it:`,
      actions: waysToBoot(program).slice(1),
    });
  }
}

export function waysToBoot(program: Program, reader?: SerialBoard): NoticeAction[] {
  return (Object.keys(WAYS) as Way[]).map((way) => ({
    text: way,
    hint: WAYS[way],
    run: () => bootTape(program, way, reader),
  }));
}
