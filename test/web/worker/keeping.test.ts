import { expect, test } from 'vitest';
import { readDisk } from '../../../src/formats/disk-image.ts';
import { loadoutFor } from '../../../src/formats/loadout.ts';
import { programFromDisk } from '../../../src/formats/program.ts';
import { shelfProgram } from '../../../src/shelf/shelf.ts';
import { Session } from '../../../src/web/worker/session.ts';
import { bootableImage, COUNTING_SYSTEM } from '../../support/disks.ts';

const KEY = { type: 'keys', bytes: Uint8Array.of(65) };
const countingDisk = () => programFromDisk(readDisk({ name: 'a.dsk', bytes: bootableImage(COUNTING_SYSTEM) }));

function start(program) {
  const kept = [];
  let now = 0;
  const session = new Session({
    now: () => now,
    post: ({ type, saved }) => type === 'replaced' && saved && kept.push(saved),
    bookTick() {},
  });
  const act = (action) => {
    session.receive(action);
    for (let tick = 0; tick < 10; tick++) {
      now += 100;
      session.tick();
    }
  };
  const send = (input) => act({ type: 'input', input });
  const load = (next) => act({ type: 'input', input: { type: 'load', loadout: loadoutFor(next) }, program: next });
  load(program);
  return { act, send, load, kept, names: () => kept.map((saved) => saved.program.name) };
}

test.each([
  ['a key', [KEY], ['echo']],
  ['a changed register', [{ type: 'register', register: 'a', value: 1 }], ['echo']],
  ['a deposit', [{ type: 'pause' }, { type: 'control', control: 'deposit', down: true }], ['echo']],
  ['DEPOSIT while it runs', [{ type: 'control', control: 'deposit', down: true }], []],
  ['moved toggles', [{ type: 'toggles', value: 7 }], []],
])('what two loads keep after %s', (_what, inputs, names) => {
  const page = start(shelfProgram('echo'));
  for (const input of inputs) page.send(input);
  for (const name of ['add', 'chaser']) page.load(shelfProgram(name));
  expect(page.names()).toEqual(names);
});

test('a changed disk keeps the machine that changed it, and not those that it then sits in', () => {
  const page = start(countingDisk());
  for (const name of ['add', 'chaser']) page.load(shelfProgram(name));
  page.act({ type: 'restore', saved: page.kept[0], worked: false });
  expect(page.names()).toEqual(['a.dsk']);
  page.load(countingDisk());
  expect(page.names()).toEqual(['a.dsk', 'a.dsk']);
});

test('a new future keeps the old one only if it had work in it', () => {
  const back = { type: 'debug', command: { do: 'back', by: 'instruction' } };
  const page = start(shelfProgram('echo'));
  page.act(back);
  page.send({ type: 'control', control: 'run', down: true });
  page.send(KEY);
  expect(page.names()).toEqual([]);
  for (let step = 0; step < 10; step++) page.act(back);
  page.send({ type: 'toggles', value: 1 });
  expect(page.kept.map(({ transcripts }) => Buffer.from(transcripts[0]).toString())).toEqual(['A']);
});
