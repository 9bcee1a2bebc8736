// The checker must not cry wolf, and what we give people to copy must work on a real machine.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CHALLENGES, sourceFor } from '../../src/challenges/challenges.ts';
import { readProgram, readTape } from '../../src/formats/program.ts';
import { punchTape } from '../../src/formats/punch-tape.ts';
import { SHELF, shelfProgram } from '../../src/shelf/shelf.ts';
import { bootableImage, codeOf } from '../support/disks.ts';
import { Checked, checked } from './checked.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

const SOME_KEYS = '1 2a\rdws4 ';
const KEYS = {
  basic: '10 FOR I=1 TO 2:PRINT I*3;"A":NEXT\rRUN\rLIST\r',
  monitor: 'C 1000 3E 2A C9\rG 1000\rD 1000 1002\rR\r',
};

test.each(SHELF.map(({ name }) => name))('%s is clean', (name) => {
  const altair = new Checked(shelfProgram(name)).seconds(0.3);
  for (const [index, key] of [...(KEYS[name] ?? SOME_KEYS)].entries())
    altair
      .toggles(index << 12)
      .paste(key)
      .seconds(0.02);
  expect(altair.seconds(0.1).checker.findings).toEqual([]);
});

test.each(['2sio', 'sio'])('a tape boots clean from the %s', (reader) => {
  const altair = new Checked(readTape({ name: 'echo', bytes: punchTape(shelfProgram('echo')) }), { reader });
  altair
    .runUntil(() => altair.machine.halted)
    .paste('ok')
    .waitFor('ok');
  expect(altair.checker.findings).toEqual([]);
});

test.each([
  ['that sets up a board it might meet', ' XRA A /  OUT 22H /  IN 10H /  HLT', []],
  ['that keeps writing to no board', 'L: OUT 22H /  JMP L', ['no-board @0']],
])('a disk boots clean, into a system %s', (_, source, found) => {
  const altair = new Checked(readProgram({ name: 'a.dsk', bytes: bootableImage(codeOf(source)) }));
  expect(altair.runUntil(() => altair.cpu.pc < 0x100).run(1000).found).toEqual(found);
});

const manuals = ['README.md', ...readdirSync(new URL('../../docs', import.meta.url)).map((name) => `docs/${name}`)];
const examples = manuals
  .filter((path) => path.endsWith('.md'))
  .flatMap((path) =>
    Array.from(read(path).matchAll(/```asm\n(.*?)```|const source = `(.*?)`/gs), (found) => [
      path,
      found[1] ?? found[2],
    ]),
  );
const starter = /const STARTER = `(.*?)`/s.exec(read('src/web/features/editor/files.ts'))[1];

test.each([...examples, ['the editor', starter]])('the example in %s is clean', (_, source) => {
  const altair = checked(source).seconds(0.1).paste('HAL').seconds(1);
  expect(altair.checker.findings).toEqual([]);
});

test.each(CHALLENGES)('the starter and the solution of $id are clean', (challenge) => {
  for (const source of [sourceFor(challenge), sourceFor(challenge, challenge.solution)])
    expect(checked(source).seconds(0.05).paste('K').seconds(0.05).checker.findings).toEqual([]);
});

test("the Dazzler's format may be set before it is turned on", () => {
  expect(checked(' MVI A,30H /  OUT 0FH /  MVI A,81H /  OUT 0EH /  HLT').run(100).checker.findings).toEqual([]);
});
