import { expect, test } from 'vitest';
import { CutLineWatcher } from '../../src/formats/cut-lines.ts';
import { tapeOf } from '../../src/formats/reader-tape.ts';
import { Altair, assemble } from '../../src/index.ts';
import { lineOf } from '../support/short-line-reader.ts';

const SAVED = '10 IF A THEN 30\n\r ELSE 20\r\n\r\n20 END\n';
const TYPED = '10 IF A THEN 30\n\r ELSE 20\r\r20 END\r';
const onReader = (bytes) => Buffer.from(tapeOf({ name: 'a.bas', bytes })).toString();

test.each(['latin1', 'utf16le'])('a continued line in %s goes on the reader as it was saved', (encoding) => {
  expect(onReader(Buffer.from(SAVED, encoding))).toBe(TYPED);
});

test("a continued line goes through the library's keyboard as it was saved", () => {
  const altair = new Altair(assemble('KEY: IN 10H ! RRC ! JNC KEY ! IN 11H ! OUT 11H ! JMP KEY'));
  altair.type(SAVED);
  altair.run();
  expect(altair.output).toBe(TYPED);
});

test("a code page's accents in a remark are not taken for bit 7", () => {
  expect(onReader(Buffer.from('10 REM un caf\xe9\r\n', 'latin1'))).toBe('10 REM un cafe\r');
});

test.each([
  ['a full line', `OK\r\n${lineOf(15, 71)}\x07\x07\x07\r\n`, ['15']],
  ['a full line on a narrow terminal', `OK\r\n${lineOf(15, 71).replace(/.{30}/g, '$&\r\n\0')}\x07`, ['15']],
  ['a shorter or longer line', `${lineOf(15, 70)}\x07\r\n${lineOf(25, 72)}\x07`, []],
  ['a row with no line number', `${'*'.repeat(71)}\x07`, []],
])('a bell after %s', (_name, printed, lines) => {
  const watcher = new CutLineWatcher();
  expect([...Buffer.from(printed)].flatMap((byte) => watcher.notePrinted(byte) ?? [])).toEqual(lines);
});
