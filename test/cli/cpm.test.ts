import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { comOf, ERASE_COM, NOTE_COM, NOTED, RENAME_COM, TYPE_COM } from '../support/com.ts';
import { bootableImage, COUNTING_SYSTEM } from '../support/disks.ts';
import { contentOf, file, pathOf, toggle80 } from './command.ts';

const [type, note, erase, rename] = Object.entries({
  type: TYPE_COM,
  note: NOTE_COM,
  era: ERASE_COM,
  ren: RENAME_COM,
}).map(([name, bytes]) => file(`tools/${name}.com`, bytes));

test("drive A is the program's folder, in any case and line ending, and changes to it are dropped aloud", () => {
  file('tools/Read.me', 'one\ntwo\n');
  expect(toggle80(`run ${type} -- read.me`)).toEqual({ status: 0, stdout: 'one\r\ntwo\r\n', stderr: '' });
  expect(toggle80(`run ${note} -- read.me`).stderr).toContain(
    'its changes to READ.ME were dropped; --folder tools keeps',
  );
  expect(String(contentOf('tools/Read.me'))).toBe('one\ntwo\n');
});

test('--folder keeps what is written, renamed and deleted', () => {
  file('work/host.txt', 'as it\nwas');
  file('work/old.txt', 'old');
  file('work/gone.txt', '');
  for (const line of [`${note} old.txt`, `${rename} host.txt kept.txt`, `${erase} gone.*`])
    expect(toggle80(`run --folder work ${line}`)).toEqual({ status: 0, stdout: '', stderr: '' });
  const contents = readdirSync(pathOf('work')).map((name) => [name, String(contentOf(`work/${name}`))]);
  expect(Object.fromEntries(contents)).toEqual({ 'KEPT.TXT': 'as it\nwas', 'old.txt': NOTED });
});

test('links, and the folders within, are neither seen nor touched', () => {
  file('secret.txt', 'secret');
  file('fenced/SUB/inner.txt', 'inner');
  symlinkSync(pathOf('secret.txt'), pathOf('fenced/LINK.TXT'));
  symlinkSync(pathOf('nowhere.txt'), pathOf('fenced/LOOSE.TXT'));
  expect(toggle80(`run ${type} --folder fenced link.txt`).stdout).toBe('?');
  expect(toggle80(`run ${erase} --folder fenced *.*`).status).toBe(0);
  for (const name of ['LINK.TXT', 'LOOSE.TXT'])
    expect(toggle80(`run ${note} --folder fenced ${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('it is a link'),
    });
  expect([String(contentOf('secret.txt')), existsSync(pathOf('nowhere.txt'))]).toEqual(['secret', false]);
  expect(readdirSync(pathOf('fenced'))).toEqual([
    'LINK.TXT',
    'LINK.rescued.TXT',
    'LOOSE.TXT',
    'LOOSE.rescued.TXT',
    'SUB',
  ]);
});

test('a call that we lack is named, and so is a missing argument', () => {
  expect(toggle80(`run ${file('clock.com', comOf(' BDOS 105,0 /  RET'))}`).stderr).toContain(
    'it asked for CP/M call 105',
  );
  expect(toggle80(`run ${note}`).stderr).toContain('wants a name on its command line');
});

test.each([
  ['is written for a Z80', ' DB 0EDH,7BH,1 /  ORG 17BH /  RST 0'],
  ['is for CP/M 3', ' RET /  ORG 200H /  NOP'],
])('a .com that ends in silence because it %s is explained', (cause, source) => {
  expect(toggle80(`run ${file('silent.com', comOf(source))}`).stderr).toContain(cause);
});

test('an archive gives its one program with its companions, or lists several', () => {
  const one = file('one.zip', zipSync({ 'x/TYPE.COM': TYPE_COM, 'x/README': strToU8('inside') }));
  expect(toggle80(`run ${one} readme`)).toEqual({ status: 0, stdout: 'inside', stderr: '' });
  const two = file('two.zip', zipSync({ 'TYPE.COM': TYPE_COM, 'NOTE.COM': NOTE_COM }));
  expect(toggle80(`run ${two}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('name one:\n  two.zip/NOTE.COM\n  two.zip/TYPE.COM'),
  });
  mkdirSync(pathOf('out'));
  expect(toggle80(`run ${two}/note.com --folder out new`).status).toBe(0);
  expect(readdirSync(pathOf('out'))).toEqual(['NEW']);
});

test('a disk in an archive boots, and its changes go to a new image', () => {
  const packed = gzipSync(bootableImage(COUNTING_SYSTEM));
  const { stdout, stderr } = toggle80(`run ${file('count.dsk.gz', packed)} --speed max`);
  expect([stdout, stderr]).toEqual(['1', expect.stringContaining('kept in count.rescued.dsk')]);
  expect(contentOf('count.dsk.gz').equals(packed)).toBe(true);
  expect(toggle80(`disk put count.dsk.gz ${type}`).stderr).toContain('an archive is never changed');
  expect(toggle80('run count.rescued.dsk --speed max').stdout).toBe('2');
});
