import { chmodSync, existsSync, linkSync, readdirSync, renameSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { blankDisk, writeDisk } from '../../src/formats/disk-image.ts';
import { contentOf, file, hiddenFilesIn, pathOf, shell, startToggle80, TOGGLE80, toggle80 } from './command.ts';

const BLANK = writeDisk(blankDisk(''));

/** Prompts, then fills the first sector of drive 0 with each key and echoes it. */
const scribe = file(
  'scribe.asm',
  ` XRA A ! OUT 8 ! MVI A,4 ! OUT 9 ! MVI C,'>'
SAY: MOV A,C ! OUT 11H
KEY: IN 10H ! RRC ! JNC KEY
 IN 11H ! MOV C,A
FIND: IN 9 ! ANI 3FH ! JNZ FIND
 MVI A,80H ! OUT 9 ! MVI B,137
NEXT: IN 8 ! RRC ! JC NEXT
 MOV A,C ! OUT 10 ! DCR B ! JNZ NEXT
DONE: IN 8 ! ANI 2 ! JNZ DONE
 JMP SAY
`,
);

const on = (image) => `run ${scribe} --speed max --disk ${image}`;
const keyIn = (image) => contentOf(image).toString('latin1', 5, 6);
const isBlank = (image) => contentOf(image).equals(BLANK);

async function started(line) {
  const child = startToggle80(line);
  await child.printed('>');
  const write = (key) => {
    child.stdin.write(key);
    return child.printed(key);
  };
  const end = () => {
    child.stdin.end();
    return child.ended;
  };
  return Object.assign(child, { write, end });
}

test('a second command is refused an image by any name, unless it only reads', async () => {
  const image = file('two/a.dsk', BLANK);
  symlinkSync(image, pathOf('soft.dsk'));
  linkSync(pathOf(image), pathOf('hard.dsk'));
  const first = await started(on(image));
  const refusal = { status: 1, stdout: '', stderr: expect.stringMatching(`process ${first.pid}.*--read-only`) };
  expect(toggle80(on('hard.dsk'), 'b')).toEqual(refusal);
  await first.write('a');
  for (const name of [image, 'soft.dsk']) expect(toggle80(on(name), 'b')).toEqual(refusal);
  expect(toggle80(`${on(image)} --read-only`, 'c')).toEqual({ status: 0, stdout: '>c', stderr: '' });
  expect(toggle80(on(file('two/b.dsk', BLANK)), 'd').status).toBe(0);
  expect(await first.end()).toMatchObject({ status: 0, stderr: '' });
  expect([keyIn(image), hiddenFilesIn('two')]).toEqual(['a', []]);
});

test('of commands that start together, just one gets the image', async () => {
  const line = on(file('race/a.dsk', BLANK));
  const runs = Array.from({ length: 4 }, () => startToggle80(line));
  const outcomes = runs.map((run) => Promise.race([run.printed('>').then(() => 'ran'), run.said('in use')]));
  expect((await Promise.all(outcomes)).filter(Boolean)).toEqual(['ran']);
});

test('a killed command does not block the next, which clears up after it', async () => {
  const image = file('killed/a.dsk', BLANK);
  (await started(on(image))).kill('SIGKILL');
  expect(hiddenFilesIn('killed')).toHaveLength(1);
  expect(toggle80(on(image), 'a')).toEqual({ status: 0, stdout: '>a', stderr: '' });
  expect([keyIn(image), hiddenFilesIn('killed')]).toEqual(['a', []]);
});

test.runIf(existsSync('/proc/self/stat'))('nor does it once its number has gone to another process', async () => {
  const image = file('reused/a.dsk', BLANK);
  const killed = await started(on(image));
  killed.kill('SIGKILL');
  const [lock] = hiddenFilesIn('reused');
  renameSync(pathOf(`reused/${lock}`), pathOf(`reused/${lock.replace(`-${killed.pid}-`, `-${process.pid}-`)}`));
  expect([toggle80(on(image), 'a').status, hiddenFilesIn('reused')]).toEqual([0, []]);
});

test('an image that is changed from outside is left alone, and the changes go on beside it', async () => {
  const image = file('outside/a.dsk', BLANK);
  file('outside/a.rescued.dsk', 'an earlier rescue');
  const run = await started(on(image));
  const theirs = BLANK.with(9999, 1);
  file(image, theirs);
  await run.write('a');
  expect(keyIn('outside/a.rescued-2.dsk')).toBe('a');
  await run.write('b');
  expect(await run.end()).toMatchObject({ status: 1, stderr: expect.stringContaining('in outside/a.rescued-2.dsk') });
  expect([contentOf(image).equals(theirs), keyIn('outside/a.rescued-2.dsk')]).toEqual([true, 'b']);
  expect(contentOf('outside/a.rescued.dsk').toString()).toBe('an earlier rescue');
});

test.each([
  ['changed', (image) => file(image, BLANK)],
  ['removed', (image) => rmSync(pathOf(image))],
])('changes already written are rescued if the image is then %s', async (fate, meddle) => {
  const image = file(`${fate}/a.dsk`, BLANK);
  const run = await started(on(image));
  await run.write('a');
  meddle(image);
  expect(await run.end()).toMatchObject({ status: 1, stderr: expect.stringContaining(`something else ${fate} it`) });
  expect(keyIn(`${fate}/a.rescued.dsk`)).toBe('a');
});

test('a new date alone is no change', async () => {
  const image = file('touched/a.dsk', BLANK);
  const run = await started(on(image));
  utimesSync(pathOf(image), 1, 1);
  await run.write('a');
  expect([await run.end(), keyIn(image)]).toEqual([{ status: 0, stdout: '>a', stderr: '' }, 'a']);
});

test('a failed write-back is tried again while the run goes on', async () => {
  const image = file('retry/a.dsk', BLANK);
  const run = await started(on(image));
  chmodSync(pathOf(image), 0o444);
  await run.write('a');
  await run.said('not saved yet');
  await run.write('b');
  expect(isBlank(image)).toBe(true);
  chmodSync(pathOf(image), 0o644);
  await run.said('now saved');
  expect([keyIn(image), (await run.end()).status, readdirSync(pathOf('retry'))]).toEqual(['b', 0, ['a.dsk']]);
});

test('if it never succeeds, the disk goes to another folder', async () => {
  const run = await started(on(file('gone/far.dsk', BLANK)));
  rmSync(pathOf('gone'), { recursive: true });
  await run.write('a');
  expect(await run.end()).toMatchObject({ status: 1, stderr: expect.stringContaining('is in far.rescued.dsk') });
  expect(keyIn('far.rescued.dsk')).toBe('a');
});

test('with no room anywhere for an image, it is packed', () => {
  const image = file('full/a.dsk', BLANK);
  const result = shell(`ulimit -f 100; ${TOGGLE80} ${on(image)}`, 'ab');
  expect(result).toEqual({ status: 1, stdout: '>ab', stderr: expect.stringContaining('full/a.rescued.dsk.gz') });
  expect(gunzipSync(contentOf('full/a.rescued.dsk.gz')).toString('latin1', 5, 6)).toBe('b');
  expect([isBlank(image), readdirSync(pathOf('full')).sort()]).toEqual([true, ['a.dsk', 'a.rescued.dsk.gz']]);
});

test('an image that is marked read-only runs, with a warning', () => {
  const image = file('marked/a.dsk', BLANK);
  chmodSync(pathOf(image), 0o444);
  expect(toggle80(on(image), 'a')).toEqual({
    status: 0,
    stdout: '>a',
    stderr: expect.stringContaining('only for this'),
  });
  expect(isBlank(image)).toBe(true);
});

test("a resumed machine's changed disk gets an image, unless it is saved or --read-only", () => {
  toggle80(`${on(file('resumed/a.dsk', BLANK))} --read-only --save resumed/m.t80`, 'a');
  const resume = (flags, keys) => toggle80(`run resumed/m.t80 --speed max${flags}`, keys);
  expect([resume('', ''), resume(' --read-only', 'b'), resume(' --save resumed/m.t80', 'c')]).toEqual(
    ['', 'b', 'c'].map((stdout) => ({ status: 0, stdout, stderr: '' })),
  );
  expect(readdirSync(pathOf('resumed')).sort()).toEqual(['a.dsk', 'm.t80']);
  const kept = 'resumed/m-drive0.rescued.dsk';
  expect(resume('', 'de')).toEqual({ status: 0, stdout: 'de', stderr: expect.stringMatching(`--save.*${kept}`) });
  expect([keyIn(kept), isBlank('resumed/a.dsk')]).toEqual(['e', true]);
});
