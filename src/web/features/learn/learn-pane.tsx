import type { JSX, TargetedSubmitEvent } from 'preact';
import { useState } from 'preact/hooks';
import { readerTape } from '../../state/connection.ts';
import {
  beginLesson,
  finishTask,
  leaveCourse,
  type Progress,
  progress,
  seen,
  step,
} from '../../state/course/course.ts';
import { demonstrate, demonstrating, stopDemonstrating } from '../../state/course/demonstrate.ts';
import { LESSONS } from '../../state/course/lessons.ts';
import type { Course, Task } from '../../state/course/tasks.ts';
import { preferences } from '../../state/preferences.ts';
import { galleryShown, showPane } from '../../state/views.ts';
import { forDevice } from '../../ui/device.ts';
import { Strip } from '../../ui/tape-strip.tsx';
import { ListingView } from './listing-view.tsx';
import './learn.css';

function Question({ answer }: { answer: number }): JSX.Element {
  const [missed, setMissed] = useState(false);
  const check = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget).get('answer')).replace(/\s/g, '');
    if (/^[0-7]+$/.test(typed) && Number.parseInt(typed, 8) === answer) finishTask();
    else setMissed(true);
  };
  const sums = [6, 3, 0].map((shift) => [4, 2, 1].filter((worth) => (answer >> shift) & worth).join(' + ') || '0');
  return (
    <form class="row" onSubmit={check}>
      <input name="answer" class="mono" size={5} aria-label="Your answer" inputMode="numeric" autocomplete="off" />
      <button type="submit" class="primary">
        Check
      </button>
      {missed && (
        <span class="bad" role="alert">
          Not quite. From the left, the three groups are {sums.join(', then ')}.
        </span>
      )}
    </form>
  );
}

function TaskView({ task, heading }: { task: Task; heading: JSX.Element }): JSX.Element | null {
  const [now, machine] = [step.value, seen()];
  if (!now || !machine) return null;
  return (
    <>
      <div class="teach">
        {heading}
        <p>{forDevice(task.teach)}</p>
      </div>
      <div class="act">
        <div aria-live="polite">
          {now.slip && <p class="bad">{now.slip}</p>}
          <p class="instruction">{forDevice(now.say)}</p>
        </div>
        {task.answer && <Question answer={task.answer(machine)} />}
        <div class="row">
          {task.button && (
            <button type="button" class="primary" onClick={task.button.press}>
              {task.button.text}
            </button>
          )}
          {now.control && (
            <button type="button" onClick={() => demonstrating.value || demonstrate(false)}>
              Do this step for me
            </button>
          )}
          {now.control && task.listing && (
            <button type="button" onClick={() => (demonstrating.value ? stopDemonstrating() : demonstrate(true))}>
              {demonstrating.value ? 'Let me go on' : 'Do the rest'}
            </button>
          )}
        </div>
      </div>
      {task.shows === 'tape' && (
        <Strip
          bytes={readerTape.value}
          firstOffset={0}
          position={machine.view.reader.position}
          medium="paper"
          punching={false}
        />
      )}
      {task.listing && (
        <ListingView listing={task.listing} ram={machine.ram} filling={now.filling} radix={machine.radix} />
      )}
    </>
  );
}

function Closing({ course }: { course: Course }): JSX.Element {
  const next = course.id && LESSONS[LESSONS.findIndex(({ id }) => id === course.id) + 1];
  return (
    <div class="act">
      <p class="instruction finished" role="status">
        {course.closing}
      </p>
      <button
        type="button"
        class="primary"
        onClick={next ? () => beginLesson(next) : () => (galleryShown.value = true)}
      >
        {next ? `Next lesson: ${next.title}` : 'See the programs'}
      </button>
    </div>
  );
}

function CourseView({ course, taskIndex }: Progress): JSX.Element {
  const task = course.tasks[taskIndex];
  const leave = (): void => {
    leaveCourse();
    showPane('Learn');
  };
  const heading = (
    <div class="row">
      <h2>{course.title}</h2>
      {course.tasks.length > 1 && (
        <span class="dim">{task ? `${taskIndex + 1} of ${course.tasks.length}` : 'Done'}</span>
      )}
      <button type="button" class="quiet" onClick={leave}>
        All lessons
      </button>
    </div>
  );
  return (
    <div class="course-room">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: on a small screen it scrolls, so it must take the keyboard */}
      <div class="course" tabIndex={0}>
        {task ? (
          <TaskView key={taskIndex} task={task} heading={heading} />
        ) : (
          <>
            <div class="teach">{heading}</div>
            <Closing course={course} />
          </>
        )}
      </div>
    </div>
  );
}

export function LearnPane(): JSX.Element {
  if (progress.value) return <CourseView {...progress.value} />;
  return (
    <div class="pane-text">
      <p>Five short lessons at the switches, in any order. Each starts with a fresh machine.</p>
      <ol class="lessons">
        {LESSONS.map((lesson, index) => (
          <li key={lesson.id}>
            <button type="button" onClick={() => beginLesson(lesson)}>
              <span class="lesson-number">{index + 1}</span>
              <span>
                <b>{lesson.title}</b> <span class="dim">{lesson.summary}</span>
              </span>
              {preferences.value.lessonsDone.includes(lesson.id) && <span class="good">Done</span>}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
