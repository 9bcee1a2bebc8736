import { expect, test } from 'vitest';
import { LAMP } from '../../../../src/machine/controls.ts';
import { UP } from '../../../../src/web/features/panel/layout.ts';
import { LampGlows, Lever } from '../../../../src/web/features/panel/motion.ts';

const duties = (duty: number): Float32Array => new Float32Array(LAMP.count).fill(duty);

test('a lamp settles at its perceived brightness and then ignores jitter', () => {
  const lamps = new LampGlows();
  expect(lamps.aim(duties(0.1))).toBe(true);
  while (lamps.advance(16, false));
  expect(lamps.glows[0]).toBeCloseTo(0.35, 2);
  expect(lamps.aim(duties(0.11))).toBe(false);
});

test('a faint lamp still goes fully dark', () => {
  const lamps = new LampGlows();
  for (const duty of [0.5, 0.01, 0]) lamps.aim(duties(duty));
  lamps.advance(16, true);
  expect(lamps.glows[0]).toBe(0);
});

test.each([16, 500])('the quickest click shows the full throw, with %i ms frames', (frameMs) => {
  const lever = new Lever(0);
  lever.push(UP);
  lever.letGo();
  const shown: number[] = [];
  while (lever.advance(frameMs, false)) shown.push(lever.position);
  expect(shown).toContain(UP);
  expect(lever.position).toBe(0);
});
