import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blankDisk, writeDisk } from '../../src/formats/disk-image.ts';
import { BASIC_DISK, diskWith } from '../support/cpm-disks.ts';
import { bootableImage, codeOf } from '../support/disks.ts';
import { contentOf, file, pathOf, startToggle80, toggle80 } from './command.ts';

test('files go onto a new disk, are listed, come off it and are removed', () => {
  file('notes.txt', 'one\ntwo\n');
  file('a.com', '\n');
  expect(toggle80('disk new new.dsk --kind minidisk').status).toBe(0);
  file('new.dsk', Buffer.concat([contentOf('new.dsk'), Buffer.alloc(80, 'p')]));
  expect(toggle80('disk put new.dsk notes.txt a.com')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(contentOf('new.dsk').subarray(76_720).toString()).toBe('p'.repeat(80));
  toggle80('disk get new.dsk notes.txt -o got.txt');
  expect(contentOf('got.txt').toString()).toBe('one\r\ntwo\r\n'.padEnd(128, '\x1a'));
  toggle80('disk remove new.dsk *.TXT');
  expect(toggle80('disk list new.dsk')).toEqual({
    status: 0,
    stdout: 'A.COM            128\n',
    stderr: 'CP/M: 1 file, 60K free\n',
  });
});

test.each([
  ['put kept.dsk fits.txt big.bin', 'kept.dsk: the disk is too full: the 2 files need 62K, and 60K is free'],
  ['put kept.dsk far-too-long.text', 'try --as FAR-TOO-.TEX'],
  ['remove kept.dsk A.TXT B.TXT', 'kept.dsk: there is no B.TXT on it'],
  ['get kept.dsk A.TXT -o kept.dsk', 'it is the same file as the input'],
  ['new kept.dsk', 'it is there already'],
])('disk %s is refused, and the image is untouched', (line, message) => {
  const image = writeDisk(diskWith({ 'A.TXT': 'a' }, blankDisk('', 'minidisk')));
  for (const [name, content] of Object.entries({
    'kept.dsk': image,
    'fits.txt': 'x',
    'big.bin': Buffer.alloc(61 * 1024),
    'far-too-long.text': 'x',
  }))
    file(name, content);
  expect(toggle80(`disk ${line}`)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(contentOf('kept.dsk').equals(image)).toBe(true);
});

test('a name from a disk reaches nothing outside the folder, by a path or by a link', () => {
  file('basic.dsk', writeDisk(BASIC_DISK));
  file('out/mine', '');
  expect(toggle80('disk get basic.dsk --folder out --text').stderr).toBe('../x is written as _._x\n');
  expect(readdirSync(pathOf('out')).sort()).toEqual(['HELLO', 'RECORDS', '_._x', 'mine']);
  expect(contentOf('out/HELLO').toString()).toBe('10 END\n');
  file('linked/mine', '');
  symlinkSync('../outside', pathOf('linked/HELLO'));
  expect(toggle80('disk get basic.dsk --folder linked --force').stderr).toContain('linked/HELLO: it is a link');
  expect([existsSync(pathOf('outside')), existsSync(pathOf('linked/RECORDS'))]).toEqual([false, false]);
});

test('a damaged file is named, and the others still come off the disk', () => {
  const disk = diskWith({ BAD: 'a', GOOD: 'b' });
  disk.tracks[3][20] ^= 1;
  file('saved/mine', '');
  const { status, stderr } = toggle80(`disk get ${file('worn.dsk', writeDisk(disk))} --folder saved`);
  expect([status, stderr]).toEqual([1, 'worn.dsk: BAD: sector 0 of track 3 is damaged\n']);
  expect(readdirSync(pathOf('saved')).sort()).toEqual(['GOOD', 'mine']);
});

test('an image that a run has is not changed', async () => {
  file('busy.dsk', bootableImage(codeOf(" MVI A,'>' /  OUT 11H / KEY: IN 10H /  JMP KEY")));
  await startToggle80('run busy.dsk').printed('>');
  expect(toggle80(`disk put busy.dsk ${file('x.txt', 'x')}`).stderr).toContain('in use by another toggle80 command');
});
