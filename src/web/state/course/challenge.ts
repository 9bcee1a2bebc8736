// The challenge that is being tried: its file, its hints and its verdict.
import { batch, computed, signal } from '@preact/signals';
import { assemble } from '../../../assembler/assemble.ts';
import type { Challenge } from '../../../challenges/challenge.ts';
import { CHALLENGES, sourceFor } from '../../../challenges/challenges.ts';
import { judge, type Verdict } from '../../../challenges/judge.ts';
import { loadoutFor } from '../../../formats/loadout.ts';
import { programFromAssembly } from '../../../formats/program.ts';
import type { Segment } from '../../../machine/memory.ts';
import { assembleOwn } from '../assembling.ts';
import { saveMachine } from '../connection.ts';
import { launch } from '../launch.ts';
import { markDone, preferences } from '../preferences.ts';
import { adoptSources, openSource, sourceNamed, sourcesRead, writeSource } from '../sources.ts';
import { challengeId } from '../surroundings.ts';
import { currentView, openPane, showPane } from '../views.ts';

export const challenge = computed<Challenge | undefined>(() => CHALLENGES.find(({ id }) => id === challengeId.value));
export const hintsShown = signal<number>(0);
export const verdict = signal<(Verdict & { judged: string }) | undefined>(undefined);

export const doneName = ({ id }: Challenge): string => `challenge:${id}`;

challengeId.subscribe(() => {
  hintsShown.value = 0;
  verdict.value = undefined;
});

/** The learner's file is made once, and is theirs from then on. */
export async function openItsFile(chosen: Challenge): Promise<void> {
  await sourcesRead;
  const name = `${chosen.id}-challenge.asm`;
  if (!sourceNamed(name)) writeSource(name, sourceFor(chosen));
  openSource.value = name;
  showPane('Editor');
}

/** The first is short enough for the switches. The rest start in the editor, and can be toggled in all the same. */
export async function beginChallenge(chosen: Challenge): Promise<void> {
  const program = programFromAssembly(chosen.title, assemble(sourceFor(chosen)));
  batch(() => {
    launch({ ...loadoutFor(program), sense: 0, stopped: true }, program, 'panel');
    openPane('Learn');
    challengeId.value = chosen.id;
  });
  if (chosen.id !== CHALLENGES[0].id) await openItsFile(chosen);
}

export function leaveChallenge(): void {
  challengeId.value = undefined;
  showPane('Learn');
}

export async function showSolution(chosen: Challenge): Promise<void> {
  const [{ name }] = await adoptSources([
    { name: `${chosen.id}-solution.asm`, text: sourceFor(chosen, chosen.solution) },
  ]);
  openSource.value = name;
  showPane('Editor');
}

/** The open file in the code view, and anywhere else what is in memory. The learner's own machine is not disturbed. */
export async function judgeAttempt(chosen: Challenge): Promise<void> {
  const file = currentView.peek() === 'code' ? openSource.peek() : null;
  verdict.value = undefined;
  const program: Segment[] = file
    ? assembleOwn(file).segments
    : [{ address: 0, bytes: (await saveMachine()).snapshot.ram }];
  verdict.value = { ...judge(chosen, program, preferences.peek().radix), judged: file ?? 'The program in memory' };
  if (!verdict.value.failure) markDone(doneName(chosen));
}
