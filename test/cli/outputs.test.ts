import { chmodSync, existsSync, linkSync, lstatSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bootableImage, COUNTING_SYSTEM } from '../support/disks.ts';
import { contentOf, file, hiddenFilesIn, pathOf, shell, startToggle80, TOGGLE80, toggle80 } from './command.ts';

file('p.asm', ' INCLUDE outer.inc\n OUT 11H\n OUT 7\n HLT\n');
file('outer.inc', ' INCLUDE deep.inc\n');
file('deep.inc', " MVI A,'!'\n");
file('a.dsk', bootableImage(COUNTING_SYSTEM));
file('c.tap', 'an earlier recording');
file('p.bin', Uint8Array.of(0x76));
symlinkSync('p.asm', pathOf('soft.hex'));
symlinkSync('.', pathOf('here'));
linkSync(pathOf('deep.inc'), pathOf('hard.hex'));
toggle80('run p.asm --save m.t80');

test.each([
  ['run a.dsk --read-only --save a.dsk', 'a.dsk'],
  ['run a.dsk --save ./a.dsk', 'a.dsk'],
  ['run a.dsk --tape a.dsk', 'a.dsk'],
  ['run p.asm --save p.asm', 'p.asm'],
  ['run p.asm --save soft.hex', 'p.asm'],
  ['run p.asm --record here/deep.inc', 'deep.inc'],
  ['run p.asm --disk a.dsk --record a.dsk', 'a.dsk'],
  ['run p.asm --tape c.tap --record c.tap', 'c.tap'],
  ['run m.t80 --record m.t80', 'm.t80'],
  ['run m.t80 --disk a.dsk --read-only --save a.dsk', 'a.dsk'],
  ['asm p.asm -o new.hex --listing deep.inc', 'deep.inc'],
  ['asm p.asm -o hard.hex', 'deep.inc'],
  ['tape p.asm -o hard.hex', 'deep.inc'],
  ['tape p.bin -o here/p.bin', 'p.bin'],
])('%s is refused before it starts', (line, input) => {
  const before = contentOf(input);
  expect(toggle80(line)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(`the input ${input}`) });
  expect(contentOf(input).equals(before)).toBe(true);
  expect([existsSync(pathOf('new.hex')), hiddenFilesIn('.')]).toEqual([false, []]);
});

test.each([
  ['<', 'standard input'],
  ['>>', 'standard output'],
])('a file after %s is not overwritten', (redirection, stream) => {
  const { status, stderr } = shell(`${TOGGLE80} run p.asm --save c.tap ${redirection} c.tap`);
  expect([status, stderr]).toEqual([1, expect.stringContaining(stream)]);
  expect(contentOf('c.tap').toString()).toBe('an earlier recording');
});

test.each([
  ['run p.asm --save one --record here/one', 'another output'],
  ['asm p.asm -o one.hex --listing ./one.hex', 'another output'],
  ['run p.asm --save here', 'it is a folder'],
  ['run p.asm --save nowhere/m.t80', 'no such file or folder'],
  ['run p.asm --save nowhere/', 'not the name of a file'],
  ['run p.asm --record /dev/null', 'not an ordinary file'],
])('%s is refused: %s', (line, cause) => {
  expect(toggle80(line)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
});

test('a machine may be saved over the file that it was resumed from, by any name', () => {
  toggle80(`run ${file('abc.asm', " MVI A,'@'\nNEXT: INR A\n OUT 11H\n JMP NEXT\n")} --max-cycles 50 --save abc.t80`);
  const resume = (name) => toggle80(`run abc.t80 --max-cycles 50 --save ${name}`).stdout;
  expect(['abc.t80', 'here/abc.t80', 'abc.t80'].map(resume)).toEqual(['CD', 'EF', 'GH']);
});

const WRITERS = [
  'asm p.asm -o',
  'asm p.asm -o x.bin --listing',
  'tape p.asm -o',
  'run p.asm --save',
  'run p.asm --record',
];

test.each(WRITERS)('%s refuses a read-only file, and keeps the mode of any other, through a link', (line) => {
  const name = `kept${WRITERS.indexOf(line)}.hex`;
  const real = file(`real/${name}`, 'precious');
  symlinkSync(real, pathOf(name));
  const outcome = () => [contentOf(real).toString() === 'precious', statSync(pathOf(real)).mode & 0o777];

  chmodSync(pathOf(real), 0o444);
  expect(toggle80(`${line} ${name}`)).toEqual({ status: 1, stdout: '', stderr: `${name}: it is marked read-only\n` });
  expect(outcome()).toEqual([true, 0o444]);

  chmodSync(pathOf(real), 0o662);
  expect(toggle80(`${line} ${name}`).status).toBe(0);
  expect(outcome()).toEqual([false, 0o662]);
  expect([lstatSync(pathOf(name)).isSymbolicLink(), hiddenFilesIn('real')]).toEqual([true, []]);
});

test('a link to a file that is not there yet is followed, and the longest of names will do', () => {
  mkdirSync(pathOf('later'));
  const real = `later/${'n'.repeat(255)}`;
  symlinkSync(real, pathOf('dangling.bin'));
  toggle80('asm p.asm -o dangling.bin');
  expect(contentOf(real).toString('hex')).toBe('3e21d311d30776');
});

test('when one file cannot be finished, none is replaced and nothing is left behind', () => {
  file('wordy.asm', ` NOP\n${'; a remark\n'.repeat(500)}`);
  const [hex, listing] = ['full/w.hex', 'full/w.lst'].map((name) => file(name, 'precious'));
  const { status, stderr } = shell(`ulimit -f 2; ${TOGGLE80} asm wordy.asm -o ${hex} --listing ${listing}`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^full\/w.lst: it would be larger/)]);
  expect([`${contentOf(hex)} ${contentOf(listing)}`, hiddenFilesIn('full')]).toEqual(['precious precious', []]);
});

/** Has the command do `action` before each of these calls to the file system. */
function beforeCalls(names, action) {
  const spy = `const fs = require('node:fs');
    for (const name of ${JSON.stringify(names)}) {
      const call = fs[name];
      fs[name] = (...given) => { ${action}; return call(...given); };
    }
    require('node:module').syncBuiltinESMExports();`;
  return ['--require', pathOf(file('spy.cjs', spy))];
}

test.each(['asm p.asm -o synced.hex', `run ${file('synced.dsk', contentOf('a.dsk'))} --speed max`])(
  '%s syncs the draft, renames it and syncs the folder',
  async (line) => {
    const child = startToggle80(line, beforeCalls(['fsyncSync', 'renameSync'], 'console.error(name)'));
    child.stdin.end();
    expect((await child.ended).stderr).toBe('fsyncSync\nrenameSync\nfsyncSync\n');
  },
);

test('a kill in mid-write leaves the old file, and the next command clears the rest', async () => {
  const line = `asm p.asm -o ${file('killed/p.hex', 'precious')}`;
  await startToggle80(line, beforeCalls(['renameSync'], "process.kill(process.pid, 'SIGKILL')")).ended;
  expect([contentOf('killed/p.hex').toString(), hiddenFilesIn('killed').length]).toEqual(['precious', 2]);
  expect([toggle80(line).status, hiddenFilesIn('killed')]).toEqual([0, []]);
});
