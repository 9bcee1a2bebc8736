import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { file, folder, toggle80 } from './command.ts';

const read = (name, encoding = 'hex') => readFileSync(join(folder, name), encoding);
file('src/Parts/bang.inc', " MVI A,'!'\n");
const source = file('src/hi.asm', ' ORG 102H\n INCLUDE PARTS\\BANG.INC\n OUT 11H\n HLT\n END\n');

test('asm writes each format, and a listing', () => {
  for (const ending of ['hex --listing out.lst', 'bin', 'com'])
    expect(toggle80(`asm ${source} -o out.${ending}`)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect([read('out.bin'), read('out.com')]).toEqual(['3e21d31176', '00003e21d31176']);
  expect(read('out.lst', 'utf8')).toContain('0104  D3 11          10     3   OUT 11H');
  expect([toggle80('run out.hex').stdout, toggle80(`run ${source}`).stdout]).toEqual(['!', '!']);
  expect(toggle80('disasm out.bin --load 102h').stdout).toMatch(/ORG +0102H\n +MVI +A,21H/);
});

test('an error leaves no new file, and an old one as it was', () => {
  file('old.hex', 'precious');
  const { status, stderr } = toggle80(`asm ${file('bad.asm', ' NOP\n JMP AWAY\n')} -o old.hex --listing new.lst`);
  expect([status, read('old.hex', 'utf8'), existsSync(join(folder, 'new.lst'))]).toEqual([1, 'precious', false]);
  expect(stderr).toMatch(/^bad\.asm:2:6: error: AWAY/);
  expect(toggle80(`asm ${source} -o old.hex --listing ${source}`).status).toBe(1);
  expect(toggle80(`asm ${source} -o old.hex --listing nowhere/a.lst`).stderr).toContain('no such file or folder');
  expect(read('old.hex', 'utf8')).toBe('precious');
});

test("a source's set-up comment is obeyed, and the command line overrides it", () => {
  const sense = file('sense.asm', '; toggle80: --sense 41h\n IN 0FFH\n OUT 1\n HLT\n');
  expect([toggle80(`run ${sense}`).stdout, toggle80(`run ${sense} --sense 66`).stdout]).toEqual(['A', 'B']);
});

test('a source written for CP/M gets its console calls', () => {
  expect(toggle80(`run ${file('cpm.asm', " ORG 100H\n MVI C,2\n MVI E,'Y'\n JMP 5\n")}`).stdout).toBe('Y');
});

test.each([`asm ${source}`, `asm ${source} -o out.exe`, `asm ${source} -o out.hex --dialect zilog`])(
  '%s is bad usage',
  (line) => {
    expect(toggle80(line).status).toBe(2);
  },
);
