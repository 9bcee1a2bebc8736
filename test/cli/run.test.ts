import { once } from 'node:events';
import { expect, test } from 'vitest';
import { bytesOf } from '../support/altair.ts';
import { file, startToggle80, toggle80 } from './command.ts';

const echo = file('echo.bin', bytesOf('DB 10 0F D2 00 00 DB 11 D3 11 C3 00 00'));
const sense = file('sense.bin', bytesOf('76 DB FF D3 01 76'));

test('piped text goes in with CR for each line end, and the run ends when it has all been used', () => {
  expect(toggle80(`run ${echo}`, 'one\ntwo\r\nthree\r')).toEqual({
    status: 0,
    stdout: 'one\rtwo\rthree\r',
    stderr: '',
  });
});

test.each(['193', '0xC1', '0C1h', '301q'])('--sense %s is read, and bit 7 is not printed', (number) => {
  expect(toggle80(`run ${sense} --load 0x100 --start 0x101 --sense ${number}`).stdout).toBe('A');
});

test('a .com gets console calls, and ends by returning', () => {
  // Reads a line into 0200, then prints from its first character to the dollar sign that was typed.
  const com = file('LINE.COM', bytesOf('3E 20 32 00 02 11 00 02 0E 0A CD 05 00 11 02 02 0E 09 C3 05 00'));
  expect(toggle80(`run ${com}`, 'hi$\n')).toEqual({ status: 0, stdout: 'hi$\rhi', stderr: '' });
  expect(toggle80(`run ${file('NOTHING.COM', bytesOf('C9'))} --stats`).stderr).toBe('40 T-states\n');
});

test('--max-cycles ends an endless program', () => {
  const { status, stderr } = toggle80(`run ${file('count.bin', bytesOf('C3 00 00'))} --max-cycles 150000 --stats`);
  expect([status, stderr]).toEqual([0, '150000 T-states\n']);
});

test('a program that counts while it polls ends once input has', () => {
  expect(toggle80(`run ${file('seed.bin', bytesOf('03 DB 10 0F D2 00 00 76'))}`).status).toBe(0);
});

test.each([
  ['run missing.hex', 1, 'missing.hex: there is no such file'],
  [`run ${file('bad.hex', ':0100000076FF')}`, 1, 'bad.hex: line 1: bad checksum'],
  [`run ${echo} --sense 256`, 2, 'more than 255'],
  [`run ${echo} --irq rtc=9`, 2, '"9" is not one of'],
  [`run ${echo} --speed fast`, 2, '--speed'],
  ['run', 2, 'missing required argument'],
  ['walk', 2, 'unknown command'],
])('%s exits with %i', (line, status, message) => {
  expect(toggle80(line)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test('a closed output pipe ends the command quietly', async () => {
  const child = startToggle80(`run ${file('flood.bin', bytesOf('D3 11 06 10 05 C2 04 00 C3 00 00'))} --speed max`);
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  child.stdout.once('data', () => child.stdout.destroy());
  const [status] = await once(child, 'close');
  expect([status, errors]).toEqual([0, '']);
});

test('the bundled programs are listed and run by name, and a copy of one assembles', () => {
  expect(toggle80('programs').stdout).toMatch(/^snake +\S.*\n/m);
  expect(toggle80('run basic --speed max', 'PRINT 6*7\n').stdout).toContain('42');
  expect(toggle80(`run ${file('mine.asm', toggle80('programs echo').stdout)}`, 'copied').stdout).toBe('copied');
  expect(toggle80('run snak')).toMatchObject({ status: 1, stderr: expect.stringContaining('snake') });
});

test('a machine saved in mid-run goes on from there', () => {
  const alphabet = file('letters.bin', bytesOf('3E 40 3C D3 11 FE 5A C2 02 00 76'));
  const first = toggle80(`run ${alphabet} --max-cycles 333 --save half.t80`).stdout;
  expect([first, toggle80('run half.t80').stdout]).toEqual(['ABCDEFGHIJ', 'KLMNOPQRSTUVWXYZ']);
});
