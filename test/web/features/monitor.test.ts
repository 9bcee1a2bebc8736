import { expect, test } from 'vitest';
import { FlashGuard } from '../../../src/web/features/video/flash-guard.ts';
import { layOutMonitor } from '../../../src/web/features/video/layout.ts';

const lit = (dots) => ({ width: 32, height: 32, rgba: new Uint8Array(4096).fill(0xff, 0, 4 * dots) });

test('with reduced motion, flashes are slowed to one a second and small movements are not', () => {
  const shownOf = (rasters) => {
    const guard = new FlashGuard();
    let shown = rasters[1];
    let changes = 0;
    for (let frame = 0; frame < 120; frame++) {
      const raster = rasters[frame % 2];
      if (raster !== shown && guard.allows(raster, (frame * 1000) / 60)) [shown, changes] = [raster, changes + 1];
    }
    return changes;
  };
  expect(shownOf([lit(1024), lit(0)])).toBe(4);
  expect(shownOf([lit(1024), undefined])).toBe(4);
  expect(shownOf([lit(20), lit(0)])).toBe(120);
});

test.each(['dazzler', 'vdm'])('the %s picture lies inside the tube, and the set inside its place', (board) => {
  const within = (inner, outer) =>
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width + 1 &&
    inner.y + inner.height <= outer.y + outer.height + 1;
  for (const width of [60, 378, 868, 3000]) {
    for (const height of [40, 158, 505, 2000]) {
      const { cabinet, tube, raster } = layOutMonitor(board, width, height);
      expect([within(raster, tube), within(cabinet, { x: 0, y: 0, width, height })]).toEqual([true, true]);
    }
  }
});
