import type { JSX, TargetedSubmitEvent } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { parseShownNumber, type Radix } from '../../../support/numbers.ts';
import { readerTape } from '../../state/connection.ts';
import { beginLesson, finishTask, leaveCourse, type Progress, seen, step } from '../../state/course/course.ts';
import { demonstrate, demonstrating, stopDemonstrating } from '../../state/course/demonstrate.ts';
import type { Seen, Step } from '../../state/course/guide.ts';
import { LESSONS } from '../../state/course/lessons.ts';
import { type ListingRow, nameOfRow, partOfRow, rowsOf, wordsOfRow } from '../../state/course/listing.ts';
import type { Course, Question, Task } from '../../state/course/tasks.ts';
import { togglingSheet } from '../../state/printed.ts';
import { galleryShown, showPane } from '../../state/views.ts';
import { forDevice, isTouch } from '../../ui/device.ts';
import { Strip } from '../../ui/tape-strip.tsx';
import { ListingView } from './listing-view.tsx';

function AnswerBox({ question, machine }: { question: Question; machine: Seen }): JSX.Element {
  const [missed, setMissed] = useState(false);
  const answer = question.answer(machine);
  const check = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget).get('answer')).trim();
    if ([typed, typed.replace(/\s/g, '')].some((text) => parseShownNumber(text, 'octal') === answer)) finishTask();
    else setMissed(true);
  };
  return (
    <form class="row answer" onSubmit={check}>
      <input name="answer" class="mono" size={5} aria-label="Your answer" inputMode="numeric" autocomplete="off" />
      <button type="submit" class="primary">
        Check
      </button>
      {missed && (
        <span class="bad" role="alert">
          Not quite. {question.hint(answer)}
        </span>
      )}
    </form>
  );
}

function Explanation({ row, at, radix }: { row: ListingRow; at: number; radix: Radix }): JSX.Element {
  return (
    <p>
      <b class="mono">{nameOfRow(row, radix)}</b> {wordsOfRow(row, radix)} <span class="dim">{partOfRow(row, at)}</span>
    </p>
  );
}

function Helpers({ task, now }: { task: Task; now: Step }): JSX.Element {
  return (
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
      {task.listing && now.typed && !isTouch.value && (
        <span class="dim shortcut">
          Quicker: type <kbd>{now.typed}</kbd> <kbd>Enter</kbd>
        </span>
      )}
    </div>
  );
}

function TaskView({ task, heading }: { task: Task; heading: JSX.Element }): JSX.Element | null {
  const [now, machine] = [step.value, seen()];
  const rows = useMemo(() => rowsOf(task.listing?.segments ?? []), [task]);
  if (!now || !machine) return null;
  const { filling } = now;
  const present = rows.findLastIndex(({ address }) => address <= (filling ?? 0));
  return (
    <>
      <div class="teach">
        {heading}
        {task.teach && <p>{forDevice(task.teach)}</p>}
        {filling !== undefined && <Explanation row={rows[present]} at={filling} radix={machine.radix} />}
      </div>
      <div class="act">
        <div aria-live="polite">
          {now.slip && <p class="bad">{now.slip}</p>}
          <p class="instruction">{forDevice(now.say)}</p>
        </div>
        {task.question && <AnswerBox question={task.question} machine={machine} />}
        <Helpers task={task} now={now} />
      </div>
      {task.shows === 'tape' && (
        <Strip bytes={readerTape.value} firstOffset={0} position={machine.view.reader.position} punching={false} />
      )}
      {task.listing && (
        <ListingView
          rows={rows}
          present={Math.max(0, present)}
          ram={machine.ram}
          filling={filling}
          radix={machine.radix}
        />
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
        onClick={next ? () => beginLesson(next) : course.id ? leave : () => (galleryShown.value = true)}
      >
        {next ? `Next lesson: ${next.title}` : course.id ? 'See the challenges' : 'See the programs'}
      </button>
    </div>
  );
}

function leave(): void {
  leaveCourse();
  showPane('Learn');
}

export function CourseView({ course, taskIndex }: Progress): JSX.Element {
  const { title, tasks, origin } = course;
  const task = tasks[taskIndex];
  const heading = (
    <div class="row">
      <h2>{title}</h2>
      {tasks.length > 1 && <span class="dim">{task ? `${taskIndex + 1} of ${tasks.length}` : 'Done'}</span>}
      {'listing' in origin && (
        <button type="button" class="quiet" onClick={() => (togglingSheet.value = origin)}>
          Toggling sheet
        </button>
      )}
      <button type="button" class="quiet" onClick={leave}>
        All lessons
      </button>
    </div>
  );
  if (task) return <TaskView key={taskIndex} task={task} heading={heading} />;
  return (
    <>
      <div class="teach">{heading}</div>
      <Closing course={course} />
    </>
  );
}
