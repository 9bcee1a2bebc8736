// The lesson or toggling guide that is under way. It goes on whichever pane is open.

import { batch, effect, signal, untracked } from '@preact/signals';
import type { Program } from '../../../formats/program.ts';
import type { Loadout } from '../../../machine/inputs.ts';
import { titleOf } from '../../../shelf/shelf.ts';
import { machineView, memory, send, watchMemory } from '../connection.ts';
import { type Loaded, launch, loadedProgram, planLaunch } from '../launch.ts';
import { courseShows, dataConcealed, panelFocusRequests, panelMarks } from '../panel.ts';
import { markDone } from '../preferences.ts';
import { panelRadix } from '../radix.ts';
import type { CoursePlace } from '../storage/formats.ts';
import { challengeId, coursePlace } from '../surroundings.ts';
import { openPane } from '../views.ts';
import type { Listing, Seen, Step } from './guide.ts';
import { LESSONS, type Lesson } from './lessons.ts';
import { blankFor, type Course, toggleInTask } from './tasks.ts';

export interface Progress {
  course: Course;
  /** Past the last task once the course is finished. */
  taskIndex: number;
}

export const progress = signal<Progress | undefined>(undefined);
export const step = signal<Step | undefined>(undefined);

let stopWatching = (): void => {};
/** What was loaded for the course. Loading anything else leaves it. */
let loadedForCourse: Loaded | undefined;
/** The last place that this file stored, as against one that came back with a machine. */
let ownPlace: CoursePlace | undefined;

export function seen(): Seen | undefined {
  return machineView.value && memory.value && { view: machineView.value, ram: memory.value, radix: panelRadix.value };
}

function showProgress(now: Progress | undefined): void {
  batch(() => {
    step.value = undefined;
    progress.value = now;
    const task = now?.course.tasks[now.taskIndex];
    dataConcealed.value = task?.question?.concealsData ?? false;
    courseShows.value = task && (task.shows ?? 'nothing');
    // A place that has just come back with another machine is not this course's to clear.
    if (now || coursePlace.peek() === ownPlace)
      coursePlace.value = ownPlace = now && { ...now.course.origin, taskIndex: now.taskIndex };
  });
}

export function leaveCourse(): void {
  stopWatching();
  stopWatching = () => {};
  showProgress(undefined);
}

export function finishTask(): void {
  const now = progress.peek();
  if (!now) return;
  const { id, tasks } = now.course;
  showProgress({ ...now, taskIndex: now.taskIndex + 1 });
  if (id && now.taskIndex + 1 === tasks.length) markDone(id);
}

function follow(course: Course, taskIndex: number): void {
  stopWatching();
  stopWatching = watchMemory();
  loadedForCourse = loadedProgram.peek();
  showProgress({ course, taskIndex: Math.min(taskIndex, course.tasks.length) });
}

function begin(course: Course, program: Program, loadout: Loadout): void {
  leaveCourse();
  challengeId.value = undefined;
  launch(loadout, program, 'panel');
  openPane('Learn');
  send({ type: 'toggles', value: 0 });
  follow(course, 0);
  panelFocusRequests.value++;
}

function lessonCourse({ id, title, build }: Lesson, resumedOn?: string): Course & ReturnType<Lesson['build']> {
  return { id, title, origin: { lesson: id }, ...build(resumedOn) };
}

function togglingCourse(title: string, { segments, start, sense }: Listing): Course {
  const listing = { segments, start, sense };
  return {
    title,
    origin: { title, listing },
    tasks: [toggleInTask('', listing)],
    closing: 'It is running, and you put every byte there.',
  };
}

export function beginLesson(lesson: Lesson): void {
  const course = lessonCourse(lesson);
  begin(course, course.program, course.loadout);
}

export function beginToggling(program: Program): void {
  const loadout = { ...planLaunch(program), sense: program.wishes.sense };
  begin(togglingCourse(`Toggling in ${titleOf(program.name)}`, loadout), program, blankFor(loadout));
}

/** Takes up the course that has come back with a stored machine, if one has. */
export function resumeCourse(): void {
  const place = coursePlace.peek();
  if (!place || place === ownPlace) return;
  if ('listing' in place) follow(togglingCourse(place.title, place.listing), place.taskIndex);
  else {
    const lesson = LESSONS.find(({ id }) => id === place.lesson);
    if (lesson) follow(lessonCourse(lesson, loadedProgram.peek()?.name), place.taskIndex);
  }
}

effect(() => {
  const now = progress.value;
  const machine = seen();
  if (now && loadedProgram.value !== loadedForCourse) return untracked(leaveCourse);
  const task = now?.course.tasks[now.taskIndex];
  if (!task || !machine) return;
  if (task.done(machine, step.peek())) finishTask();
  else step.value = task.step(machine);
});

effect(() => {
  const { toggles, control, holdingStop } = step.value ?? {};
  const { toggles: present = 0, stopHeld } = machineView.value?.panel ?? {};
  const wrong = toggles ? (present ^ toggles.value) & toggles.mask : 0;
  panelMarks.value = {
    toggles: wrong,
    control: wrong ? undefined : holdingStop && !stopHeld ? 'stop' : control,
    afterNumber: toggles && control,
  };
});
