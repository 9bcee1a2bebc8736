import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HeldControls } from '../../../../src/web/features/panel/held-controls.ts';

let reports: string[];
let held: HeldControls;

beforeEach(() => {
  vi.useFakeTimers();
  reports = [];
  held = new HeldControls({ onHeld: (control, down) => reports.push(`${down ? '+' : '-'}${control}`), onLatched() {} });
});
afterEach(() => vi.useRealTimers());

function latchStop(): void {
  held.press(1, 'stop');
  held.latch(1);
  held.lift(1);
}

test('two fingers on one switch make one press, which lasts until both have gone', () => {
  held.press(1, 'examine');
  held.press(2, 'examine');
  held.lift(1);
  expect(reports).toEqual(['+examine']);
  held.liftAll();
  expect(reports).toEqual(['+examine', '-examine']);
});

test('a lever cannot be up and down at once', () => {
  latchStop();
  held.press(2, 'run');
  expect(reports).toEqual(['+stop', '-stop', '+run']);
});

test('a latched switch is freed by the next press', () => {
  latchStop();
  expect(reports).toEqual(['+stop']);
  held.press(1, 'stop');
  held.lift(1);
  expect(reports).toEqual(['+stop', '-stop']);
});

test('a latched STOP lets go a moment after RESET', () => {
  latchStop();
  held.press(1, 'reset');
  held.lift(1);
  expect(reports).toEqual(['+stop', '+reset', '-reset']);
  vi.runAllTimers();
  expect(reports.at(-1)).toBe('-stop');
});
