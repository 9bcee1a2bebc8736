// The lesson or toggling guide that is under way. It goes on whichever pane is open.

import { batch, effect, signal, untracked } from '@preact/signals';
import type { Program } from '../../formats/program.ts';
import { prompt } from '../caption/prompt.ts';
import { launch, loadedProgram, planLaunch } from '../files/launch.tsx';
import { memory, send, view, watchMemory } from '../link.ts';
import { frontPanel } from '../panel/panel-host.tsx';
import { prefer, preferences } from '../storage/preferences.ts';
import type { Seen, Step } from './guide.ts';
import type { Lesson } from './lessons.ts';
import { blankFor, type Course, toggleInTask } from './tasks.ts';

export interface Progress {
  course: Course;
  /** Past the last task once the course is finished. */
  taskIndex: number;
}

export const progress = signal<Progress | undefined>(undefined);
export const step = signal<Step | undefined>(undefined);

let stopWatching = (): void => {};

export function seen(): Seen | undefined {
  return view.value && memory.value && { view: view.value, ram: memory.value };
}

export function leaveCourse(): void {
  stopWatching();
  stopWatching = () => {};
  batch(() => {
    progress.value = undefined;
    step.value = undefined;
  });
}

export function finishTask(): void {
  const now = progress.peek();
  if (!now) return;
  const { id, tasks } = now.course;
  batch(() => {
    step.value = undefined;
    progress.value = { ...now, taskIndex: now.taskIndex + 1 };
  });
  const { lessonsDone } = preferences.peek();
  if (id && now.taskIndex + 1 === tasks.length && !lessonsDone.includes(id))
    prefer({ lessonsDone: [...lessonsDone, id] });
}

function begin(course: Course): void {
  // What a lesson had the user deposit is no work of their own, to be offered back.
  const followsLesson = progress.peek()?.course.id !== undefined;
  leaveCourse();
  send({ type: 'toggles', value: 0 });
  launch(course.loadout, course.program, !followsLesson);
  stopWatching = watchMemory();
  progress.value = { course, taskIndex: 0 };
}

export function beginLesson({ id, title, build }: Lesson): void {
  begin({ id, title, ...build() });
}

export function beginToggling(program: Program): void {
  const loadout = { ...planLaunch(program), sense: program.wishes.sense };
  const tasks = [toggleInTask('Follow the marks on the panel. Each deposit is checked.', loadout)];
  begin({
    title: `Toggling in ${program.name}`,
    program,
    loadout: blankFor(loadout),
    tasks,
    closing: 'It is running, and you put every byte there.',
  });
}

effect(() => {
  const now = progress.value;
  const machine = seen();
  if (now && loadedProgram.value !== now.course.program) return untracked(leaveCourse);
  const task = now?.course.tasks[now.taskIndex];
  if (!task || !machine) return;
  if (task.done(machine, step.peek())) finishTask();
  else step.value = task.step(machine);
});

effect(() => {
  const { toggles, control, holdingStop } = step.value ?? {};
  const { toggles: present = 0, stopHeld } = view.value?.panel ?? {};
  const wrong = toggles ? (present ^ toggles.value) & toggles.mask : 0;
  prompt.value = step.value && [step.value.slip, step.value.say].filter(Boolean).join(' ');
  frontPanel().mark({ toggles: wrong, control: wrong ? undefined : holdingStop && !stopHeld ? 'stop' : control });
});
