import { expect, test } from 'vitest';
import { DOING, digestOf } from '../../../../src/debugger/interrupt-digest.ts';
import { loadoutFor } from '../../../../src/formats/loadout.ts';
import { MAX_SPEED } from '../../../../src/machine/pace.ts';
import { shelfProgram } from '../../../../src/shelf/shelf.ts';
import { asciiBytes } from '../../../../src/support/bytes.ts';
import { Traces } from '../../../../src/web/features/timeline/traces.ts';
import { Session } from '../../../../src/web/worker/session.ts';

/** A program in a session, on a clock that the test moves, with its digests put together as the page does it. */
function watch(name, settings = {}) {
  const page = { now: 0, creep: 0, frame: undefined, traces: new Traces() };
  const session = new Session({
    // Time must creep on within a slice, or one at full speed would never end.
    now: () => (page.now += page.creep),
    bookTick: () => {},
    post(frame) {
      if (frame.type !== 'frame') return;
      page.frame = frame;
      if (frame.interrupts?.fresh) page.traces = new Traces();
      if (frame.interrupts) page.traces.add(frame.interrupts.ms, frame.interrupts.sources);
    },
  });
  const send = (input) => session.receive({ type: 'input', input });
  Object.assign(page, {
    session,
    send,
    machine: session.machine,
    of: (source) => page.traces.bySource.get(source),
    adjust: (changes) => session.receive({ type: 'settings', settings: changes }),
    load: (program) => send({ type: 'load', loadout: loadoutFor(shelfProgram(program)) }),
    type(text) {
      send({ type: 'keys', bytes: asciiBytes(text) });
      return page.pass(0.05);
    },
    pass(seconds) {
      for (let ms = 0; ms < seconds * 1000; ms += 16) {
        page.now += 16;
        session.tick();
        session.receive({ type: 'shown', bytes: page.frame.printing[0].bytes.length });
      }
      return page;
    },
  });
  page.adjust({ digestInterrupts: true, ...settings });
  page.load(name);
  return page;
}

test('a digest tells asking from running from being broken into', () => {
  const requests = [{ source: 'sio', start: 90, end: 130 }];
  const handlers = [
    { source: 'sio', start: 120, address: 24, restart: 3 },
    { source: 'rtc', start: 160, end: 200, address: 8, restart: 1 },
  ];
  const [sio, rtc] = digestOf({ requests, handlers }, 100, 260);
  expect(sio.cells.join('')).toBe('1154442222444444');
  expect(rtc.cells.join('')).toBe('0000004444000000');
  expect([sio, rtc]).toMatchObject([
    { doing: DOING.running, entries: 1, handler: { address: 24 } },
    { doing: 0, entries: 1, lastEntry: 0.375 },
  ]);
  expect(digestOf({ requests, handlers }, 170, 170)).toMatchObject([
    { doing: DOING.suspended, entries: 0 },
    { doing: DOING.running, entries: 0 },
  ]);
});

test('Snake ticks 60 times a second, counts its keys, and runs exactly as it does unwatched', () => {
  const [watched, unwatched] = [true, false].map((digestInterrupts) =>
    watch('snake', { digestInterrupts }).pass(1).type('d').pass(1).type('w').pass(1),
  );
  expect(watched.of('rtc').perSecond(watched.traces.nowMs)).toBeCloseTo(60, 0);
  expect(watched.of('2sio').count).toBe(2);
  expect(watched.machine.state.cpu).toEqual(unwatched.machine.state.cpu);
  expect(watched.frame.timeline).toBeUndefined();
  expect(JSON.stringify(watched.frame.interrupts).length).toBeLessThan(500);
  expect([unwatched.frame.interrupts, unwatched.machine.probe]).toEqual([undefined, undefined]);
});

test("Priority's low handler is broken into, and waits when it is masked", () => {
  const page = watch('priority').pass(6);
  const shows = (doing) => page.of('sio').columns.filter((each) => each === doing).length;
  expect(page.traces.windowMs).toBe(8000);
  expect(Math.min(shows(DOING.running), shows(DOING.suspended))).toBeGreaterThan(50);
  page.send({ type: 'toggles', value: 0x2000 });
  expect(page.pass(5).of('sio').doing).toBe(DOING.asking);
});

test('a key scrolls out of view while Echo rests, and then nothing moves', () => {
  const { traces, frame, of } = watch('echo').pass(0.1).type('k');
  expect([frame.interrupts.rests, traces.moving, of('2sio').ranWithin(100)]).toEqual([true, true, true]);
  traces.rest(traces.windowMs);
  expect([traces.moving, of('2sio').ranWithin(100), of('2sio').count]).toEqual([false, false, 1]);
});

test('the timeline can come and go, and the past be visited, with nothing counted twice or missed', () => {
  const page = watch('echo').pass(0.1).type('a');
  page.adjust({ watchInterrupts: true });
  page.type('b');
  expect(page.frame.timeline.record.handlers).toHaveLength(2);
  for (const command of [{ do: 'visit', tStates: 1000 }, { do: 'present' }]) {
    page.session.receive({ type: 'debug', command });
    page.pass(0.02);
  }
  page.adjust({ watchInterrupts: false });
  page.send({ type: 'control', control: 'run', down: true });
  expect(page.type('c').of('2sio').count).toBe(3);
  page.load('echo');
  expect(page.pass(0.1).traces.bySource.size).toBe(0);
});

test.each([8e6, MAX_SPEED])('at a speed of %d nothing is attached, and afterwards the watch goes on', (speed) => {
  const page = watch('tasks', { speed });
  page.creep = 4;
  page.pass(0.05);
  expect(page.frame.interrupts).toMatchObject({ tooFast: true, sources: [] });
  expect([page.machine.probe, page.machine.interrupts.listener]).toEqual([undefined, undefined]);
  page.creep = 0;
  page.adjust({ speed: 2e6 });
  expect(page.pass(1).of('rtc').count).toBeGreaterThan(50);
});

test('nor while a tape is hurried', () => {
  const page = watch('basic').pass(0.5);
  const settings = {
    tape: asciiBytes('10 REM\r'.repeat(3000)),
    board: '2sio',
    position: 0,
    running: true,
    realTime: false,
  };
  page.send({ type: 'reader', settings });
  page.creep = 4;
  page.pass(0.05);
  expect([page.frame.interrupts.tooFast, page.machine.probe]).toEqual([true, undefined]);
});
