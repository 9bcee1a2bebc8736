import { expect, test } from 'vitest';
import { CHALLENGES } from '../../../src/challenges/challenges.ts';
import { loadoutFor } from '../../../src/formats/loadout.ts';
import { shelfProgram } from '../../../src/shelf/shelf.ts';
import { countOnes } from '../../../src/support/bytes.ts';
import { newBrowser, openTab } from './tab.ts';

/** Works the panel, and counts each switch that is moved. */
function handsOn(tab) {
  const hands = {
    actions: 0,
    async work(control, value, mask = 0xffff) {
      const { toggles } = tab.machineView.value.panel;
      const wanted = value === undefined ? toggles : (toggles & ~mask) | value;
      hands.actions += countOnes(toggles ^ wanted) + 1;
      tab.setToggles(wanted);
      const controls = [control].flat();
      for (const each of controls) tab.holdControl(each, true);
      for (const each of controls.reverse()) tab.holdControl(each, false);
      await tab.settled();
    },
  };
  return hands;
}

/** What a learner must work out, where the lesson does not say. */
const THINKING = {
  'Put the octal number 052': [['deposit', 0o52]],
  'Change one byte': [['examine', 1], ['deposit', 0o11], ['reset'], ['run']],
  'Look at the address that STA': [['examine', 0o201]],
};
const ANSWERS = { lamps: [0o123, 0o306], add: [0o10], cycles: [0o200], tape: [0o302], interrupt: [0o70] };

test.each(Object.keys(ANSWERS))('the lesson %s asks for thought, and is finished in under 60 actions', async (id) => {
  const tab = await openTab();
  const hands = handsOn(tab);
  const answers = [];
  tab.beginLesson(tab.LESSONS.find((lesson) => lesson.id === id));
  while (!tab.preferences.value.lessonsDone.includes(id)) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    const { course, taskIndex } = tab.progress.value;
    const [task, step] = [course.tasks[taskIndex], tab.step.value];
    if (!task || !step) continue;
    const thought = Object.entries(THINKING).find(([start]) => step.say.startsWith(start))?.[1];
    if (task.question) {
      answers.push(task.question.answer(tab.seen()));
      expect(`${task.teach} ${step.say}`).not.toContain(answers.at(-1).toString(8).padStart(3, '0'));
      tab.finishTask();
    } else if (task.button) {
      hands.actions++;
      task.button.press();
      await tab.soon(() => tab.progress.value.taskIndex).not.toBe(taskIndex);
    } else if (thought) {
      for (const move of thought) await hands.work(...move);
      await tab.soon(() => tab.progress.value.taskIndex).not.toBe(taskIndex);
    } else if (step.control)
      await hands.work(
        step.holdingStop ? ['stop', step.control] : step.control,
        step.toggles?.value,
        step.toggles?.mask,
      );
    expect(hands.actions).toBeLessThan(60);
  }
  expect(answers).toEqual(ANSWERS[id]);
});

test('the guide takes a program of thousands of bytes, and can put the rest in by itself', async () => {
  const tab = await openTab();
  const { setTimeout: wait } = globalThis;
  globalThis.setTimeout = (work, ms, ...rest) => wait(work, ms / 50, ...rest);
  tab.beginToggling(shelfProgram('monitor'));
  await tab.soon(() => tab.step.value).toBeDefined();
  await tab.demonstrate(true);
  await tab.screen().toContain('>');
});

test('a challenge is judged from the switches, and lasts through a reload but not through another program', async () => {
  const browser = newBrowser();
  const first = await openTab(browser);
  first.keepDesk();
  await first.beginChallenge(CHALLENGES[0]);
  await first.settled();
  const hands = handsOn(first);
  for (const [index, byte] of [0o333, 0o377, 0o062, 0o200, 0, 0o166].entries())
    await hands.work(index ? 'depositNext' : 'deposit', byte);
  await first.saveDesk();
  const tab = await openTab(browser);
  await tab.restoreDesk(true);
  await tab.judgeAttempt(tab.challenge.value);
  expect([tab.verdict.value.failure, tab.preferences.value.lessonsDone]).toEqual([
    undefined,
    ['challenge:copy-switches'],
  ]);
  tab.runBundled('echo');
  expect(tab.challenge.value).toBeUndefined();
});

test("a stored machine goes on with the tape lesson by its own tape's bootstrap", async () => {
  const tab = await openTab();
  const program = tab.onTape(shelfProgram('welcome'));
  const loadout = loadoutFor(program, { reader: 'sio' });
  tab.launch(loadout, program);
  tab.coursePlace.value = { lesson: 'tape', taskIndex: 1 };
  tab.resumeCourse();
  expect(tab.progress.value.course.tasks[1].listing.segments).toEqual(loadout.segments);
  tab.beginLesson(tab.LESSONS.find(({ id }) => id === 'tape'));
  expect(tab.loadedProgram.value.name).toBe('bigbasic.tap');
});
