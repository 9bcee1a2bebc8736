import type { JSX } from 'preact';
import type { Challenge } from '../../../challenges/challenge.ts';
import { CHALLENGES } from '../../../challenges/challenges.ts';
import { inRadix } from '../../../support/numbers.ts';
import {
  beginChallenge,
  hintsShown,
  judgeAttempt,
  leaveChallenge,
  openItsFile,
  showSolution,
  verdict,
} from '../../state/course/challenge.ts';
import { attempt } from '../../state/notices.ts';
import { preferences } from '../../state/preferences.ts';
import { currentView } from '../../state/views.ts';

function Response({ challenge }: { challenge: Challenge }): JSX.Element | null {
  const said = verdict.value;
  if (said?.failure) {
    return (
      <p class="instruction failed">
        Trial {said.failure.trial} of {said.trials} failed. {said.failure.text}
      </p>
    );
  }
  if (said) return <p class="instruction finished">{`${said.judged} passed all ${said.trials} trials.`}</p>;
  const shown = hintsShown.value;
  return shown > 0 ? (
    <p class="instruction">{`Hint ${shown} of ${challenge.hints.length}. ${challenge.hints[shown - 1]}`}</p>
  ) : null;
}

export function ChallengeView({ challenge }: { challenge: Challenge }): JSX.Element {
  const next = CHALLENGES[CHALLENGES.indexOf(challenge) + 1];
  const passed = verdict.value && !verdict.value.failure;
  const button = (text: string, work: () => unknown, kind = ''): JSX.Element => (
    <button key={text} type="button" class={kind} onClick={() => attempt(work)}>
      {text}
    </button>
  );
  const hint = (): void => {
    hintsShown.value = (hintsShown.value % challenge.hints.length) + 1;
    verdict.value = undefined;
  };
  return (
    <>
      <div class="teach">
        <div class="row">
          <h2>{challenge.title}</h2>
          {button('All lessons', leaveChallenge, 'quiet')}
        </div>
        <p>{inRadix(challenge.task, preferences.value.radix)}</p>
      </div>
      <div class="act">
        <div role="status">
          <Response challenge={challenge} />
        </div>
        <div class="row">
          {passed && next && button(`Next: ${next.title}`, () => beginChallenge(next), 'primary')}
          {button('Judge it', () => judgeAttempt(challenge), passed ? '' : 'primary')}
          {!passed && button('Hint', hint)}
          {(passed || hintsShown.value === challenge.hints.length) && button('Solution', () => showSolution(challenge))}
          {currentView.value !== 'code' && !passed && button('Use the editor', () => openItsFile(challenge), 'quiet')}
        </div>
      </div>
    </>
  );
}
