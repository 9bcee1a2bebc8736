import type { JSX } from 'preact';
import { CHALLENGES } from '../../../challenges/challenges.ts';
import { beginChallenge, challenge, doneName } from '../../state/course/challenge.ts';
import { beginLesson, progress } from '../../state/course/course.ts';
import { LESSONS } from '../../state/course/lessons.ts';
import { preferences } from '../../state/preferences.ts';
import { showPrinted } from '../../state/printed.ts';
import { ChallengeView } from './challenge-view.tsx';
import { CourseView } from './course-view.tsx';
import './learn.css';

interface Choice {
  id: string;
  title: string;
  summary: string;
  begin(): unknown;
}

function Choices({ choices }: { choices: Choice[] }): JSX.Element {
  return (
    <ol class="lessons">
      {choices.map(({ id, title, summary, begin }, index) => (
        <li key={id}>
          <button type="button" onClick={begin}>
            <span class="lesson-number">{index + 1}</span>
            <span>
              <b>{title}</b> <span class="dim">{summary}</span>
            </span>
            {preferences.value.lessonsDone.includes(id) && <span class="good">Done</span>}
          </button>
        </li>
      ))}
    </ol>
  );
}

export function LearnPane(): JSX.Element {
  const underWay = progress.value ? (
    <CourseView {...progress.value} />
  ) : (
    challenge.value && <ChallengeView challenge={challenge.value} />
  );
  if (underWay) {
    return (
      <div class="course-room">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a small screen it scrolls, so it must take the keyboard */}
        <div class="course" tabIndex={0}>
          {underWay}
        </div>
      </div>
    );
  }
  return (
    <div class="learn-lists">
      <section>
        <h2 class="small-heading">Lessons, at the switches</h2>
        <Choices choices={LESSONS.map((lesson) => ({ ...lesson, begin: () => beginLesson(lesson) }))} />
      </section>
      <section>
        <h2 class="small-heading">Challenges: you write it, the machine judges it</h2>
        <Choices
          choices={CHALLENGES.map((each) => ({ ...each, id: doneName(each), begin: () => beginChallenge(each) }))}
        />
        <button type="button" class="quiet" onClick={() => showPrinted('A printed program', '')}>
          Have a program from a magazine or a manual? Paste it here
        </button>
      </section>
    </div>
  );
}
