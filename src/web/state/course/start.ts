// The ways into the guide. Its code is fetched only when one is taken.
import type { Program } from '../../../formats/program.ts';
import { preferences } from '../preferences.ts';
import { showPane, startInView } from '../views.ts';

export async function toggleIn(program: Program): Promise<void> {
  (await import('./course.ts')).beginToggling(program);
}

export async function startNextLesson(): Promise<void> {
  const [{ beginLesson, progress, leaveCourse }, { LESSONS }] = await Promise.all([
    import('./course.ts'),
    import('./lessons.ts'),
  ]);
  const next = LESSONS.find(({ id }) => !preferences.value.lessonsDone.includes(id));
  const underWay = progress.value && progress.value.taskIndex < progress.value.course.tasks.length;
  if (underWay) startInView('panel');
  else if (next) beginLesson(next);
  else {
    leaveCourse();
    showPane('Learn');
  }
}
