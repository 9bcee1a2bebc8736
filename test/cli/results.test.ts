import { expect, test } from 'vitest';
import { bytesOf } from '../support/altair.ts';
import { file, toggle80 } from './command.ts';

test('a silent halt says where it was, and --dump shows memory', () => {
  expect(toggle80(`run ${file('sum.asm', ' MVI A,2\n ADI 3\n STA 80H\n HLT')} --dump 0x80-0x82`)).toEqual({
    status: 0,
    stdout: '',
    stderr: `sum.asm: halted at 0007h (line 4), having printed nothing
A=05 B=00 C=00 D=00 E=00 H=00 L=00 SP=0000 PC=0008  S=0 Z=0 AC=0 P=1 CY=0
0080: 05 00 00                                         |...|\n`,
  });
});

test('--dump refuses a range that runs backwards', () => {
  expect(toggle80('run add --dump 9-1')).toMatchObject({ status: 2, stderr: expect.stringContaining('ends before') });
});

test('--check names the line, in whichever file, and leaves the output and status alone', () => {
  file('say.inc', '\n OUT 11H');
  expect(toggle80(`run ${file('say.asm', " MVI A,'x'\n INCLUDE say.inc\n HLT")} --check`)).toEqual({
    status: 0,
    stdout: 'x',
    stderr: expect.stringMatching(/^say\.inc:2: warning: [^\n]*master reset[^\n]*\n$/),
  });
});

test('--check gives an address where there is no source, and trusts what a saved machine holds', () => {
  const loop = file('loop.bin', bytesOf('00 05 C3 06 00 00 C2 01 00 C3 01 00'));
  const { stderr } = toggle80(`run ${loop} --check --max-cycles 999 --save loop.t80`);
  expect(stderr).toMatch(/^loop\.bin:0006h: warning: this jump depends on register B[^\n]*\n$/);
  expect(toggle80('run loop.t80 --check --max-cycles 999').stderr).toBe('');
});

test('a guess and a diagnosis are said on standard error, and leave the output and status alone', () => {
  expect(toggle80(`run ${file('tv.bin', bytesOf('3E F8 D3 01 D3 0E DB 04 0F DA 06 00'))}`)).toEqual({
    status: 0,
    stdout: 'x',
    stderr: expect.stringMatching(
      /^tv\.bin: note: it wants a Dazzler.*--video .*\ntv\.bin: warning: at 0006h it keeps reading port 04h.*\n$/,
    ),
  });
});
