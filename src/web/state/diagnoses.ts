// Says what the machine has worked out about a program, and why one cannot work.
import type { Diagnosis } from '../../diagnosis/diagnosis.ts';
import type { Guess } from '../../diagnosis/examiner.ts';
import type { Program } from '../../formats/program.ts';
import { addressText, inRadix } from '../../support/numbers.ts';
import { isOfThisLoad, onFrame } from './connection.ts';
import { type Loaded, loadedEntry, loadedProgram } from './launch.ts';
import { dismiss, type NoticeAction, notices, notify } from './notices.ts';
import { preferences } from './preferences.ts';
import { showPane } from './views.ts';

const GUESS_LINGER_MS = 12_000;

let guessesShown: Guess[] = [];

const nameOf = (program?: Loaded): string => program?.name ?? 'This program';
const hasBytes = (program?: Loaded): program is Program => program !== undefined && 'segments' in program;

const toMachinePane = (topic: string): NoticeAction => ({
  text: 'Open the Machine pane',
  run: () => {
    dismiss(topic);
    showPane('Machine');
  },
});

function sayGuesses(guesses: Guess[]): void {
  // One that comes hard on another's heels must not sweep it away unread.
  guessesShown = [...(notices.peek().some(({ topic }) => topic === 'guess') ? guessesShown : []), ...guesses];
  notify({
    topic: 'guess',
    tone: 'news',
    text: `${nameOf(loadedProgram.peek())}: ${guessesShown.map(({ text }) => text).join('; ')}.`,
    actions: [{ ...toMachinePane('guess'), hint: 'This was a guess, and can be overruled there.' }],
    lingerMs: GUESS_LINGER_MS,
  });
}

function sayDiagnosis({ cause, remedy, loadAt, needsSetup }: Diagnosis): void {
  const program = loadedProgram.peek();
  const { radix } = preferences.peek();
  const actions = needsSetup ? [toMachinePane('diagnosis')] : [];
  if (loadAt !== undefined && hasBytes(program)) {
    const run = async (): Promise<void> => (await import('./open-programs.ts')).runMoved(program, loadAt);
    actions.push({ text: `Load it at ${addressText(loadAt, radix)}`, run });
  }
  const text = `${nameOf(program)}: ${inRadix(cause, radix)}. ${remedy.page}.`;
  notify({ topic: 'diagnosis', tone: 'warning', text, actions });
}

export function sayDiagnoses(): void {
  onFrame((frame) => {
    if (!frame.news || !isOfThisLoad(frame) || loadedEntry.peek()) return;
    const { guesses, lack, diagnosis } = frame.news;
    if (guesses.length > 0) sayGuesses(guesses);
    if (lack) notify({ topic: 'lack', tone: 'warning', text: `${nameOf(loadedProgram.peek())}: ${lack}.` });
    if (diagnosis) sayDiagnosis(diagnosis);
  });
  loadedProgram.subscribe(() => {
    for (const topic of ['guess', 'lack', 'diagnosis']) dismiss(topic);
  });
}
