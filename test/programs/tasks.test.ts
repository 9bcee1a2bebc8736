import { expect, test } from 'vitest';
import { play } from './play.ts';

const CORNERS = [
  [3, 1],
  [3, 41],
  [13, 1],
  [13, 41],
];
const started = (wishes = {}) => play('tasks', wishes).seconds(1.5);

async function frames(program) {
  const screen = await program.screen();
  return CORNERS.map(([top, left]) => ({
    heading: screen[top].slice(left, left + 38),
    inside: screen
      .slice(top + 1, top + 8)
      .map((row) => row.slice(left + 1, left + 37))
      .join('\n'),
  }));
}

/** The numbers of the tasks whose frames change in the next half second. */
async function advancing(program) {
  const before = await frames(program);
  const after = await frames(program.seconds(0.5));
  return after.flatMap(({ inside }, task) => (inside === before[task].inside ? [] : task + 1)).join('');
}

test('all four tasks advance, each inside its own frame', async () => {
  const program = started();
  expect(await advancing(program)).toBe('1234');
  const outside = async () => (await program.screen()).map((row) => row.replace(/│.{36}│/g, '││'));
  const before = await outside();
  program.seconds(20).type('1234').seconds(0.3);
  const [counter, primes, ball, marquee] = (await frames(program)).map(({ inside }) => inside.trim());
  expect(counter).toMatch(/^\d{6}$/);
  expect(primes).toMatch(/^[\d\s]+$/);
  expect(ball).toBe('O');
  expect('Four programs, four stacks, one 8080 ... and none of them knows about the others ... '.repeat(2)).toContain(
    marquee,
  );
  program.type('1234').seconds(0.3);
  expect(await outside()).toEqual(before);
});

test.each(['1', '2', '3', '4'])('key %s stops its task and starts it again', async (key) => {
  const program = started().type(key).seconds(0.2);
  const heading = async () => (await frames(program))[Number(key) - 1].heading;
  expect(await heading()).toContain('stopped');
  expect(await advancing(program)).toBe('1234'.replace(key, ''));
  expect(await advancing(program.type(key))).toBe('1234');
  expect(await heading()).toContain('running');
});

test('other keys do nothing', async () => {
  expect(await advancing(started().type('05a\r').seconds(0.2))).toBe('1234');
});

test('a task goes faster alone', async () => {
  const count = async (program) => Number((await frames(program))[0].inside);
  const shared = await count(started().seconds(3));
  expect(await count(started().type('234').seconds(3))).toBeGreaterThan(2 * shared);
});

test('with every task stopped, the machine rests until a key comes', async () => {
  const program = started().type('1234').seconds(0.3);
  expect(program.activity).toBe('waiting');
  expect(await advancing(program.type('3'))).toBe('3');
});

test('RESET starts it afresh', async () => {
  const program = started().type('12').seconds(0.3).press('reset').seconds(1.5);
  expect(await advancing(program)).toBe('1234');
});

test('no task runs without the clock interrupt, and none stops without the keyboard interrupt', async () => {
  expect(await advancing(started({ jumpers: { '2sio': 1 } }))).toBe('');
  expect(
    await advancing(
      started({ jumpers: { rtc: 2 } })
        .type('1')
        .seconds(0.2),
    ),
  ).toBe('1234');
});
